namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>A core whose flows have stopped, or nearly. Results are continuous down to 0, for one flow or both.</summary>
/// <remarks>
/// As one flow stops, its stream takes on the other's temperature. As both stop, the limit would depend on which is the slower. So where
/// both are below a trickle that no exchanger is built for, the result fades into that of two streams that stay as they enter.
/// </remarks>
internal static class StillFlow
{
    /// <summary>In kg/s. A smaller flow counts as 0, so that nothing overflows.</summary>
    public const double Least = 1e-30;

    // In kg/s: a litre of water in 30 years. It is no trickle in a core so small that it leaves an ordinary NTU.
    private const double Trickle = 1e-9, VastNtu = 1000;

    // Below this flow in kg/s, NTU is looked at. It is held to the first of these for the faster stream, and the second for the slower.
    private const double Slow = 1e-3, MostNtuOfBoth = 1e5, MostNtu = 1e9;

    // A mesh overshoots a steeper change, and water that it has condensed there cannot come back.
    private const double MostWetNtu = 30, MostCoolantNtu = 100, LeastWetNtu = 1e-3;

    // Latent heat makes wet air's capacity rate several times its dry one.
    private const double NearlyBalanced = 0.15;

    /// <summary>
    /// Solves a core whose NTU is so vast that rounding would swamp its heat balances; null for any other. Its temperatures have long
    /// reached their limit, so they are taken from the same core with faster flows.
    /// </summary>
    /// <exception cref="SurfaceException">A model or a fluid has no value.</exception>
    public static CoreSolution? TrySolveTrickle(Core core)
    {
        if (Math.Min(core.Hot.Inflow.MassFlow, core.Cold.Inflow.MassFlow) >= Slow && !core.CanCondense)
        {
            return null;
        }

        (double ua, Capacities c) = (Solve(core).UA, core.Capacities);
        double both = core.CanCondense
            ? Math.Max(1, Math.Min(ua / c.Hot / MostWetNtu, ua / c.Cold / LeastWetNtu))
            : Math.Max(1, ua / Math.Max(c.Hot, c.Cold) / MostNtuOfBoth);
        (double ofHot, double ofCold) = core.CanCondense ? (MostWetNtu, MostCoolantNtu) : (MostNtu, MostNtu);
        (double hotFactor, double coldFactor) = (Math.Max(both, ua / c.Hot / ofHot), Math.Max(both, ua / c.Cold / ofCold));
        if (Math.Max(hotFactor, coldFactor) == 1)
        {
            return null;
        }

        // Streams that are nearly balanced would still gain from more NTU.
        CoreSolution solution = SolveFaster(core, hotFactor, coldFactor);
        return core.CanCondense && both > 1 && c.Cr > NearlyBalanced ? solution with { Issue = Refinement.NotConverged() } : solution;
    }

    /// <summary>For a wet core on which no mesh comes to rest: the same with less NTU.</summary>
    /// <exception cref="SurfaceException">It has little NTU already.</exception>
    public static CoreSolution SolveShorter(Core core) => Solve(core).UA > 3 * core.Capacities.Cmin
        ? SolveFaster(core, 2, 2)
        : throw new IssueException(Refinement.NotConverged());

    /// <summary>For equal inlets, or a stream that stands still.</summary>
    public static CoreSolution Solve(Core core)
    {
        DutySteps ends = DutySteps.Of(core).MoveTo(0);
        if (core.Geometry.UA != 0 && (core.Hot.Inflow.MassFlow, core.Cold.Inflow.MassFlow) is (0, > 0) or ( > 0, 0))
        {
            ends.SettleStillStream();
        }

        return SolutionAt(core, ends);
    }

    /// <summary>Blends a solution with that of streams at rest, as both flows stop.</summary>
    public static CoreSolution Faded(Core core, CoreSolution moving)
    {
        (Inflow hot, Inflow cold) = (core.Hot.Inflow, core.Cold.Inflow);
        double leastNtu = moving.UA / Math.Max(core.Capacities.Hot, core.Capacities.Cold);
        double weight = Means.SmoothStep(Math.Max(Math.Max(hot.MassFlow, cold.MassFlow) / Trickle, VastNtu / leastNtu));
        if (weight is not (> 0 and < 1) || core.InletDifference == 0)
        {
            return moving;
        }

        CoreSolution still = SolutionAt(core, DutySteps.Of(core).MoveTo(0));
        DutySteps ends = DutySteps.Of(core).MoveTo(weight * moving.Duty);
        Station.Scale(moving.Stations, weight);
        still.Stations[0].Share = 1 - weight;
        return ends.ToSolution(double.Lerp(still.UA, moving.UA, weight), [.. moving.Stations, .. still.Stations]) with
        {
            HotOut = hot.MassFlow > 0 ? ends.Outlets.Hot : double.Lerp(hot.Temperature, moving.HotOut, weight),
            ColdOut = cold.MassFlow > 0 ? ends.Outlets.Cold : double.Lerp(cold.Temperature, moving.ColdOut, weight),
            HeatEntropy = weight * moving.HeatEntropy,
            Condensate = default(Condensate).Plus(weight, moving.Condensate),
            Effectiveness = double.Lerp(1, moving.EffectivenessIn(core), weight),
        };
    }

    private static CoreSolution SolveFaster(Core core, double hotFactor, double coldFactor)
    {
        CoreSolution faster = Refinement.Solve(core.WithFlowsTimes(hotFactor, coldFactor));
        Station[] stations = Array.ConvertAll(faster.Stations, like =>
        {
            var station = new Station(core) { Share = like.Share, Position = like.Position };
            (station.Wet, station.HumidityRatio) = (like.Wet, like.HumidityRatio);
            station.MoveTo(like.Hot.Temperature, like.Cold.Temperature, 0, 0);
            return station;
        });
        double duty = Math.Clamp(faster.Duty / Math.Max(hotFactor, coldFactor), 0, core.Qmax);
        return DutySteps.Of(core).MoveTo(duty).ToSolution(faster.UA, stations) with
        {
            Issue = faster.Issue,
            Condensate = faster.Condensate.Times(1 / Math.Max(hotFactor, coldFactor)),
        };
    }

    /// <summary>Each stream has its outlet's temperature all along, but one segment takes the mean, as at any flow.</summary>
    private static CoreSolution SolutionAt(Core core, DutySteps ends)
    {
        Station station = Station.Of(core);
        double settled = core is { Geometry.Exchanger.Segments: 1, Conduction: null } ? 0.5 : 1;
        (double hot, double cold) = (core.Hot.Inflow.Temperature, core.Cold.Inflow.Temperature);
        station.MoveTo(double.Lerp(hot, ends.Outlets.Hot, settled), double.Lerp(cold, ends.Outlets.Cold, settled), 0, 0);
        return ends.ToSolution(station.UA, [station]);
    }
}
