namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>Rates a core: its heat transfer first, then each side's pressure drop, then what could make the result untrue.</summary>
internal static class Rating
{
    /// <summary>From its second rating on, an exchanger keeps its workspaces. One that is rated once holds nothing.</summary>
    public static RatingResult Again(Core core, Func<Core, RatingResult> rate)
    {
        if (core.Geometry.IsKept)
        {
            return Workspace.Lend(core, rate, mayAdd: true);
        }

        core.Geometry.IsKept = true;
        return rate(core);
    }

    /// <param name="core">The core.</param>
    /// <param name="guess">For a core that was sized, the duty that it was sized for.</param>
    /// <exception cref="SurfaceException">There is no result, for the cause given.</exception>
    public static RatingResult Of(Core core, double? guess = null) => Of(core, Solve(core, guess), isSized: guess is not null);

    /// <inheritdoc cref="Of(Core, double?)"/>
    public static RatingResult Of(Core core, CoreSolution solution, bool isSized)
    {
        SolvedSide hotter = new(core, solution, isHot: true), colder = new(core, solution, isHot: false);
        return new RatingResult(core.Geometry.Exchanger, PerformanceOf(hotter, colder, null), IssuesOf(hotter, colder, isSized));
    }

    /// <summary>What could make the result untrue.</summary>
    /// <exception cref="SurfaceException">There is no result, for the cause given.</exception>
    public static Issue[] IssuesOf(SolvedSide hotter, SolvedSide colder, bool isSized)
    {
        (Core core, CoreSolution solution) = (hotter.Core, hotter.Solution);
        (SolvedSide hot, SolvedSide cold) = core.Turn(hotter, colder);
        var issues = new IssueList();
        FlagLimits limits = FlagLimits.For(core, solution, isSized);
        issues.Add(SegmentCheck.IssueOf(limits, hotter, colder));
        issues.Add(ConductionCheck.IssueOf(core, solution, limits));
        UnusedValues.AddIssues(issues, core.Geometry);
        if (core.Geometry.Hardware is { } hardware)
        {
            issues.Add(hardware.Caveat is null ? null : new Issue(IssueCode.HardwareLeftOut, hardware.Caveat));
            issues.Add(StackCheck.IssueOf(hotter, colder, limits));
        }
        else if (solution.Duty > 0)
        {
            new WallCheck(core, solution, limits).AddIssues(issues);
            new GeneralCoreCheck(hotter, colder, limits).AddIssues(issues);
        }

        foreach (SolvedSide side in (ReadOnlySpan<SolvedSide>)[hot, cold])
        {
            FluidLaws.Check(side.Side.Inflow.Fluid, side.Side.Inflow.Temperature, side.Outflow.Temperature);
            SurfaceCheck.AddIssues(issues, side);
            issues.Add(BuoyancyCheck.IssueOf(side, limits), side.Side.Name);
            FluidCheck.AddIssues(issues, side);
            MoistureCheck.AddIssues(issues, side, limits);
            issues.Add(SaturatedSide.IssueOf(side), side.Side.Name);
        }

        // No mesh resolves a stream that crosses saturation, and the user needs to hear of a change of phase first.
        bool changesPhase = issues.Has(IssueCode.PhaseChange);
        issues.Add(changesPhase ? null : solution.Issue);
        Issue[] all = core.Geometry.Calibration is { Doubts: [_, ..] doubts } ? [.. issues.ToArray(), .. doubts] : issues.ToArray();
        return changesPhase ? [.. all.OrderBy(issue => issue.Code != IssueCode.PhaseChange)] : all;
    }

    /// <param name="hotter">One side.</param>
    /// <param name="colder">The other.</param>
    /// <param name="standsFor">Null, unless the films only stand for an exchanger of unknown insides.</param>
    public static RatingResult.Performance PerformanceOf(SolvedSide hotter, SolvedSide colder, OffDesign? standsFor)
    {
        (Core core, CoreSolution solution) = (hotter.Core, hotter.Solution);
        (SolvedSide hot, SolvedSide cold) = core.Turn(hotter, colder);
        return new RatingResult.Performance
        {
            Duty = core.Turn(solution.Duty),
            Effectiveness = solution.EffectivenessIn(core),
            Pinch = solution.PinchIn(core, hotter.Outflow.Temperature, colder.Outflow.Temperature),
            Lmtd = Lmtd(core, solution, hotter.Outflow.Temperature, colder.Outflow.Temperature),
            EntropyGeneration = solution.HeatEntropy + (hot.Outflow.Entropy + cold.Outflow.Entropy),
            Hot = hot.ToResult(hasFilm: standsFor is null),
            Cold = cold.ToResult(hasFilm: standsFor is null),
            Air = AirResult.Of(hotter, colder),
            PhaseChangeFlow = solution.Duty / (hot.Side.LatentHeat ?? cold.Side.LatentHeat),
            UA = solution.UA,
            Ntu = solution.Ntu,
            StandsFor = standsFor,
            Core = core,
        };
    }

    /// <summary>The heat transfer alone, by the method that the core's <c>segments</c> asks for.</summary>
    /// <exception cref="SurfaceException">There is no result, for the cause given.</exception>
    public static CoreSolution Solve(Core core, double? guess) => Solve(core, guess, core.Geometry.Exchanger.Segments);

    /// <summary>The same with some number of segments, or with as many as it needs.</summary>
    /// <inheritdoc cref="Solve(Core, double?)"/>
    public static CoreSolution Solve(Core core, double? guess, int? segments)
    {
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        if (!double.IsFinite(core.Qmax))
        {
            throw Overflow();
        }

        CoreSolution solution = segments switch
        {
            _ when !core.IsActive => Lump.Solve(core, guess),
            1 when core.Conduction is null && !core.CanCondense => Lump.Solve(core, guess),
            _ when StillFlow.TrySolveTrickle(core) is { } trickle => trickle,
            null => Refinement.Solve(core),
            int n when DutyMarch.Suits(core) => DutyMarch.Solve(core, n, guess),
            int n => Refinement.Solve(core, n),
        };
        solution = StillFlow.Faded(core, solution);
        solution = core.CanCondense ? core.WetOutlet.Settle(core, solution) : solution;
        return double.IsFinite(solution.Duty + solution.UA + solution.EffectivenessIn(core)) ? solution : throw Overflow();
    }

    /// <summary>
    /// As the streams meet at one end, their difference there is lost in the solver's error, and duty over UA takes over.
    /// </summary>
    private static double Lmtd(Core core, CoreSolution solution, double hotOut, double coldOut)
    {
        // As shares of the inlets' difference.
        const double Lost = 1e-4, Resolved = 2e-3;
        (double hotIn, double coldIn) = (core.Hot.Inflow.Temperature, core.Cold.Inflow.Temperature);
        (double one, double other) = core.Pattern.InletsMeet ? (hotIn - coldIn, hotOut - coldOut) : (hotIn - coldOut, hotOut - coldIn);
        double least = Math.Min(one, other) / core.InletDifference, mean = solution.Duty > 0 ? solution.Duty / solution.UA : 0;
        return least > Lost && Math.Min(one, other) > 0
            ? double.Lerp(mean, Means.Logarithmic(one, other), Means.SmoothStep((least - Lost) / (Resolved - Lost)))
            : mean;
    }

    private static IssueException Overflow() =>
        new(IssueCode.NoValue, "the duty or UA is too large or too small to be a number. Check the sizes, the flows and their units.");
}
