using System.Collections.Concurrent;

namespace HxPlugins.Cells.Lattices;

/// <summary>The reasons to doubt a result of the solver.</summary>
internal static class Caveats
{
    /// <summary>A result whose estimated error is above this is flagged.</summary>
    public const double UsableError = 0.05;

    /// <summary>A core is flagged if its entrance adds more than this share to its heat transfer.</summary>
    public const double UsableEntrance = 0.1;

    public const int FewestPeriods = 3;

    public const string Unsettled =
        "the solver finds no steady flow near this Re, so the real flow is likely to be unsteady, and f and j are extrapolated from "
        + "lower Re; " + Elsewhere;

    public const string Unstable = "the steady flow is unstable near this Re, so the real f and j are likely to be higher; " + Elsewhere;

    public const string HeatUnsettled =
        "the temperature does not converge near this Re Pr, so f holds, but j is extrapolated from lower Pr; for j, " + Elsewhere;

    /// <summary>Beyond the thinnest layer that was solved, where there is no estimate of the error.</summary>
    public const string BeyondGrid = Thin + "; " + AllowForGrid;

    public const string ThinParts =
        "the shape has parts thinner than the grid, which the solver may miss; thicken them, or end a span at each of their faces";

    private const string Elsewhere = "use a correlation, or measurements as empirical/table";
    private const string AllowForGrid = "ask for the output solverError, and allow that margin";
    private const string Thin = "the thermal layer is too thin for the grid, and j may be over 5 % off";

    // A value has few digits and each text is kept, so that evaluating a point need not allocate.
    private static readonly ConcurrentDictionary<(double Value, Func<double, string> Word), string> Texts = [];

    public static string ThinLayer(double error) => Kept(Percent(error), static percent => $"{Thin} {Estimate(percent)}; {AllowForGrid}");

    public static string CoarseGrid(double error) => Kept(Percent(error), static percent =>
        $"the grid is too coarse for this flow, and f may be over 5 % off {Estimate(percent)}; {AllowForGrid}");

    public static string Conducting(double peclet) => Kept(Math.Round(peclet, 2), static shown =>
        Invariant($"Re Pr is below about 5 (it is {shown}), where conduction along the flow takes over, so f holds, but j is ")
        + "extrapolated; raise the flow, or allow a margin on j");

    public static string Entrance(double share) => Kept(Percent(share), static percent =>
        $"the length is too short for the temperature to develop, and the mean j is likely to be over 10 % higher {Estimate(percent)}; "
        + "take j as a lower bound");

    public static string FewPeriods(double periods) => Kept(Math.Floor((100 * periods) + 1e-9) / 100, static shown =>
        Invariant($"the length is under three periods of the cell (it is {shown}), too short for the flow to repeat itself; ")
        + "lengthen the core, or use a finer cell");

    private static double Percent(double share) => Math.Ceiling(100 * share);

    private static string Estimate(double percent) => Invariant($"(it is {percent} % by our estimate)");

    private static string Kept(double value, Func<double, string> word) =>
        Texts.GetOrAdd((value, word), static key => key.Word(key.Value));
}
