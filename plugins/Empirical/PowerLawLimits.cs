using static System.FormattableString;

namespace HxPlugins.Empirical;

/// <summary>The two optional parameters that say how far a power law holds in one quantity, such as reMin and reMax.</summary>
internal sealed class PowerLawLimits(string quantity)
{
    public NumberParameter Min { get; } = Limit($"{quantity}Min", $"Results at lower {quantity} are flagged as extrapolated");

    public NumberParameter Max { get; } = Limit($"{quantity}Max", $"Results at higher {quantity} are flagged as extrapolated");

    /// <summary>The interval, open where an end is left out; or null if both are.</summary>
    public (double From, double To)? In(Arguments given)
    {
        double from = given.Find(Min) ?? 0, to = given.Find(Max) ?? double.PositiveInfinity;
        if (from > to)
        {
            throw new SurfaceException(Invariant($"{Min.Name} = {from} is above {Max.Name} = {to}: exchange them."));
        }

        return given.Has(Min) || given.Has(Max) ? (from, to) : null;
    }

    private static NumberParameter Limit(string name, string summary) =>
        new(name, Dimension.None, summary) { IsOptional = true, Minimum = 0 };
}
