using HxPlugins.Hosting.Results.Html;

namespace HxPlugins.Hosting.Studies;

/// <summary>For each surface, the measured points with each model's values at those points.</summary>
internal static class ValidationReport
{
    private const int MostSurfaces = 40;

    public static Report Create(string source, List<Prediction> predictions)
    {
        List<ModelDescription> models = [.. predictions.Select(prediction => prediction.Model.Description).Distinct()];
        IGrouping<string, Prediction>[] surfaces =
            [.. predictions.Where(each => each.Data.Problem is null).GroupBy(each => each.Data.Surface)];
        var report = new Report($"{string.Join(", ", models.Select(model => model.Id))} against {source}")
        {
            Lead = surfaces.Length > MostSurfaces ? Invariant($"The first {MostSurfaces} surfaces are drawn.") : null,
            Models = models,
        };
        foreach (IGrouping<string, Prediction> surface in surfaces.Take(MostSurfaces))
        {
            report.Figures.Add(new Figure(surface.Key.Length > 0 ? surface.Key : null, "Re", [.. Charts(surface, models)]));
        }

        return report;
    }

    /// <summary>One for f, and one for j in each fluid: Prandtl numbers within about a factor of two go together.</summary>
    private static IEnumerable<Chart> Charts(IEnumerable<Prediction> surface, List<ModelDescription> models) => surface
        .Where(point => point.Data.J is not null)
        .GroupBy(point => Math.Round(Math.Log2(point.Data.Pr ?? 1)))
        .Select(fluid => Draw(TitleOfJ(fluid.Average(point => point.Data.Pr)), fluid, Measured.J, models))
        .Prepend(Draw("Fanning f", surface.Where(point => point.Data.F is not null), Measured.F, models));

    private static string TitleOfJ(double? pr) => pr is null ? "Colburn j" : Invariant($"Colburn j at Pr {pr:G3}");

    private static Chart Draw(string title, IEnumerable<Prediction> points, Measured quantity, List<ModelDescription> models)
    {
        var chart = new Chart(title);
        foreach (var line in points.OrderBy(point => point.Data.Re).GroupBy(point => point.Model.Description))
        {
            var series = new Series(line.Key.Id, models.IndexOf(line.Key), isMarkers: false);
            foreach (Prediction point in line)
            {
                series.Add(point.Data.Re, point.HasValue ? quantity.InModel(point.Result) : double.NaN, point.Result.Status);
            }

            chart.Series.Add(series);
        }

        var measured = new Series("measured", -1, isMarkers: true);
        foreach (Measurement data in points.Select(point => point.Data).DistinctBy(data => data.Place))
        {
            measured.Add(data.Re, quantity.InData(data)!.Value, Status.Ok);
        }

        chart.Series.Add(measured);
        return chart;
    }
}
