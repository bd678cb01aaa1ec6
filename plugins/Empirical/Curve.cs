using MathNet.Numerics.Interpolation;
using static System.FormattableString;

namespace HxPlugins.Empirical;

/// <summary>
/// A quantity against Re, through every point: a monotone cubic (PCHIP) in log-log coordinates, continued along its end slopes.
/// </summary>
internal sealed class Curve
{
    // Values that differ by more than this factor are more than the scatter of one surface.
    private const double Scatter = 1.25;

    // Transition makes a curve turn twice.
    private const int MostTurns = 3;

    private readonly IInterpolation inside;
    private readonly double first, last;

    /// <exception cref="SurfaceException">There are fewer than two Reynolds numbers, or repeated readings disagree.</exception>
    public Curve(string name, IReadOnlyList<(double Re, double Value)> points)
    {
        // Rounding joins Reynolds numbers that differ only in how they were printed.
        var repeats = points.OrderBy(point => point).GroupBy(point => Math.Round(Math.Log(point.Re), 9)).ToList();
        if (repeats.Count < 2)
        {
            throw new SurfaceException(
                Invariant($"The table needs {name} at two or more Reynolds numbers, and has it at {repeats.Count}."));
        }

        double[] x = [.. repeats.Select(same => Math.Log(same.First().Re))], y = [.. repeats.Select(same => MeanLogarithm(name, same))];
        inside = x.Length == 2 ? LinearSpline.InterpolateSorted(x, y) : CubicSpline.InterpolatePchipSorted(x, y);
        (first, last) = (x[0], x[^1]);
        Extent = (repeats[0].First().Re, repeats[^1].Last().Re);
        Zigzags = CountTurns(y) > MostTurns;
    }

    /// <summary>The least and the greatest Re of the points.</summary>
    public (double From, double To) Extent { get; }

    /// <summary>Whether the points jump up and down, as those of several surfaces do when sorted by Re.</summary>
    public bool Zigzags { get; }

    public double ValueAt(double logRe)
    {
        double nearest = Math.Clamp(logRe, first, last);
        return Math.Exp(inside.Interpolate(nearest) + (logRe == nearest ? 0 : inside.Differentiate(nearest) * (logRe - nearest)));
    }

    public double SlopeAt(double logRe) => inside.Differentiate(Math.Clamp(logRe, first, last));

    private static double MeanLogarithm(string name, IEnumerable<(double Re, double Value)> same)
    {
        double least = same.Min(point => point.Value), greatest = same.Max(point => point.Value);
        return greatest <= Scatter * least
            ? same.Average(point => Math.Log(point.Value))
            : throw new SurfaceException(
                Invariant($"The table has {name} = {least:G4} and {greatest:G4} at re = {same.First().Re}, too far apart to average. ") +
                "Keep the rows of one surface only, or remove the wrong one.");
    }

    private static int CountTurns(double[] logarithms)
    {
        IEnumerable<double> steps = logarithms.Zip(logarithms.Skip(1), (before, after) => after - before);
        int[] jumps = [.. steps.Where(step => Math.Abs(step) > Math.Log(Scatter)).Select(Math.Sign)];
        return jumps.Zip(jumps.Skip(1)).Count(pair => pair.First != pair.Second);
    }
}
