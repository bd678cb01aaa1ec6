namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>The lowest and the highest of some temperatures in a core, in K.</summary>
internal readonly record struct Extremes(double Coldest, double Hottest)
{
    /// <summary>Of one stream. Those of an unmixed stream in crossflow are in its edge lanes, and not at its mixed outlet.</summary>
    public static Extremes OfBulk(Core core, CoreSolution solution, bool isHot)
    {
        double inlet = core.SideOf(isHot).Inflow.Temperature, other = core.SideOf(!isHot).Inflow.Temperature;
        Extremes extremes = new Extremes(inlet, inlet).With(isHot ? solution.HotOut : solution.ColdOut);
        if (!core.Pattern.IsUneven(isHot) || !(solution.Duty > 0))
        {
            return extremes;
        }

        foreach (Station station in solution.Stations)
        {
            extremes = extremes.With(station.FilmOf(isHot).Temperature);
        }

        double ntu = solution.UA / (isHot ? solution.Capacities.Hot : solution.Capacities.Cold);
        return (core.Pattern.LeftInEdgeLane(ntu) is { } left ? extremes.With(double.Lerp(other, inlet, left)) : extremes).Within(core);
    }

    /// <summary>Of the surface that one stream touches, at the roots of any fins.</summary>
    public static Extremes OfWall(Core core, CoreSolution solution, bool isHot)
    {
        bool isKnown = core.Geometry.UA is null;
        var extremes = new Extremes(double.PositiveInfinity, 0);
        Station first = solution.Stations[0], last = first;
        foreach (Station station in solution.Stations)
        {
            LocalFilm film = station.FilmOf(isHot);
            extremes = extremes.With(film.Temperature + (isKnown ? film.WallMinusBulk / film.SurfaceEfficiency : 0));
            first = station.Hot.Temperature > first.Hot.Temperature ? station : first;
            last = station.Hot.Temperature < last.Hot.Temperature ? station : last;
        }

        if (!(solution.Duty > 0))
        {
            return extremes;
        }

        // The extremes are at the ends or corners, where there is no station. Each takes the resistances of the nearest.
        Extremes hot = OfBulk(core, solution, true), cold = OfBulk(core, solution, false);
        bool isParallel = core.Pattern.InletsMeet;
        return extremes
            .With(WallAt(first, hot.Hottest, isParallel ? cold.Coldest : cold.Hottest))
            .With(WallAt(last, hot.Coldest, isParallel ? cold.Hottest : cold.Coldest))
            .Within(core);

        double WallAt(Station like, double th, double tc)
        {
            LocalFilm film = like.FilmOf(isHot);
            double share = isKnown ? film.WallMinusBulkFor(like.UA) / film.SurfaceEfficiency : LikelyShare(core, isHot);
            return isHot ? double.Lerp(th, tc, share) : double.Lerp(tc, th, share);
        }
    }

    public Extremes With(double temperature) => new(Math.Min(Coldest, temperature), Math.Max(Hottest, temperature));

    /// <summary>
    /// Where only UA is known, one film's likely share of the resistance: as if both had one area and one speed, with Dittus and
    /// Boelter's h. So the wall lies near a liquid that faces a gas or an oil, and halfway between two like fluids.
    /// </summary>
    public static double LikelyShare(Core core, bool isHot)
    {
        double hot = Merit(core.Hot.Inflow.Properties), cold = Merit(core.Cold.Inflow.Properties);
        return (isHot ? cold : hot) / (hot + cold);

        static double Merit(FluidProperties p) =>
            p.Conductivity * Math.Pow(p.Density * p.Density * p.Prandtl / (p.Viscosity * p.Viscosity), 0.4);
    }

    /// <summary>A coarse mesh may overshoot the inlets' temperatures, which only throttling can truly do.</summary>
    private Extremes Within(Core core) => core.Throttles
        ? this
        : new(Math.Max(Coldest, core.Cold.Inflow.Temperature), Math.Min(Hottest, core.Hot.Inflow.Temperature));
}
