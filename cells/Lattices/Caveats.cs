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

    public const string ThinLayer = "the thermal layer is too thin for the grid, and j may be over 5 % off; " + AllowForGrid;

    public const string CoarseGrid = "the grid is too coarse for this flow, and f may be over 5 % off; " + AllowForGrid;

    public const string Conducting =
        "Re Pr is below about 5, where conduction along the flow takes over, so f holds, but j is extrapolated; "
        + "raise the flow, or allow a margin on j";

    public const string Entrance =
        "the length is too short for the temperature to develop, and the mean j is likely to be over 10 % higher; take j as a lower bound";

    public const string FewPeriods =
        "the length is under three periods of the cell, too short for the flow to repeat itself; lengthen the core, or use a finer cell";

    public const string ThinParts =
        "the shape has parts thinner than the grid, which the solver may miss; thicken them, or end a span at each of their faces";

    private const string Elsewhere = "use a correlation, or measurements as empirical/table";
    private const string AllowForGrid = "ask for the output solverError, and allow that margin";
}
