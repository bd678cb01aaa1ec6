namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>One side of a core whose heat transfer is solved.</summary>
internal sealed class SolvedSide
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
    public double MeanRe => Side.HasSurface ? Solution.Stations.Sum(station => station.Share * station.FilmOf(IsHot).Film.EvaluatedRe) : 1;

    /// <summary>
    /// d ln UA / d ln h: the film's share of the resistance, less what its fins take back. Only for a side that has a geometry.
    /// </summary>
    public double Sensitivity
    {
        get
        {
            double h = Solution.Stations.Sum(station => station.Share * station.FilmOf(IsHot).H);
            return Solution.UA * (Side.Geometry!.Resistance(h / 1.005) - Side.Geometry.Resistance(h * 1.005)) / 0.01;
        }
    }

    public SideResult ToResult()
    {
        // Adding 0 turns -0 into 0.
        double? drop = ((Side.IsReversed ? -1 : 1) * Outflow.Drop) + 0.0;
        var result = new SideResult(Outflow.Temperature)
        {
            MassFlow = (Solution.Duty / Side.LatentHeat) ?? Side.Inlet.MassFlow,
            OutletEnthalpy = Side.Inlet is { IsSaturated: false, Humidity: null } ? OutletEnthalpy() : null,
            ColdestWall = Side.Geometry is null ? null : Wall.Coldest,
            HottestWall = Side.Geometry is null ? null : Wall.Hottest,
            PressureDrop = drop,
            PumpingPower = Outflow.Drop * Side.Inflow.MassFlow / Side.Inflow.Properties.Density,
            H = Side.HFactor * Side.Geometry?.GivenH,
            SurfaceEfficiency = Side.Geometry is { Built: not null } ? Solution.Stations.Sum(EfficiencyIn) : null,
            Length = Side.Geometry?.Length,
            Area = Side.Geometry?.Area,
        };
        if (Side.Geometry is not { Surface: not null } geometry)
        {
            return result;
        }

        double re = 0, h = 0, efficiency = 0, volume = 0, sign = Side.IsReversed ? -1 : 1;
        foreach (Station station in Solution.Stations)
        {
            LocalFilm local = station.FilmOf(IsHot);
            re += station.Share * local.Film.Re;
            h += station.Share * local.H;
            volume += station.Share / local.Film.Bulk.Density;
            efficiency += station.Share * local.SurfaceEfficiency;
        }

        return result with
        {
            FrictionFactor = Core.Geometry.Calibration?.SideOf(Side.Name) is { HasDrop: true } point ? point.FrictionFactor : null,
            Re = re,
            H = h,
            SurfaceEfficiency = geometry is { Fin: null, Built: null } ? 1 : efficiency,
            FittingsDrop = (sign * Outflow.FittingsDrop) + 0.0,
            Velocity = sign * Side.MassFlux * volume,
            FlowArea = geometry.FlowArea,
            Channels = geometry.FlowArea / geometry.Passage.FlowArea,
            Layers = geometry.FlowArea / (geometry.Passage.FlowAreaPerWidth * geometry.Width),
            Width = geometry.Passage.FlowAreaPerWidth is null ? null : geometry.Width,
        };
    }

    private double OutletEnthalpy() =>
        (Side.Throttles ? Side.Inflow.Lowered(Outflow.Drop ?? 0) : Side.Inflow.Fluid).Enthalpy(Outflow.Temperature);

    private double EfficiencyIn(Station station) => station.Share * station.FilmOf(IsHot).SurfaceEfficiency;
}
