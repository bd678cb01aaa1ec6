namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>Solves a core on finer and finer meshes, until it is within 0.1 % in duty and 1 % in pressure drop.</summary>
/// <remarks>
/// A sudden change of mesh would put a small step in the results, which a Newton solver sees as a vast slope. So as the estimated error
/// rises, the result passes smoothly from one mesh's to the next one's.
/// </remarks>
internal static class Refinement
{
    private const double DutyTarget = 1e-3, DropTarget = 1e-2;

    // As shares of the targets: the estimated errors at which the next mesh begins to count, and at which it has taken over.
    private const double Begins = 0.15, TakesOver = 0.45;

    // Beyond this estimate, the agreement of two meshes is taken for chance.
    private const double Plausible = 5;

    // Enough for any core that the finest mesh fails on, such as one so long that the streams meet inside it.
    private const int FallbackSegments = 400;

    /// <summary>The most points along each stream that a core is given.</summary>
    public static int MostPoints(Core core) => Ladder(core)[^1];

    /// <param name="core">A core that passes heat.</param>
    /// <exception cref="SurfaceException">A model or a fluid has no value.</exception>
    public static CoreSolution Solve(Core core)
    {
        (Collocation? latest, double remaining, double error) = (null, 1, double.PositiveInfinity);
        foreach (int n in Ladder(core))
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            if (n > Ladder(core)[1] && ChangesPhase(core, latest))
            {
                break;
            }

            if (Collocation.TrySolve(core, n, latest) is not { } level)
            {
                continue;
            }

            (latest, error) = (level, ErrorOf(level));
            double handedOn = double.IsNaN(error) ? 1 : Means.SmoothStep(Math.Log(error / Begins) / Math.Log(TakesOver / Begins));
            level.Weight = remaining * (1 - handedOn);
            remaining *= handedOn;
            if (remaining == 0)
            {
                return Blend(core, level, null);
            }
        }

        // The estimate is cautious where a sharp feature is barely resolved. Two meshes that agree then speak for themselves.
        bool isConverged = error <= 1 || (error <= Plausible && latest is { Coarser: { } coarser } && Agree(coarser, latest));
        bool canMarch = core.Pattern is AxialFlow && core.Conduction is null && core.Qmax > 0 && !core.CanCondense;
        if (!isConverged && canMarch && (latest is null || !core.Throttles))
        {
            return Marched(core);
        }

        if (latest is null)
        {
            return (core.CanCondense ? StillFlow.SolveShorter(core) : Lump.Solve(core)) with { Issue = NotConverged() };
        }

        latest.Weight += remaining;
        return Blend(core, latest, isConverged ? null : NotConverged());
    }

    /// <summary>Solves a core on a mesh that the user chose.</summary>
    /// <exception cref="SurfaceException">A model or a fluid has no value.</exception>
    public static CoreSolution Solve(Core core, int n)
    {
        int coarsest = Ladder(core)[0];
        Collocation? start = n > coarsest ? Collocation.TrySolve(core, coarsest, null) : null;
        if (Collocation.TrySolve(core, Math.Clamp(n, 2, MostPoints(core)), start) is not { } level)
        {
            return Solve(core);
        }

        level.Weight = 1;
        return Blend(core, level, null);
    }

    private static ReadOnlySpan<int> Ladder(Core core) => core.Pattern.Refinements(conducts: core.Conduction is not null);

    /// <summary>No mesh resolves a stream that boils or condenses, and its result is flagged, so finer ones would only take long.</summary>
    private static bool ChangesPhase(Core core, Collocation? latest)
    {
        (Inflow hot, Inflow cold) = (core.Hot.Inflow, core.Cold.Inflow);
        if (!hot.MeetsSaturation(cold.Temperature) && !cold.MeetsSaturation(hot.Temperature))
        {
            return false;
        }

        double duty = latest?.Duty ?? Lump.Solve(core).Duty;
        return duty > 0 && (hot.ChangesPhase(duty, cold.Temperature) || cold.ChangesPhase(duty, hot.Temperature));
    }

    private static double ErrorOf(Collocation level)
    {
        (double duty, double drop) = level.EstimateErrors();
        return double.Hypot(duty / DutyTarget, drop / DropTarget);
    }

    private static bool Agree(Collocation coarser, Collocation finer)
    {
        var deviation = new Deviation(coarser.Duty, coarser.Stations, finer.Duty, finer.Stations);
        return Math.Abs(deviation.Duty) <= DutyTarget / 3 && deviation.Friction <= DropTarget / 3;
    }

    public static Issue NotConverged() => new(
        IssueCode.NotConverged,
        "the temperatures or the properties change too sharply through the core for the duty to be sure to 0.1 % and the pressure drops "
        + "to 1 %. Allow a wider margin");

    /// <summary>Steps of duty cannot fail, but they leave out throttling, and are checked against half as many.</summary>
    private static CoreSolution Marched(Core core)
    {
        CoreSolution coarse = DutyMarch.Solve(core, FallbackSegments / 2), fine = DutyMarch.Solve(core, FallbackSegments, coarse.Duty);
        var deviation = new Deviation(coarse.Duty, coarse.Stations, fine.Duty, fine.Stations);
        bool isSettled = Math.Abs(deviation.Duty) <= DutyTarget && deviation.Friction <= DropTarget;
        return isSettled && !core.Throttles ? fine : fine with { Issue = NotConverged() };
    }

    /// <summary>Of a mesh and those that it started from, by their weights.</summary>
    private static CoreSolution Blend(Core core, Collocation finest, Issue? issue)
    {
        (double duty, double ua, double pinch) = (0, 0, 0);
        (Station[] stations, Condensate condensate) = ([], default);
        for (Collocation? level = finest; level is not null; level = level.Coarser)
        {
            if (level.Weight is > 0 and double weight)
            {
                duty += weight * level.Duty;
                ua += weight * level.UA;
                condensate = condensate.Plus(weight, level.Condensate);
                pinch += core.Pattern is AxialFlow flow ? weight * level.InnerPinch(flow) : 0;
                Station.Scale(level.Stations, weight);
                stations = stations is [] ? level.Stations : Joined(core, level.Stations, stations);
            }
        }

        (Inflow hot, Inflow cold) = (core.Hot.Inflow, core.Cold.Inflow);
        duty = core.Throttles ? duty : Math.Clamp(duty, 0, core.Qmax);
        (double hotOut, double coldOut) = core.Throttles
            ? (hot.OutletAfter(-duty, 0, hot.Temperature), cold.OutletAfter(duty, 0, cold.Temperature))
            : DutySteps.Of(core).MoveTo(duty).Outlets;
        return new CoreSolution
        {
            Duty = duty,
            Condensate = condensate,
            HotOut = hotOut,
            ColdOut = coldOut,
            UA = core.Geometry.UA ?? ua,
            Capacities = new Capacities(hot.Capacity(hotOut), cold.Capacity(coldOut)),
            InnerPinch = core.Pattern is AxialFlow ? pinch : InnerPinch(core, duty, hotOut, coldOut),
            HeatEntropy = Math.Max(0, hot.EntropyGain(-duty, hotOut) + cold.EntropyGain(duty, coldOut)),
            Stations = stations,
            Issue = issue,
        };
    }

    private static Station[] Joined(Core core, Station[] first, Station[] second)
    {
        Station[] both = core.Take(first.Length + second.Length, static (_, count) => new Station[count]);
        first.CopyTo(both, 0);
        second.CopyTo(both, first.Length);
        return both;
    }

    /// <summary>For a core that is only nearly counterflow, by the streams' mixed temperatures. Only a varying cp gives one.</summary>
    private static double InnerPinch(Core core, double duty, double hotOut, double coldOut) =>
        core.Pattern.Overall is not null && duty <= core.Qmax && (core.Hot.Inflow.CpVaries(hotOut) || core.Cold.Inflow.CpVaries(coldOut))
            ? DutySteps.Survey(core).MoveTo(Math.Max(0, duty)).Pinch
            : double.PositiveInfinity;
}
