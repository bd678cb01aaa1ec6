namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>
/// What a general core's own numbers show of its hardware: that it cannot be built, or that something large is left out. A general core
/// describes its sides one by one, so this is the only place that has to guess what they add up to. Each message names the construction.
/// </summary>
internal readonly struct GeneralCoreCheck(SolvedSide hot, SolvedSide cold, FlagLimits limits)
{
    // Two sizes that should be one may differ by this factor, for headers, side bars and rounding.
    private const double Slack = 1.1;

    // In velocity heads: into the tubes and out again, and one usual bend.
    private const double InAndOut = 1.5, Bend = 0.45;

    // In m2 K/W: half a millimetre of stainless steel.
    private const double ThinPlate = 0.5e-3 / 15;

    private const string ForTubes = "Use the construction coil, tube-bank or radiator";

    private Core Core => hot.Core;

    public void AddIssues(IssueList issues)
    {
        foreach ((SolvedSide side, SolvedSide other) in (ReadOnlySpan<(SolvedSide, SolvedSide)>)[(hot, cold), (cold, hot)])
        {
            issues.Add(Bends(side), side.Side.Name);
            if (side.Side.HasSurface && other.Side.HasSurface)
            {
                issues.Add(Crossing(side.Side, other.Side), side.Side.Name);
                SideGeometry outside = other.Side.Geometry!;
                issues.Add(outside.Surface!.IsExternal ? Tubes(side, outside) : Faces(side, other.Side), side.Side.Name);
            }
        }

        issues.Add(Wall());
    }

    private static Issue Impossible(string quantity, double value, double limit, string message) =>
        Issue.Beyond(IssueCode.WallMismatch, quantity, value, limit, message);

    /// <summary>Null unless the loss would add enough to the side's drop to matter.</summary>
    private static Issue? Loss(SolvedSide side, double heads, double limit, string what, string remedy)
    {
        double share = heads * side.Side.MassFlux * side.Side.MassFlux
            / (2 * side.Side.Inflow.Properties.Density * Math.Abs(side.Outflow.Drop!.Value));
        return share > limit
            ? Issue.Beyond(IssueCode.HardwareLeftOut, "pressureDropError", share, limit,
                $"{what} would add about {FlagLimits.Percent(share)} to the pressure drop. {remedy}")
            : null;
    }

    private static bool HasOwnLosses(Side side) => (side.Given.EntranceLoss ?? side.Given.ExitLoss ?? side.Given.FrontalArea) is not null;

    private static Issue? Bends(SolvedSide side) =>
        side.Side is { Given.Passes: > 1 and int passes, Geometry.Surface.IsExternal: false } && !HasOwnLosses(side.Side)
            ? Loss(side, InAndOut + ((passes - 1) * Bend), FlagLimits.Drop, "the headers and the bends between passes",
                $"{ForTubes}, or give entranceLoss")
            : null;

    /// <summary>The loss at a stack's faces, from the heights of its layers. The estimate is rough, so only a large one counts.</summary>
    private Issue? Faces(SolvedSide side, Side other)
    {
        if (side.Side is not { Given: { Layers: { } layers, Passes: 1 }, Geometry: { Fin: not null, Passage.Sigma: null } own }
            || other.Given.Layers is not { } otherLayers || HasOwnLosses(side.Side))
        {
            return null;
        }

        double sheets = (layers + otherLayers) * (Core.Geometry.Exchanger.WallThickness ?? 0);
        double narrowing = 1 - (own.FlowArea / own.Width / (HeightOf(side.Side) + HeightOf(other) + sheets))!.Value;
        const string Remedy = "Use the construction plate-fin, or give frontalArea or entranceLoss";
        return Loss(side, (0.5 * narrowing) + (narrowing * narrowing), 2 * FlagLimits.Drop, "entering and leaving the stack", Remedy);

        // Folded fins add their crests to each layer.
        static double? HeightOf(Side side) =>
            ((side.Geometry!.FreeVolume + side.Geometry.FinVolume) / (side.Geometry.Width * side.Geometry.Length))
            + (side.Geometry.Passage is { FlowArea: not null, Fin: { } fin } ? side.Given.Layers * fin.Thickness : 0);
    }

    /// <summary>In crossflow a layer lies across the other stream's whole length, or across that of one pass.</summary>
    private Issue? Crossing(Side side, Side other)
    {
        if (Core.Pattern is AxialFlow || side.Given is not { Width: { } width, Area: null } || other.Given.Area is not null)
        {
            return null;
        }

        double length = other.Geometry!.Length!.Value;
        if (AreAlike(width, length) || AreAlike(width * side.Given.Passes, length) || AreAlike(width, length * other.Given.Passes))
        {
            return null;
        }

        bool isOnTubes = side.Geometry!.Surface!.IsExternal || other.Geometry.Surface!.IsExternal;
        string message = $"layers that are {Units.Show(width, Dimension.Length)} wide cannot cross a side that is "
            + $"{Units.Show(length, Dimension.Length)} long. {(isOnTubes ? ForTubes : "Use the construction plate-pack or plate-fin")}";
        return Impossible("width", width, length, message);

        static bool AreAlike(double one, double other) => Math.Max(one / other, other / one) <= Slack;
    }

    /// <summary>Tubes that lie within the other side's surface must fit it, and make their passes through its rows.</summary>
    private Issue? Tubes(SolvedSide side, SideGeometry outside)
    {
        SideGeometry tubes = side.Side.Geometry!;
        if (Core.Pattern is AxialFlow || tubes.Passage.FlowArea is not { } oneTube)
        {
            return null;
        }

        double bore = Math.Sqrt(4 * oneTube / Math.PI);
        if (outside.Passage.TubeDiameter is { } diameter && bore > 1.01 * diameter)
        {
            return Impossible("diameter", bore, diameter,
                $"its bore is wider than the tubes, which are {Units.Show(diameter, Dimension.Length)}. {ForTubes}");
        }

        // Every other row of a staggered bank may have one tube fewer.
        double count = tubes.FlowArea / oneTube;
        double? layers = outside.FlowArea / (outside.Passage.FlowAreaPerWidth * outside.Width);
        if (outside.Surface!.Rows is { } given && Math.Abs((count / given) - layers ?? 0) > Math.Max(0.6, 0.03 * count / given))
        {
            string misfit = Invariant($"{count:0.#} tubes are not {given} rows of {layers:0.#}. {ForTubes}");
            return Impossible("channels", count, given * layers!.Value, misfit);
        }

        int passes = side.Side.Given.Passes, rows = outside.Surface.Rows ?? (int)Math.Max(1, Math.Round(count / layers ?? passes));
        if (passes <= rows)
        {
            return null;
        }

        (double ntu, Capacities c) = (side.Solution.Ntu, side.Solution.Capacities);
        FlowPattern real = outside.Surface.Rows is null && rows == 1
            ? new PassesSideBySide(passes, side.IsHot)
            : new TubeRows(rows, passes, side.IsHot, isParallel: false);
        double loss = 1 - (real.EffectivenessAt(ntu, c) / Core.Pattern.EffectivenessAt(ntu, c));
        string message = Invariant($"{passes} passes in {Wording.Count(rows, "row")} lie side by side, and not one behind another, ")
            + $"which would lower the duty by about {FlagLimits.Describe(loss)}. {ForTubes}";
        return loss > limits.Duty ? Issue.Beyond(IssueCode.HardwareLeftOut, "dutyError", loss, limits.Duty, message) : null;
    }

    /// <summary>Counted plates or tubes are real ones, and have a wall.</summary>
    private Issue? Wall()
    {
        if (Core.Geometry.Exchanger is not { WallResistance: null, WallThickness: null } || !IsCounted(hot) || !IsCounted(cold))
        {
            return null;
        }

        // Fins are brazed to a wall of their own metal.
        double fins = Math.Max(hot.Side.Geometry!.FinMetal.Conductivity, cold.Side.Geometry!.FinMetal.Conductivity);
        double resistance = Math.Min(ThinPlate, 0.5e-3 / fins) / Core.Geometry.WallArea;
        double loss = -hot.Solution.DutyChange(Core, 1 / (1 + (resistance * hot.Solution.UA)));
        const string Remedy = "Use a construction such as plate-pack, or give wallThickness and wallConductivity, or a wallResistance of 0";
        return loss > limits.Duty
            ? Issue.Beyond(IssueCode.HardwareLeftOut, "dutyError", loss, limits.Duty,
                $"no wall is given, and even a thin one could lower the duty by about {FlagLimits.Describe(loss)}. {Remedy}")
            : null;

        static bool IsCounted(SolvedSide side) => (side.Side.Given.Layers ?? side.Side.Given.Channels) is not null;
    }
}
