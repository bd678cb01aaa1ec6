namespace HxPlugins.Testing.Checks;

/// <summary>
/// Finds a jump in the value or the slope of a curve by zooming in. A smooth bend, however tight, straightens under
/// magnification, and a jump does not.
/// </summary>
internal sealed class BreakFinder(Func<double, double> curve, double start, double end)
{
    // The least jumps that count are well above the noise of an iterative solver, and below what would trouble a Newton method.
    private const double SmallestStep = 1e-3, SmallestKink = 0.1;
    private const double WidestCell = 0.5, StepWidth = 1e-9, KinkWidth = 1e-5;

    private readonly List<double> nodes = [start];

    public Break? Find()
    {
        int cells = (int)Math.Ceiling((end - start) / WidestCell);
        Break? found = null;
        for (int i = 1; found is null && i <= cells; i++)
        {
            found = FindStep(nodes[^1], start + ((end - start) * i / cells));
        }

        for (int i = 1; found is null && i < nodes.Count - 2; i++)
        {
            double turn = Slope(nodes[i + 1], nodes[i + 2]) - Slope(nodes[i - 1], nodes[i]);
            found = Math.Abs(turn) > SmallestKink ? FindKink(nodes[i], nodes[i + 1]) : null;
        }

        return found;
    }

    /// <summary>Halves the cell until the curve is straight in every part, and records the nodes.</summary>
    private Break? FindStep(double a, double b)
    {
        // A bend can cancel a step at one scale, but not at two.
        double middle = (a + b) / 2;
        if (IsStraight(a, b) && IsStraight(a, middle) && IsStraight(middle, b))
        {
            nodes.AddRange((a + middle) / 2, middle, (middle + b) / 2, b);
            return null;
        }

        return b - a < StepWidth ? new Break(middle, curve(b) - curve(a), IsInSlope: false) : FindStep(a, middle) ?? FindStep(middle, b);
    }

    /// <summary>Halves the window for as long as the slopes on its two sides differ.</summary>
    private Break? FindKink(double a, double b)
    {
        double middle = (a + b) / 2, reach = (b - a) / 2;
        double turn = Slope(b, Math.Min(b + reach, end)) - Slope(Math.Max(a - reach, start), a);
        return !(Math.Abs(turn) > SmallestKink) ? null
            : b - a < KinkWidth ? new Break(middle, turn, IsInSlope: true)
            : FindKink(a, middle) ?? FindKink(middle, b);
    }

    private double Slope(double a, double b) => (curve(b) - curve(a)) / (b - a);

    /// <summary>By the second difference, which across a step is the height of the step.</summary>
    private bool IsStraight(double a, double b) => Math.Abs(curve(a) - (2 * curve((a + b) / 2)) + curve(b)) < SmallestStep;

    public sealed record Break(double Position, double Size, bool IsInSlope);
}
