namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>How well the metal of a core conducts along each stream.</summary>
internal static class CoreMetal
{
    // In W/(m K): stainless steel, the poorest conductor of the usual metals.
    private const double PoorestMetal = 16;

    // The most that conduction could take from the duty, at which a construction begins to solve for it, and at which it does in full.
    private const double Slight = 2e-4, Noticeable = 5e-4;

    /// <summary>The conduction to solve: of a given conductionArea, or of a construction without a layout, unless it is slight.</summary>
    public static WallConduction? Solved(Core core)
    {
        if (core.Geometry.SolvedMetal is { } metal)
        {
            return Along(core, metal, metal);
        }

        if (core.Geometry.Hardware is not { Layout: null } || Implied(core) is not { } whole)
        {
            return null;
        }

        double weight = Means.SmoothStep((MostLoss(core.Pattern, whole, core.Capacities) - Slight) / (Noticeable - Slight));
        return weight > 0 ? new WallConduction(weight * whole.AlongHot, weight * whole.AlongCold) : null;
    }

    /// <summary>Conduction never takes more than this share of the duty, which is Kroeger's lambda in counterflow.</summary>
    public static double MostLoss(FlowPattern pattern, WallConduction conduction, Capacities c)
    {
        double alongHot = conduction.AlongHot * c.Cmin / (c.Hot * c.Hot), alongCold = conduction.AlongCold * c.Cmin / (c.Cold * c.Cold);
        return pattern is AxialFlow ? Math.Max(alongHot, alongCold) : alongHot + alongCold;
    }

    /// <summary>The least that the core's metal conducts: its wall, and any fins that run its whole length.</summary>
    public static WallConduction? Implied(Core core)
    {
        // A wall that touches a fluid at saturation has all but one temperature.
        if (core.Hot.Geometry is not { } hot || core.Cold.Geometry is not { } cold || core.HasSaturatedSide)
        {
            return null;
        }

        CoreGeometry geometry = core.Geometry;
        double mean = (core.Hot.Inflow.Temperature + core.Cold.Inflow.Temperature) / 2;
        double? ofWall = geometry.Hardware is { } hardware
            ? geometry.WallMetal.ConductivityAt(mean) * hardware.Wall.Volume
            : SheetOf(geometry.Exchanger, hot, cold) * geometry.WallArea;

        // A fin conducts only along its own stream, which is along the other too if they run side by side.
        (double hotFins, double coldFins) = (FinsOf(hot), FinsOf(cold));
        (hotFins, coldFins) = core.Pattern is AxialFlow ? (hotFins + coldFins, hotFins + coldFins) : (hotFins, coldFins);
        return ofWall is { } wall ? Along(core, wall + hotFins, wall + coldFins) : null;

        double FinsOf(SideGeometry side) => side.Fin is { IsContinuous: true } ? side.FinMetal.ConductivityAt(mean) * side.FinVolume : 0;
    }

    /// <summary>From the conductivity times the volume of the metal that conducts along each stream.</summary>
    private static WallConduction Along(Core core, double hot, double cold) =>
        new(core.Geometry.ConductanceAlong(core.Hot.Name, hot), core.Geometry.ConductanceAlong(core.Cold.Name, cold));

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

        static double FinSheet(SideGeometry side) => (side.FinMetal.Conductivity * side.Fin?.Thickness) ?? double.PositiveInfinity;

        static double Diameter(SideGeometry side) => side.Surface?.HydraulicDiameter ?? double.PositiveInfinity;
    }
}
