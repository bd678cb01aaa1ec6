namespace HxPlugins.Tests.Common;

/// <summary>Relative comparisons, as accuracy is stated throughout the docs.</summary>
internal static class Approx
{
    public static void Equal(double expected, double actual, double relativeTolerance, string what = "") =>
        Assert.True(
            Math.Abs(actual - expected) <= relativeTolerance * Math.Abs(expected),
            $"{what} expected {expected}, got {actual}: off by {(actual / expected) - 1:G3}, allowed {relativeTolerance:G3}.");

    /// <summary>The RMS of (model / data - 1), in percent.</summary>
    public static double RmsPercent(IEnumerable<(double Model, double Data)> pairs) =>
        100 * Math.Sqrt(pairs.Average(pair => Math.Pow((pair.Model / pair.Data) - 1, 2)));
}
