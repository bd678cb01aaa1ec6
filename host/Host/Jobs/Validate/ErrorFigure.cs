namespace HxPlugins.Hosting.Jobs.Validate;

/// <summary>The error of f and of j at every measured point, against Re, which shows a trend that an RMS hides.</summary>
internal static class ErrorFigure
{
    /// <param name="sets">The errors of each model.</param>
    public static Figure Of(IEnumerable<(string Name, IEnumerable<PointError> Errors)> sets) =>
        new("Errors", [.. Factor.Both.Select(factor => Draw(factor, sets))]);

    private static Chart Draw(Factor factor, IEnumerable<(string Name, IEnumerable<PointError> Errors)> sets)
    {
        var chart = new Chart("Re", $"error of {factor.Name} [%]");
        foreach ((int colour, (string name, IEnumerable<PointError> errors)) in sets.Index())
        {
            var series = new Series(name, colour, isMarkers: true);
            foreach (PointError point in errors.Where(point => point.Factor == factor))
            {
                series.Add(point.Re, 100 * point.Error, point.Status);
            }

            chart.Series.Add(series);
        }

        // The line of no error also keeps the axis linear.
        var zero = new Series("", Palette.Grey, isMarkers: false);
        double[] res = [.. chart.Series.SelectMany(series => series.Values).Select(point => point.X)];
        if (res.Length > 0)
        {
            zero.Add(res.Min(), 0, Status.Ok);
            zero.Add(res.Max(), 0, Status.Ok);
        }

        chart.Series.Insert(0, zero);
        return chart;
    }
}
