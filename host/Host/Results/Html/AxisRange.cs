namespace HxPlugins.Hosting.Results.Html;

/// <summary>The range of an axis, and whether it is logarithmic.</summary>
internal sealed record AxisRange(double Minimum, double Maximum, bool IsLog)
{
    private const double Margin = 0.04;

    /// <summary>
    /// Logarithmic for positive values that span a factor of 30, or of 10 if most of them are crowded at the low end. Against a
    /// logarithmic x a factor of 2 is enough, since a power law is then a straight line.
    /// </summary>
    /// <param name="values">At least one.</param>
    /// <param name="ends">More values to make room for where the scale allows it: the ends of error bars.</param>
    /// <param name="isAgainstLog">Whether the other axis is logarithmic.</param>
    public static AxisRange For(IEnumerable<double> values, IEnumerable<double> ends, bool isAgainstLog = false)
    {
        double[] sorted = [.. values.Order()];
        (double least, double greatest) = (sorted[0], sorted[^1]);
        bool isCrowded = sorted[sorted.Length / 2] - least < 0.35 * (greatest - least);
        bool isLog = least > 0 && greatest / least >= (isAgainstLog ? 2 : isCrowded ? 10 : 30);
        double[] all = [least, greatest, .. ends.Select(end => isLog ? Math.Max(end, least / 2) : end)];
        (least, greatest) = (all.Min(), all.Max());
        if (isLog)
        {
            double factor = Math.Exp(Margin * (Math.Log(greatest) - Math.Log(least)));
            return new AxisRange(least / factor, greatest * factor, IsLog: true);
        }

        // Values that differ only by rounding are drawn as the level line that they are.
        double size = Math.Max(Math.Abs(least), Math.Abs(greatest)), span = greatest - least;
        double margin = span > 1e-5 * size ? Margin * span : size > 0 ? 0.1 * size : 1;
        return new AxisRange(least == 0 && span > 0 ? 0 : least - margin, greatest + margin, IsLog: false);
    }

    /// <summary>Where a value lies, from 0 to 1.</summary>
    public double ShareOf(double value) => IsLog
        ? (Math.Log(value) - Math.Log(Minimum)) / (Math.Log(Maximum) - Math.Log(Minimum))
        : (value - Minimum) / (Maximum - Minimum);
}
