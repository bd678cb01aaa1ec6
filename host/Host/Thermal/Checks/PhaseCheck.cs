namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>What only the whole of a stream can show: that it crosses saturation, or passes through the critical region.</summary>
internal static class PhaseCheck
{
    /// <param name="side">The side.</param>
    /// <param name="bulk">The extremes of its stream.</param>
    /// <param name="wall">Those of its wall.</param>
    public static Issue? IssueOf(SolvedSide side, Extremes bulk, Extremes wall)
    {
        Inflow inflow = side.Side.Inflow;
        CheckedFluid entering = inflow.Fluid, leaving = inflow.Lowered(side.Outflow.Drop ?? 0);
        Phase first = entering.PhaseAt(inflow.Temperature);
        if (first == Phase.Unknown)
        {
            return null;
        }

        // A stream that enters above the critical pressure may leave below it. Its phase is then that of the middle of the core.
        Phase phase = first == Phase.Supercritical ? leaving.PhaseAt((inflow.Temperature + side.Outflow.Temperature) / 2) : first;
        if (phase is Phase.Liquid or Phase.Gas)
        {
            // Each extreme is met near the outlet, or else is the inlet's.
            if (Differs(side.IsHot ? bulk.Coldest : bulk.Hottest) || Differs(side.Outflow.Temperature) || IsWet(side, leaving))
            {
                return entering.PhaseChangeOf(phase);
            }

            if (Differs(side.IsHot ? wall.Coldest : wall.Hottest))
            {
                return CheckedFluid.AtWall(entering.PhaseChangeOf(phase));
            }
        }

        return entering.PseudoCriticalTemperature() is { } tpc ? NearCritical(side, bulk, wall, tpc) : null;

        bool Differs(double temperature) => leaving.PhaseAt(temperature) is not Phase.Supercritical and var there && there != phase;
    }

    /// <summary>An outlet that is part liquid and part gas has an enthalpy that no temperature gives.</summary>
    private static bool IsWet(SolvedSide side, CheckedFluid leaving)
    {
        Inflow inflow = side.Side.Inflow;
        if (inflow.MassFlow == 0)
        {
            return false;
        }

        double gain = (side.IsHot ? -side.Solution.Duty : side.Solution.Duty) / inflow.MassFlow;
        double enthalpy = (side.Side.Throttles ? leaving : inflow.Fluid).Enthalpy(side.Outflow.Temperature);
        return Math.Abs(enthalpy - inflow.Enthalpy - gain) > 1e-3 * inflow.Properties.SpecificHeat;
    }

    private static Issue? NearCritical(SolvedSide side, Extremes bulk, Extremes wall, double tpc)
    {
        // The fluid's own caveat covers a few kelvin at most, which the ends of a stream would step over.
        Extremes all = bulk.With(wall.Coldest).With(wall.Hottest);
        if (tpc < all.Coldest || tpc > all.Hottest)
        {
            return null;
        }

        CheckedFluid fluid = side.Side.Inflow.Fluid, leaving = side.Side.Inflow.Lowered(side.Outflow.Drop ?? 0);
        if ((fluid.CaveatAt(tpc) ?? leaving.CaveatAt(leaving.PseudoCriticalTemperature() ?? tpc)) is { } caveat)
        {
            return caveat;
        }

        if (!side.Side.HasSurface)
        {
            return null;
        }

        // Somewhere Tpc lies between the bulk and the wall. That place has about the film of the station nearest to it.
        LocalFilm nearest = side.Solution.Stations[0].FilmOf(side.IsHot);
        foreach (Station station in side.Solution.Stations)
        {
            nearest = Distance(station.FilmOf(side.IsHot)) < Distance(nearest) ? station.FilmOf(side.IsHot) : nearest;
        }

        double tb = Math.Clamp(tpc - (nearest.WallMinusBulk / 2), bulk.Coldest, bulk.Hottest);
        return fluid.IssueAcrossPeak(tb, tb + nearest.WallMinusBulk, tpc);

        double Distance(LocalFilm film) => Math.Abs(film.Temperature + (film.WallMinusBulk / 2) - tpc);
    }
}
