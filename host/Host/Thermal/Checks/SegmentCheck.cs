namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>Whether the number of segments that the user chose is enough.</summary>
internal static class SegmentCheck
{
    // One segment's error is only estimated, so it is flagged somewhat early.
    private const double Caution = 0.75;

    // A drop counts as at least this share of its friction, and a corrected drop as at least this share of the first. Both only keep the
    // estimate finite where the drop passes through zero.
    private const double LeastOfFriction = 1.0 / 3, LeastOfDrop = 0.2;

    private const string Remedy = "Leave out segments, to have as many as the answer needs";

    /// <exception cref="SurfaceException">The result is impossible.</exception>
    public static Issue? IssueOf(FlagLimits limits, SolvedSide hot, SolvedSide cold)
    {
        (Core core, CoreSolution solution) = (hot.Core, hot.Solution);
        if (core.Geometry.Exchanger.Segments is not { } segments || !core.IsActive || solution.Issue is not null)
        {
            return null;
        }

        if (solution.Stations.Length > 1)
        {
            CoreSolution converged = StillFlow.Faded(core, StillFlow.TrySolveTrickle(core) ?? Refinement.Solve(core));
            var deviation = new Deviation(solution.Duty, solution.Stations, converged.Duty, converged.Stations);
            double latent = (converged.Condensate.Flow - solution.Condensate.Flow)
                * Psychrometrics.VapourEnthalpy(Psychrometrics.Freezing) / solution.Duty;
            if (Math.Abs(latent) > limits.Duty)
            {
                string message =
                    $"with segments: {segments}, the latent heat is off by about {FlagLimits.Percent(latent)} of the duty. {Remedy}";
                return Issue.Beyond(IssueCode.TooFewSegments, "dutyError", Math.Abs(latent), limits.Duty, message);
            }

            return Judge(limits, segments, deviation, hot, cold, 1) ?? (DutyMarch.Suits(core) ? null : converged.Issue);
        }

        if (solution.Duty == 0 && core.Throttles)
        {
            return new Issue(IssueCode.TooFewSegments, $"one segment leaves out the heat that throttling draws. {Remedy}");
        }

        if (core.Hot.Inflow.CpVaries(solution.HotOut) || core.Cold.Inflow.CpVaries(solution.ColdOut))
        {
            // A core that is merely long enough to reach its limit is not a cross.
            const string Problem = "cp varies too much along the core for one mean value";
            return DutySteps.Cross(core, solution.Duty * (1 - 1e-6))
                ? throw new IssueException(IssueCode.TooFewSegments, $"{Problem}, which gives a temperature cross. {Remedy}.")
                : new Issue(IssueCode.TooFewSegments, $"{Problem}. {Remedy}");
        }

        return Judge(limits, segments, LumpError.Estimate(core, solution, hot.Outflow, cold.Outflow), hot, cold, Caution);
    }

    private static Issue? Judge(FlagLimits limits, int segments, Deviation deviation, SolvedSide hot, SolvedSide cold, double caution)
    {
        double drop = Math.Max(InDrop(hot, deviation.HotFriction), InDrop(cold, deviation.ColdFriction));
        (string what, string quantity, double change, double limit) = Math.Abs(deviation.Duty) / limits.Duty > drop / FlagLimits.Drop
            ? ("the duty", "dutyError", Math.Abs(deviation.Duty), limits.Duty)
            : ("a pressure drop", "pressureDropError", drop, FlagLimits.Drop);
        if (!(change > caution * limit))
        {
            return null;
        }

        string verb = caution < 1 ? "may be" : "is";
        string message = $"with segments: {segments}, {what} {verb} off by about {FlagLimits.Describe(change)}. {Remedy}";
        return Issue.Beyond(IssueCode.TooFewSegments, quantity, change, caution * limit, message);
    }

    /// <summary>
    /// A cooled gas regains pressure as it slows, so an error in its friction is a larger share of its drop. Where the two all but cancel,
    /// no share of the drop means anything.
    /// </summary>
    private static double InDrop(SolvedSide side, double frictionError)
    {
        if (frictionError == 0)
        {
            return 0;
        }

        double friction = side.Solution.MeanGradient(side.IsHot) * side.Side.Geometry!.TravelLength;
        double drop = Math.Max(Math.Abs(side.Outflow.Drop!.Value), LeastOfFriction * friction), share = friction / drop;
        return Math.Abs(frictionError) * share / Math.Clamp(1 + (frictionError * share), LeastOfDrop, 1);
    }
}
