using HxPlugins.Hosting.Results.Html;

namespace HxPlugins.Hosting.Studies;

/// <summary>For each surface, the measured points with each model's values at those points.</summary>
internal static class ValidationReport
{
    private const int MostSurfaces = 40;

    public static Report Create(string source, List<Prediction> predictions)
    {
        List<ModelDescription> models = [.. predictions.Select(prediction => prediction.Model.Description).Distinct()];
        IGrouping<string, Prediction>[] surfaces = [.. predictions.Where(each => each.Data.Problem is null).GroupBy(each => each.Data.Surface)];
        var report = new Report($"{string.Join(", ", models.Select(model => model.Id))} against {source}")
        {
            Lead = surfaces.Length > MostSurfaces ? Invariant($"The first {MostSurfaces} surfaces are drawn.") : null,
            Models = models,
        };
        report.Figures.AddRange(surfaces.Take(MostSurfaces).Select(surface =>
            new Figure(surface.Key.Length > 0 ? surface.Key : null, "Re", [.. Measured.Both.Select(quantity => Draw(surface, quantity, models))])));
        return report;
    }

    private static Chart Draw(IEnumerable<Prediction> surface, Measured quantity, List<ModelDescription> models)
    {
        var chart = new Chart(quantity.Name);
        Prediction[] points = [.. surface.Where(point => quantity.InData(point.Data) is not null).OrderBy(point => point.Data.Re)];
        var measured = new Series("measured", -1, isMarkers: true);
        foreach (Measurement data in points.Select(point => point.Data).DistinctBy(data => data.Place))
        {
            measured.Add(data.Re, quantity.InData(data)!.Value, Status.Ok);
        }

        // A line for each fluid: Prandtl numbers within about a factor of two go together.
        foreach (var line in points.GroupBy(point => (point.Model, Fluid: quantity == Measured.J ? Math.Round(Math.Log2(point.Data.Pr ?? 1)) : 0)))
        {
            var series = new Series(line.Key.Model.Id, models.IndexOf(line.Key.Model.Description), isMarkers: false);
            foreach (Prediction point in line)
            {
                series.Add(point.Data.Re, point.HasValue ? quantity.InModel(point.Result) : double.NaN, point.Result.Status);
            }

            chart.Series.Add(series);
        }

        chart.Series.Add(measured);
        return chart;
    }
}
