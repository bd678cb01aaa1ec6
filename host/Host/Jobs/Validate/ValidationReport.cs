namespace HxPlugins.Hosting.Jobs.Validate;

/// <summary>The summary, the error at every point, and for each surface the measured points with each model's values at them.</summary>
internal static class ValidationReport
{
    private const int MostSurfaces = 40, MostLines = 12, MostFluids = 6;

    public static Report Create(string source, ResultTable summary, List<PredictedRow> predictions)
    {
        List<ModelDescription> models = [.. predictions.Select(prediction => prediction.Model.Description).Distinct()];
        var report = new Report($"{string.Join(", ", models.Select(model => model.Id))} against {source}")
        {
            Lead = "An error is model / data - 1. f is Fanning's.",
            Summary = summary,
            Models = models,
        };
        IGrouping<string, PredictedRow>[] surfaces =
            [.. predictions.Where(each => each.Row.Problem is null).GroupBy(each => each.Row.Surface)];
        report.Figures.Add(ErrorFigure.Of(predictions.GroupBy(each => each.Model.Id, (id, points) => (id, PointError.Of(points)))) with
        {
            Lead = surfaces.Length > MostSurfaces ? Invariant($"Only the first {MostSurfaces} surfaces are drawn one by one below.") : null,
        });
        foreach (IGrouping<string, PredictedRow> surface in surfaces.Take(MostSurfaces))
        {
            report.Figures.Add(new Figure(surface.Key.Length > 0 ? surface.Key : "Models and data", [.. Charts(surface, models)]));
        }

        return report;
    }

    /// <summary>There is one chart for f, and one for j in each fluid.</summary>
    public static IEnumerable<Chart> Charts(IEnumerable<PredictedRow> surface, List<ModelDescription> models) =>
        ByFluid(surface.Where(point => point.Data.J is not null))
            .Select(fluid => Draw(TitleOfJ(fluid[0].Data.Pr, fluid[^1].Data.Pr), fluid, Factor.J, models))
            .Prepend(Draw("Fanning f", [.. surface.Where(point => point.Data.F is not null)], Factor.F, models));

    /// <summary>Prandtl numbers within a factor of two go together.</summary>
    private static List<List<PredictedRow>> ByFluid(IEnumerable<PredictedRow> points)
    {
        List<List<PredictedRow>> fluids = [];
        foreach (PredictedRow point in points.OrderBy(point => point.Data.Pr))
        {
            if (fluids.Count == 0 || (fluids.Count < MostFluids && point.Data.Pr > 2 * (fluids[^1][0].Data.Pr ?? 0)))
            {
                fluids.Add([]);
            }

            fluids[^1].Add(point);
        }

        return fluids;
    }

    private static string TitleOfJ(double? least, double? greatest) => least is null || greatest is null
        ? "Colburn j"
        : $"Colburn j at Pr {string.Join(" to ", new[] { PlainText.Of(least.Value, 3), PlainText.Of(greatest.Value, 3) }.Distinct())}";

    private static Chart Draw(string title, List<PredictedRow> points, Factor factor, List<ModelDescription> models)
    {
        var chart = new Chart("Re", title);
        foreach (var ofModel in points.OrderBy(point => point.Data.Re).GroupBy(point => point.Model.Description))
        {
            // A line through several geometries would zigzag. With very many, there are no lines.
            List<IEnumerable<PredictedRow>> lines = [.. ofModel.GroupBy(point => point.Row.Slots, SameSlots.Instance)];
            bool isMarkers = lines.Count > MostLines;
            foreach (IEnumerable<PredictedRow> line in isMarkers ? [ofModel] : lines)
            {
                var series = new Series(ofModel.Key.Id, models.IndexOf(ofModel.Key), isMarkers);
                foreach (PredictedRow point in line)
                {
                    series.Add(point.Data.Re, point.HasValue ? factor.InModel(point.Result) : double.NaN, point.Result.Status);
                }

                chart.Series.Add(series);
            }
        }

        var measured = new Series("measured", Palette.Black, isMarkers: true);
        foreach (Measurement data in points.DistinctBy(point => point.Row.Place).Select(point => point.Data))
        {
            measured.Add(data.Re, factor.InData(data)!.Value, Status.Ok);
        }

        chart.Series.Add(measured);
        return chart;
    }
}
