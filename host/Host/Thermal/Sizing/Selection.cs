namespace HxPlugins.Hosting.Thermal.Sizing;

/// <summary>Finds the one parameter of a construction at which it meets a target, within the allowed pressure drops.</summary>
/// <remarks>
/// The duty need not rise steadily with a count, since more plates or circuits slow the flow, and some counts cannot be built. So each is
/// tried in turn, from the least. Any other number is stepped through by a factor until the target lies between two steps.
/// </remarks>
internal sealed class Selection(Exchanger exchanger, Inlet hot, Inlet cold, SizingTarget target)
{
    private const double Tolerance = 1e-8, Accepted = 1e-6;

    // Where a parameter has no bounds of its own, in SI.
    private const double Least = 1e-5, Most = 1e4, MostCount = 1000;

    // Where a search for a length starts, in m; and the factor of one step.
    private const double UsualLength = 0.01, Factor = 1.4;

    // How far a search goes on beyond a value that is flagged, and how finely it divides one step.
    private const int FurtherSteps = 8;

    private readonly Goal goal = new(target);
    private readonly NumberParameter sought = exchanger.Construction!.Sought(target.Find!);
    private bool isGoalChecked;

    /// <exception cref="SurfaceException">No value meets the target and the limits.</exception>
    public RatingResult Solve()
    {
        List<Trial> tried = [];
        Trial? found = sought.IsInteger ? FindCount(tried) : FindNumber(tried);
        return found is not null ? Rating.Of(found.Core!) : throw Failure(tried);
    }

    private static Trial? Nearest(List<Trial> tried) =>
        tried.Where(trial => trial.Core is not null).MinBy(trial => Math.Abs(trial.Progress - 1));

    private Trial? FindCount(List<Trial> tried)
    {
        // Far beyond the count that came nearest, none comes nearer.
        (double nearest, double last) = (double.PositiveInfinity, sought.Maximum ?? MostCount);
        for (double count = Math.Ceiling(sought.Minimum ?? 1); count <= last; count++)
        {
            Trial trial = Try(count);
            tried.Add(trial);
            if (trial is { Progress: >= 1 - Tolerance, DropShare: <= 1 })
            {
                return trial;
            }

            if (Math.Max(1 / trial.Progress, trial.DropShare) is var miss && miss < (1 - Accepted) * nearest)
            {
                (nearest, last) = (miss, Math.Min((3 * count) + 25, sought.Maximum ?? MostCount));
            }
        }

        return null;
    }

    /// <summary>Steps outwards both ways from a usual size. Of the values that meet the target, it prefers one with no flag.</summary>
    private Trial? FindNumber(List<Trial> tried)
    {
        double least = Math.Max(sought.Minimum ?? Least, Least), most = Math.Min(sought.Maximum ?? Most, Most);
        double usual = sought.Dimension == Dimension.Length ? UsualLength : Math.Sqrt(least * most);
        tried.Add(Try(Math.Clamp(usual, least, most)));
        (Trial low, Trial high, List<Trial> roots) = (tried[0], tried[0], []);
        for (int left = FurtherSteps; left > 0 && (low.Value > least || high.Value < most); left -= roots.Exists(KeepsLimits) ? 1 : 0)
        {
            if ((Step(ref high, high.Value * Factor, atEdge: false) ?? Step(ref low, low.Value / Factor, atEdge: false)) is { } sound)
            {
                return sound;
            }
        }

        // The target may lie in a peak or a dip between two steps, or at the edge of what can be built.
        if (Nearest(tried) is { Value: var centre })
        {
            Trial edge = Try(Math.Max(centre / Factor, least));
            for (int i = 1 - FurtherSteps; i <= FurtherSteps; i++)
            {
                if (Step(ref edge, centre * Math.Pow(Factor, (double)i / FurtherSteps), atEdge: !roots.Exists(KeepsLimits)) is { } sound)
                {
                    return sound;
                }
            }
        }

        tried.AddRange(roots);
        return roots.Find(KeepsLimits);

        static bool KeepsLimits(Trial trial) => trial.DropShare <= 1 + Accepted;

        // Gives a value that meets the target and the limits with no flag, if the step has passed one.
        Trial? Step(ref Trial last, double value, bool atEdge)
        {
            (Trial from, value) = (last, Math.Clamp(value, least, most));
            if (value == from.Value)
            {
                return null;
            }

            tried.Add(last = Try(value));
            bool canSearch = atEdge || (from.Core is not null && last.Core is not null);
            Trial? root = !canSearch ? null : value > from.Value ? Between(from, last) : Between(last, from);
            roots.AddRange(root is null ? [] : [root]);
            return root is not null && KeepsLimits(root) && Rating.Of(root.Core!).Status == Status.Ok ? root : null;
        }
    }

    /// <summary>The value between two steps that meets the target exactly, or null. It may lie near the end of what can be built.</summary>
    private Trial? Between(Trial before, Trial after)
    {
        // What cannot be built counts as being on the other side of the target from its neighbour that can.
        bool rises = before.Core is null ? after.Progress >= 1 : before.Progress < 1;
        if ((before.Core ?? after.Core) is null || (rises ? after.Progress < 1 : after.Progress >= 1))
        {
            return null;
        }

        double unbuilt = before.Core is null ? -1 : 1;
        var search = new Root(before.Value, after.Value)
        {
            Guess = (before.Value + after.Value) / 2,
            Slope = 1 / after.Value,
            Tolerance = Tolerance,
            MostSteps = 25,
        };
        Trial found = search.Search(value => Try(value) is var trial && trial.Core is null
            ? (unbuilt, trial)
            : (rises ? trial.Progress - 1 : 1 - trial.Progress, trial)).Result;
        return Math.Abs(found.Progress - 1) < Accepted ? found : null;
    }

    private Trial Try(double value)
    {
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        Core core;
        try
        {
            core = new Core(new CoreGeometry(exchanger with { Construction = exchanger.Construction!.With(sought, value) }), hot, cold);
        }
        catch (SurfaceException e)
        {
            return new Trial(value) { Fault = e };
        }

        // A face velocity gives each size another flow, so one size tells nothing of what the others allow.
        if (!isGoalChecked)
        {
            goal.CheckedDuty(core, flowsVary: (hot.FaceVelocity ?? cold.FaceVelocity) is not null);
            isGoalChecked = true;
        }

        try
        {
            CoreSolution solution = Rating.Solve(core, null);
            double measure = goal.Measure(core, solution);
            (double? hotDrop, double? coldDrop) = Hydraulics.DropsOf(core, solution);
            return new Trial(value)
            {
                Core = core,
                Measure = measure,
                Progress = goal.Progress(core, measure),
                HotShare = (hotDrop / target.HotMaxPressureDrop) ?? 0,
                ColdShare = (coldDrop / target.ColdMaxPressureDrop) ?? 0,
            };
        }
        catch (SurfaceException e)
        {
            return new Trial(value) { Fault = e };
        }
    }

    private SurfaceException Failure(List<Trial> tried)
    {
        if (tried.Where(Meets).MinBy(trial => trial.DropShare) is { DropShare: > 1 } nearest)
        {
            SideName side = nearest.HotShare > nearest.ColdShare ? SideName.Hot : SideName.Cold;
            double limit = target.MaxPressureDrop(side)!.Value, drop = limit * nearest.DropShare;
            string binds = $"maxPressureDrop binds: of the cores that meet the target, the nearest has {Show(nearest)} and loses "
                + $"{Units.Show(Math.Round(drop, 1), Dimension.Pressure)}. Raise the limit, or give this side more flow area.";
            return new IssueException(Issue.Beyond(IssueCode.TargetOutOfReach, "maxPressureDrop", limit, drop, binds) with { Side = side });
        }

        if (Nearest(tried) is not { } best)
        {
            // The commonest cause is the one that does not depend on the value.
            return tried.GroupBy(trial => trial.Fault!.Message).MaxBy(same => same.Count())!.First().Fault!;
        }

        if (tried.TrueForAll(trial => trial.Core is null || Math.Abs(trial.Progress - best.Progress) < 1e-3))
        {
            return goal.OutOfReach(
                best.Measure, $"{sought.Name} hardly changes the result from {goal.Show(best.Measure)}. Find another parameter.");
        }

        string most = Units.Show(tried.Max(trial => trial.Value), sought.Dimension);
        return goal.OutOfReach(best.Measure, $"no value of {sought.Name} up to {most} gives {goal.Wanted}; "
            + $"the nearest is {goal.Show(best.Measure)}, with {Show(best)}. Change the target or the other parameters.");

        string Show(Trial trial) => $"{sought.Name} {Units.Show(trial.Value, sought.Dimension)}";

        bool Meets(Trial trial) => trial.Progress >= 1 - Accepted && (sought.IsInteger || trial.Progress <= 1 + Accepted);
    }

    /// <summary>One value, with the core that it gives or the reason that it has none.</summary>
    private sealed record Trial(double Value)
    {
        public Core? Core { get; init; }

        public SurfaceException? Fault { get; init; }

        public double Measure { get; init; }

        public double Progress { get; init; } = double.NaN;

        /// <summary>The side's drop over its limit; 0 if it has none.</summary>
        public double HotShare { get; init; }

        /// <inheritdoc cref="HotShare"/>
        public double ColdShare { get; init; }

        /// <summary>Of the side that is nearer to its limit, or further over it.</summary>
        public double DropShare => Math.Max(HotShare, ColdShare);
    }
}
