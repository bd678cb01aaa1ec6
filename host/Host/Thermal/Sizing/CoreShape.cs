namespace HxPlugins.Hosting.Thermal.Sizing;

/// <summary>Turns trial flow areas into a whole exchanger whose two sides are the faces of one wall.</summary>
internal sealed class CoreShape
{
    private readonly Exchanger exchanger;
    private readonly SideLayout hot, cold;

    // Whether the sides widen together, so that there is one flow area to find.
    private readonly bool keepsProportion;

    /// <exception cref="SurfaceException">The limits cannot be used with this exchanger.</exception>
    public CoreShape(Exchanger exchanger, SizingTarget target)
    {
        this.exchanger = exchanger;
        (hot, cold) = (new SideLayout(SideName.Hot, exchanger), new SideLayout(SideName.Cold, exchanger));
        SideLayout[] limited = Array.FindAll([hot, cold], side => target.MaxPressureDrop(side.Name) is not null);

        keepsProportion = !exchanger.Arrangement.IsCrossed() || !hot.HasPassage || !cold.HasPassage;

        // The flow area of a side whose length is fixed follows from the target, and grows as the other side is widened.
        SideLayout[] free = keepsProportion ? limited[..1] : Array.FindAll(limited, side => side.LacksLength);
        Free = [.. (free.Length > 0 ? free : Array.FindAll([hot, cold], side => side.LacksLength)).Select(side => side.Name)];
        if (Free.Length == 0)
        {
            throw limited[0].Problem("maxPressureDrop", "both sides' lengths are fixed, so none is left to find. Leave one out.");
        }

        if (exchanger.WallArea is not null)
        {
            throw Inputs.Problem("wallArea", "wallArea cannot go with a size that is still to be found. Remove it.");
        }

        if (exchanger.ConductionArea is not null && (!hot.HasPassage || hot.FlowArea(null) is null))
        {
            throw hot.Problem("conductionArea", "conductionArea grows with this side's flow area. Give a first size with it.");
        }
    }

    /// <summary>The sides whose flow areas are sought.</summary>
    public SideName[] Free { get; }

    /// <summary>Whether the other side has a fixed length, as a coil's air has, and so widens as the free one grows longer.</summary>
    public bool HasFixedDepth => !keepsProportion && (Free[0] == SideName.Hot ? cold : hot).FixedLength is not null;

    private bool AreLayered => hot.Passage.FlowAreaPerWidth is not null && cold.Passage.FlowAreaPerWidth is not null;

    /// <summary>Whether a side's drop falls as the first free flow area grows.</summary>
    public bool IsRelieved(SideName side) => keepsProportion || side == Free[0] || !(side == SideName.Hot ? hot : cold).LacksLength;

    /// <summary>The core that has these flow areas, one for each of <see cref="Free"/>, and meets the target.</summary>
    /// <exception cref="SurfaceException">No length meets it.</exception>
    public Exchanger Size(SizeSearch search, double[] flowAreas)
    {
        (SideLayout first, SideLayout second) = Free[0] == SideName.Hot ? (hot, cold) : (cold, hot);
        if (keepsProportion)
        {
            CoreSide other = second.HasPassage ? Resized(second, flowAreas[0] * FlowAreaRatio(second, first), null) : second.Side;
            return search.FindLength(Join(first, Resized(first, flowAreas[0], null), other));
        }

        return search.Find(Sought.Length, length => Crossed(flowAreas, length));
    }

    /// <summary>The crossflow core that has these flow areas, and this length on the first free side.</summary>
    public Exchanger Crossed(double[] flowAreas, double length)
    {
        (SideLayout first, SideLayout second) = Free[0] == SideName.Hot ? (hot, cold) : (cold, hot);
        (double flowArea, double across) = Across(first, second, flowAreas, length);
        return Join(
            first,
            Resized(first, flowAreas[0], across) with { Length = length },
            Resized(second, flowArea, length) with { Length = second.LacksLength ? across : second.Side.Length });
    }

    /// <summary>The second side of a crossflow core, given the first's length and whichever flow areas are sought.</summary>
    private (double FlowArea, double Length) Across(SideLayout first, SideLayout second, double[] flowAreas, double length)
    {
        if (second.FixedLength is { } depth)
        {
            return (FlowAreaAtDepth(first, second, flowAreas[0], length, depth), depth);
        }

        double flowArea = flowAreas.Length > 1 ? flowAreas[1] : second.FlowArea(length) ?? throw second.NoFlowArea();
        if (LacksWidth(first) && LacksWidth(second) && first.Side.Layers - second.Side.Layers is 1 or -1)
        {
            // One side keeps its one layer more.
            double layers = ((flowArea / (length * second.Passage.FlowAreaPerWidth)) + first.Side.Layers - second.Side.Layers)!.Value;
            return (flowArea, flowAreas[0] / (layers * first.Passage.FlowAreaPerWidth!.Value));
        }

        return (flowArea, flowAreas[0] * length * VolumeRatio(second, first) / flowArea);
    }

    /// <summary>The flow area of a second side whose length is fixed, as the depth of a coil is, given the first's size.</summary>
    private double FlowAreaAtDepth(SideLayout first, SideLayout second, double flowArea, double length, double depth)
    {
        if (LacksWidth(second) && first.FlowArea(depth) is { } given)
        {
            // Tubes and rows of fins keep the proportion that the user gave them.
            return second.FlowArea(length)!.Value * flowArea / given;
        }

        if (second is { IsExternal: true, Passage.FlowAreaPerWidth: { } perWidth } && first.Passage.FlowArea is { } oneTube)
        {
            // A layer of a bank has one tube in each row. Without rows, it has the whole number of tubes that best matches its wall.
            double byArea = perWidth * depth * second.PrimaryAreaDensity / (oneTube * first.PrimaryAreaDensity);
            double tubesInALayer = second.Side.Surface!.Rows ?? Math.Max(1, Math.Round(byArea));
            return flowArea / oneTube / tubesInALayer * length * perWidth;
        }

        return flowArea * length * VolumeRatio(second, first) / depth;
    }

    private static bool HasSize(SideLayout side) => (side.Side.Layers ?? side.FlowArea(null)) is not null;

    private static bool LacksWidth(SideLayout side) => side.Side is { Layers: not null, Width: null };

    /// <summary>The side with another flow area, counted as the user counted it, and with the same sigma.</summary>
    /// <param name="layout">The side.</param>
    /// <param name="flowArea">Its new flow area.</param>
    /// <param name="across">In crossflow, the other side's length.</param>
    private static CoreSide Resized(SideLayout layout, double flowArea, double? across)
    {
        (CoreSide side, Passage passage) = (layout.Side, layout.Passage);
        double? before = layout.FlowArea(null);
        if (side.FrontalArea is not null && before is null)
        {
            throw layout.Problem("frontalArea", "frontalArea cannot go with a size that is still to be found. Give a first size with it, "
                + "whose sigma is then kept, or give entranceLoss and exitLoss.");
        }

        side = side with { FrontalArea = side.FrontalArea * flowArea / before };
        return side switch
        {
            { Layers: not null } when (side.Width ?? across) is { } width =>
                side with { Layers = flowArea / (width * passage.FlowAreaPerWidth) },
            { Layers: { } layers } => side with { Width = flowArea / (layers * passage.FlowAreaPerWidth) },
            { Channels: not null } => side with { Channels = flowArea / passage.FlowArea },
            _ => side with { FlowArea = flowArea },
        };
    }

    private Exchanger Join(SideLayout first, CoreSide firstSide, CoreSide secondSide)
    {
        Exchanger joined = first.Name == SideName.Hot
            ? exchanger with { Hot = firstSide, Cold = secondSide }
            : exchanger with { Hot = secondSide, Cold = firstSide };
        return exchanger.ConductionArea is { } area
            ? joined with { ConductionArea = area * new SideLayout(SideName.Hot, joined).FlowArea(null) / hot.FlowArea(null) }
            : joined;
    }

    /// <summary>For sides of one length: as the user gave them, or else as one wall has them.</summary>
    private double FlowAreaRatio(SideLayout one, SideLayout other) =>
        (one.FlowArea(null) / other.FlowArea(null)) ?? VolumeRatio(one, other);

    /// <summary>Of flow area times length. Layers keep the user's proportion, or alternate. Other sides share one wall.</summary>
    private double VolumeRatio(SideLayout one, SideLayout other)
    {
        bool areStacked = AreLayered && ((LacksWidth(one) && LacksWidth(other)) || (!HasSize(one) && !HasSize(other)));
        return areStacked ? Height(one) / Height(other) : InnerAreaDensity(other, one) / InnerAreaDensity(one, other);

        // The outside of a bare tube is larger than its inside.
        double InnerAreaDensity(SideLayout side, SideLayout inside) => side is { IsExternal: true, Passage.Fin: null }
            ? side.PrimaryAreaDensity / (1 + (2 * (exchanger.WallThickness ?? 0) / inside.Passage.HydraulicDiameter))
            : side.PrimaryAreaDensity;

        static double Height(SideLayout side) => (side.Side.Layers ?? 1) * side.Passage.FlowAreaPerWidth!.Value;
    }
}
