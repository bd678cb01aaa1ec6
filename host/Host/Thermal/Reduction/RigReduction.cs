namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>
/// Reduces the runs of one rig. Uncertainties are the root sum of squares of each reading's effect (Muzychka 1999, appendix D), and an
/// effect is found by moving that reading and reducing again, so that it counts by every route: through the Wilson plot too.
/// </summary>
internal sealed class RigReduction
{
    private readonly Rig rig;
    private readonly List<Entry> entries;
    private readonly string? wilsonProblem;
    private readonly double wilsonVariance;

    public RigReduction(Rig rig)
    {
        this.rig = rig;
        entries = [.. rig.Runs.Select(Measure)];
        if (rig.Method != OtherSideMethod.Wilson)
        {
            return;
        }

        Entry[] heated = [.. entries.Where(entry => entry.Reduction?.Balance is not null)];
        try
        {
            Wilson = new WilsonPlot(rig, [.. heated.Select(entry => entry.Reduction!)]);
            foreach ((int index, Entry entry) in heated.Index())
            {
                entry.Shifts = [.. entry.Moves.Select(move => (Wilson.Shift(index, move.Up) - Wilson.Shift(index, move.Down)) / 2)];
                wilsonVariance += entry.Shifts.Sum(shift => shift * shift);
            }
        }
        catch (SurfaceException e)
        {
            (Wilson, wilsonProblem) = (null, e.Message);
        }
    }

    public WilsonPlot? Wilson { get; }

    public IEnumerable<ReducedRun> Runs => entries.Select(Reduce);

    private Entry Measure(RigRun run)
    {
        try
        {
            if (run.Problem is { } problem)
            {
                return new Entry(run.Line, null, problem, []);
            }

            // Were the smaller stream chosen afresh, a tiny move could switch streams and look like a vast effect.
            var reduction = new RunReduction(rig, run, rig.DutyFrom);
            DutySource source = reduction.Balance?.Source ?? rig.DutyFrom;
            return new(run.Line, reduction, null, [.. rig.Instruments.Perturb(run).Select(move => (Moved(move.Up), Moved(move.Down)))]);

            RunReduction Moved(RigRun moved) => new(rig, moved, source);
        }
        catch (SurfaceException e)
        {
            return new Entry(run.Line, null, e.Message, []);
        }
    }

    private ReducedRun Reduce(Entry entry)
    {
        try
        {
            if ((entry.Problem ?? (entry.Reduction!.Balance is null ? null : wilsonProblem)) is { } problem)
            {
                return ReducedRun.Error(rig, entry.Line, problem);
            }

            RunResults results = Results(entry.Reduction!, 0);
            return new ReducedRun(rig, entry.Line, entry.Reduction!.Issues(results))
            {
                Results = results,
                Effects = rig.Instruments.AreGiven ? Effects(entry) : null,
                Wilson = Wilson,
                WilsonPoint = results.Balance is null ? null : Wilson?.PointOf(entry.Reduction),
            };
        }
        catch (SurfaceException e)
        {
            return ReducedRun.Error(rig, entry.Line, e.Message);
        }
    }

    private RunResults Results(RunReduction reduction, double shift) => reduction.Results(Wilson?.ResistanceIn(reduction, shift));

    private List<(RunResults Up, RunResults Down)> Effects(Entry entry)
    {
        List<(RunResults Up, RunResults Down)> effects =
        [
            .. from move in entry.Moves.Index()
               let shift = entry.Shifts.ElementAtOrDefault(move.Index)
               select (Results(move.Item.Up, shift), Results(move.Item.Down, -shift)),
        ];

        // The readings of all other runs reach this one only through the fitted resistance.
        if (Wilson is not null)
        {
            double others = Math.Sqrt(Math.Max(0, wilsonVariance - entry.Shifts.Sum(shift => shift * shift)));
            effects.Add((Results(entry.Reduction!, others), Results(entry.Reduction!, -others)));
        }

        return effects;
    }

    /// <summary>A run with its readings as taken, and with each moved up and down in turn.</summary>
    private sealed record Entry(long Line, RunReduction? Reduction, string? Problem, (RunReduction Up, RunReduction Down)[] Moves)
    {
        /// <summary>How far each move up shifts the resistance that a Wilson plot finds.</summary>
        public double[] Shifts { get; set; } = [];
    }
}
