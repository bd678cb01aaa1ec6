namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>Whether the two sides can be the two faces of one wall.</summary>
internal readonly struct WallCheck(Core core, CoreSolution solution, FlagLimits limits)
{
    // The ratio of the faces of a tube whose thickness is not given; and what the roots of fins and rounded corners may account for.
    private const double UsualTube = 1.35, Slack = 1.2;

    // The ratio of two footprints that side bars may account for.
    private const double Footprints = 1.05;

    // No tube is thicker than this, outside over inside. A larger area that is given with its h must have fins in it.
    private const double ThickestTube = 3;

    public void AddIssues(IssueList issues)
    {
        if (core.Hot.Geometry is not { } hot || core.Cold.Geometry is not { } cold)
        {
            return;
        }

        bool hotIsLarger = hot.PrimaryArea > cold.PrimaryArea;
        (SideGeometry larger, SideGeometry smaller) = hotIsLarger ? (hot, cold) : (cold, hot);
        double ratio = larger.PrimaryArea / smaller.PrimaryArea;
        Exchanger given = core.Geometry.Exchanger;
        if (hot.Surface is null || cold.Surface is null)
        {
            // The wall may then be as small as the smaller area.
            double extra = core.Geometry.WallResistance * ((core.Geometry.WallArea / smaller.PrimaryArea) - 1);
            if (ratio > ThickestTube && given.WallArea is null && MovesDuty(extra))
            {
                string message = "the sides' areas differ too much for the wall's area to be their mean. Give wallArea";
                issues.Add(Issue.Beyond(IssueCode.WallMismatch, "areaRatio", ratio, ThickestTube, message));
            }

            return;
        }

        // The part of the larger side that has nothing behind it passes no heat.
        double allowed = AllowedRatio(given, smaller);
        bool areStacked = IsStacked(core.Hot.Given) && IsStacked(core.Cold.Given);
        if (areStacked && TwoToOne() is { } doubled)
        {
            issues.Add(doubled);
        }
        else if (ratio <= allowed)
        {
            issues.Add(areStacked ? Stack(hot, cold) : null);
        }
        else if (MovesDuty(solution.MeanResistance(hotIsLarger) * (ratio - 1)))
        {
            (Side large, Side small) = hotIsLarger ? (core.Hot, core.Cold) : (core.Cold, core.Hot);
            string message = Invariant($"the two sides cannot be one wall: without its fins, the {large.Name.Word()} side has ")
                + Invariant($"{ratio:0.0#} times the area of the {small.Name.Word()} side. ")
                + "Check their sizes, which walls are heated, and that a surface with fins is told of them; or use a construction";
            issues.Add(Issue.Beyond(IssueCode.WallMismatch, "areaRatio", ratio, allowed, message));
        }
    }

    /// <summary>Two layers to each of the other side's is an ordinary stack, but each of them is then heated on one face only.</summary>
    private Issue? TwoToOne()
    {
        (double hot, double cold) = (core.Hot.Given.Layers!.Value, core.Cold.Given.Layers!.Value);
        (double more, double fewer) = (Math.Max(hot, cold), Math.Min(hot, cold));
        if (more < (UsualTube * fewer) + 1 || more > (2 * fewer) + 2)
        {
            return null;
        }

        string message = Invariant($"with {more:0.#} layers against {fewer:0.#}, many are heated on one face only, which is left out. ")
            + "Use the construction plate-fin";
        return Issue.Beyond(IssueCode.WallMismatch, "areaRatio", more / fewer, UsualTube, message);
    }

    /// <summary>Layers lie one on another, so their footprints must agree far more closely than the faces of a tube.</summary>
    private Issue? Stack(SideGeometry hot, SideGeometry cold)
    {
        (double hotLayers, double coldLayers) = (core.Hot.Given.Layers!.Value, core.Cold.Given.Layers!.Value);
        double hotOverCold = (hotLayers * hot.Width * hot.Length / (coldLayers * cold.Width * cold.Length))!.Value;
        double ratio = Math.Max(hotOverCold, 1 / hotOverCold), endLayer = EndLayer(core.Geometry.Exchanger);
        if (ratio <= Footprints * endLayer || !MovesDuty(solution.MeanResistance(isHot: hotOverCold > 1) * ((ratio / endLayer) - 1)))
        {
            return hot.Fin is null && cold.Fin is null ? OuterFaces(hotLayers, coldLayers) : null;
        }

        string message = Invariant($"the layers cannot alternate: those of one side cover {ratio:0.0#} times the area of the other's. ")
            + "Check their numbers, widths and lengths, or use the construction plate-fin";
        return Issue.Beyond(IssueCode.WallMismatch, "areaRatio", ratio, Footprints * endLayer, message);
    }

    /// <summary>A layer counts both its faces, but the two outer faces of a pack of bare plates have nothing behind them.</summary>
    private Issue? OuterFaces(double hot, double cold)
    {
        double plates = Math.Min(hot + cold - 1, 2 * Math.Min(hot, cold)), counted = core.Hot.Geometry!.Area;
        double extra = (solution.MeanResistance(isHot: true) * ((2 * hot / plates) - 1))
            + (solution.MeanResistance(isHot: false) * ((2 * cold / plates) - 1));
        if (!(plates > 0) || !MovesDuty(extra))
        {
            return null;
        }

        double area = counted * plates / (2 * hot);
        string message = "the outer faces of the pack are counted, but pass no heat. Use the construction plate-pack, or give each side "
            + $"the area of the plates between the streams, {Units.Show(area, Dimension.Area)}";
        return Issue.Beyond(IssueCode.WallMismatch, "area", counted, area, message);
    }

    /// <summary>Whether so much more resistance would change the duty enough to matter.</summary>
    private bool MovesDuty(double extraResistance) =>
        Math.Abs(solution.DutyChange(core, 1 / (1 + (extraResistance * solution.UA)))) > limits.Duty;

    private static bool IsStacked(CoreSide side) =>
        side is { Layers: not null, Area: null, Surface: { IsExternal: false, Passage.HeatedAreaRatio: null or >= 1 } };

    private static double AllowedRatio(Exchanger given, SideGeometry smaller)
    {
        double tube = Slack * (1 + (2 * (given.WallThickness ?? 0) / smaller.HydraulicDiameter));
        return Math.Max(UsualTube, tube) * EndLayer(given);
    }

    /// <summary>A stack usually begins and ends with the same stream, which then has one layer more.</summary>
    private static double EndLayer(Exchanger given) => (given.Hot.Layers, given.Cold.Layers) is ({ } hot, { } cold)
        ? 1 + (Math.Min(1, Math.Abs(hot - cold)) / Math.Min(hot, cold))
        : 1;
}
