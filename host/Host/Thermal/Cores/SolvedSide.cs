namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>One side of a core whose heat transfer is solved.</summary>
internal readonly struct SolvedSide
{
    /// <exception cref="SurfaceException">A gas would choke.</exception>
    public SolvedSide(Core core, CoreSolution solution, bool isHot)
    {
        (Core, Solution, IsHot) = (core, solution, isHot);
        Outflow = Hydraulics.OutflowOf(Side, solution, isHot);
        Wall = Extremes.OfWall(core, solution, isHot);
    }

    public Core Core { get; }

    public CoreSolution Solution { get; }

    /// <summary>Whether it is the side that enters the hotter.</summary>
    public bool IsHot { get; }

    public Side Side => IsHot ? Core.Hot : Core.Cold;

    public Outflow Outflow { get; }

    /// <summary>Where only UA is known, it is a guess.</summary>
    public Extremes Wall { get; }

    public double WetFraction => IsHot ? Solution.Condensate.WetFraction : 0;

    /// <summary>It is above 0 even if the flow has stopped, and 1 for a side that has no surface.</summary>
    public double MeanRe => Side.HasSurface ? Mean(static local => local.Film.EvaluatedRe) : 1;

    /// <summary>d ln UA / d ln h: the film's share of the resistance, less what its fins take back. It needs a geometry.</summary>
    public double Sensitivity
    {
        get
        {
            double h = Mean(static local => local.H);
            return Solution.UA * (Side.Geometry!.Resistance(h / 1.005) - Side.Geometry.Resistance(h * 1.005)) / 0.01;
        }
    }

    /// <summary>Over the area.</summary>
    public double Mean(Func<LocalFilm, double> value)
    {
        double sum = 0;
        foreach (Station station in Solution.Stations)
        {
            sum += station.Share * value(station.FilmOf(IsHot));
        }

        return sum;
    }

    /// <param name="hasFilm">False where the film only stands in for an unknown one, and so is not to be shown.</param>
    public SideResult ToResult(bool hasFilm)
    {
        SideGeometry? geometry = hasFilm ? Side.Geometry : null;
        (bool hasSurface, double sign) = (Side.HasSurface, Side.IsReversed ? -1 : 1);
        return new SideResult(Outflow.Temperature, geometry?.Sizes)
        {
            MassFlow = (Solution.Duty / Side.LatentHeat) ?? Side.Inlet.MassFlow,
            OutletEnthalpy = Side.Inlet is { IsSaturated: false, Humidity: null } ? OutletEnthalpy() : null,
            ColdestWall = geometry is null ? null : Wall.Coldest,
            HottestWall = geometry is null ? null : Wall.Hottest,

            // Adding 0 turns -0 into 0.
            PressureDrop = (sign * Outflow.Drop) + 0.0,
            FittingsDrop = hasSurface ? (sign * Outflow.FittingsDrop) + 0.0 : null,
            PumpingPower = Outflow.Drop * Side.Inflow.MassFlow / Side.Inflow.Properties.Density,
            FrictionFactor = Core.Geometry.Calibration?.SideOf(Side.Name) is { HasDrop: true } point ? point.FrictionFactor : null,
            Re = hasSurface ? Mean(static local => local.Film.Re) : null,
            H = hasSurface ? Mean(static local => local.H) : Side.HFactor * geometry?.GivenH,
            Velocity = hasSurface ? sign * Side.MassFlux * Mean(static local => 1 / local.Film.Bulk.Density) : null,
            SurfaceEfficiency = geometry switch
            {
                null or { Surface: null, Built: null } => null,
                { Fin: null, Built: null } => 1,
                _ => Mean(static local => local.SurfaceEfficiency),
            },
        };
    }

    private double OutletEnthalpy() =>
        (Side.Throttles ? Side.Inflow.Lowered(Outflow.Drop ?? 0) : Side.Inflow.Fluid).Enthalpy(Outflow.Temperature);
}
