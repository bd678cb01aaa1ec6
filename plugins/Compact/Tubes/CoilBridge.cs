using static System.Math;

namespace HxPlugins.Compact.Tubes;

/// <summary>
/// The sources of wavy and of louvered coils both switch from one j to another at R 1000. The bridge between the two is just long enough
/// for Nu to keep rising across the step of a one-row wavy coil, which is 23 %.
/// </summary>
internal static class CoilBridge
{
    public const double Start = 700, Switch = 1000, End = 1400;

    public static readonly BlendParameter Transition = new("transition", 2, "The two branches of j, from sourceRe 700 to 1400");

    public static Bridge From(Arguments arguments) => new(Start, End, arguments[Transition]);

    /// <summary>In the middle of the bridge either branch may be right, so half of their step is added to the spread of j.</summary>
    public static Spread Widen(Spread spread, double r, double lnStep)
    {
        double x = Extension.Share(r, Start, End);
        return spread with { J = double.Hypot(spread.J!.Value, 4 * x * (1 - x) * Abs(lnStep) / 2) };
    }
}
