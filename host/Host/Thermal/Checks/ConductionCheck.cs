namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>Whether conduction along the wall matters where it was not solved: at all, or between passes.</summary>
internal static class ConductionCheck
{
    // In W/(m K): stainless steel, the poorest conductor of the usual metals.
    private const double PoorestMetal = 16;

    public static Issue? IssueOf(Core core, CoreSolution solution, FlagLimits limits)
    {
        if (!(solution.Duty > 0) || (core.Conduction ?? ImpliedIn(core)) is not { } conduction)
        {
            return null;
        }

        bool isSolved = core.Conduction is not null;
        double within = isSolved ? 0 : Loss(core, solution, core.Pattern, conduction, limits);
        // The tubes of a bank are separate, and conduct nothing to each other.
        bool areApart = !isSolved && (core.Hot.Given.Surface?.IsExternal == true || core.Cold.Given.Surface?.IsExternal == true);
        double between = !areApart && core.Pattern.BetweenPasses(conduction) is { } along
            ? Loss(core, solution, new AxialFlow(isParallel: false), new WallConduction(along, along), limits)
            : 0;
        double loss = Math.Max(within, between);
        if (!(loss > limits.Duty))
        {
            return null;
        }

        string lowers = $"lower the duty by about {FlagLimits.Describe(loss)}";
        string message = between > within
            ? $"conduction from pass to pass is left out. If they share their metal, it would {lowers}"
            : $"conduction along the wall is left out, and would {lowers}. Give conductionArea, to have it solved";
        return Issue.Beyond(IssueCode.WallConduction, "dutyError", loss, limits.Duty, message);
    }

    /// <summary>The share of the duty that conduction takes from a core with the same mean properties.</summary>
    private static double Loss(Core core, CoreSolution solution, FlowPattern pattern, WallConduction conduction, FlagLimits limits)
    {
        // It is never more than this share, which is Kroeger's lambda in counterflow. Most cores need no more than that.
        Capacities c = solution.Capacities;
        double alongHot = conduction.AlongHot * c.Cmin / (c.Hot * c.Hot), alongCold = conduction.AlongCold * c.Cmin / (c.Cold * c.Cold);
        if ((pattern is AxialFlow ? Math.Max(alongHot, alongCold) : alongHot + alongCold) < limits.Duty)
        {
            return 0;
        }

        // The mesh's own error is the same with and without conduction, and cancels.
        CoreMesh mesh = pattern.MeshOf(pattern is AxialFlow ? 12 : pattern.Refinements(conducts: true)[0]);
        double hot = 1 / solution.Stations.Sum(station => station.Share / station.ResistanceOf(isHot: true));
        double cold = 1 / solution.Stations.Sum(station => station.Share / station.ResistanceOf(isHot: false));
        return 1 - (DutyWith(conduction) / DutyWith(null));

        double DutyWith(WallConduction? along) => mesh.Mean(new CoreSystem(mesh, along).SolveUniform(c, hot, cold).Hot);
    }

    /// <summary>The least that the core's metal conducts: its wall, and any fins that run its whole length.</summary>
    private static WallConduction? ImpliedIn(Core core)
    {
        if (core.Hot.Geometry is not { } hot || core.Cold.Geometry is not { } cold
            || SheetOf(core.Geometry.Exchanger, hot, cold) is not { } sheet)
        {
            return null;
        }

        // A fin conducts only along its own stream, which is along the other too if they run side by side.
        (double wall, double hotFins, double coldFins) = (sheet * core.Geometry.WallArea, FinsOf(hot), FinsOf(cold));
        (hotFins, coldFins) = core.Pattern is AxialFlow ? (hotFins + coldFins, hotFins + coldFins) : (hotFins, coldFins);
        return new WallConduction(core.Along(core.Hot, wall + hotFins), core.Along(core.Cold, wall + coldFins));

        static double FinsOf(SideGeometry side) => side.Fin is { IsContinuous: true } ? side.FinConductivity * side.FinVolume : 0;
    }

    /// <summary>
    /// The wall's conductivity times its thickness. Where those are not given, it is no thinner than the fins and of their metal; or else
    /// it is the steel that has its resistance, but no thicker than half a passage.
    /// </summary>
    private static double? SheetOf(Exchanger given, SideGeometry hot, SideGeometry cold)
    {
        double likeFins = Math.Min(FinSheet(hot), FinSheet(cold)), thickest = Math.Min(Diameter(hot), Diameter(cold)) / 2;
        double? likeSteel = given.WallResistance is { } resistance ? PoorestMetal * Math.Min(PoorestMetal * resistance, thickest) : null;
        return given.WallThickness is not null ? given.WallConductivity * given.WallThickness
            : double.IsFinite(likeFins) ? likeFins
            : likeSteel;

        static double FinSheet(SideGeometry side) => (side.FinConductivity * side.Fin?.Thickness) ?? double.PositiveInfinity;

        static double Diameter(SideGeometry side) => side.Surface?.HydraulicDiameter ?? double.PositiveInfinity;
    }
}
