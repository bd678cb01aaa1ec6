namespace HxPlugins.Hosting.Thermal.Sizing;

/// <summary>Finds the one size, a length or UA, at which a core meets a target. It works in the logarithm of the size.</summary>
internal sealed class SizeSearch(Inlet hot, Inlet cold, SizingTarget target)
{
    // The default solver is itself good to about 1e-9, and one segment to 1e-11.
    private const double Tolerance = 1e-8, LumpTolerance = 1e-13, Accepted = 1e-6;

    // Enough to close a bracket on a jump, where each trial may be slow.
    private const int MostSolves = 60;

    private readonly Goal goal = new(target);
    private double? duty;
    private double? latest;
    private SurfaceException? fault;

    /// <summary>Sizes an exchanger and rates the core that was found.</summary>
    /// <exception cref="SurfaceException">No size meets the target.</exception>
    public static RatingResult Solve(Exchanger exchanger, Inlet hot, Inlet cold, SizingTarget target)
    {
        if ((hot.FaceVelocity ?? cold.FaceVelocity) is not null && !FacesAreFixed())
        {
            const string Message = "the face of a general core changes as it is sized. Give massFlow or volumeFlow, or use a construction.";
            throw Inputs.Problem(SideKeys.FaceVelocity.Name, Message);
        }

        var search = new SizeSearch(hot, cold, target);
        if ((target.HotMaxPressureDrop ?? target.ColdMaxPressureDrop) is not null)
        {
            RatingResult sized = new CrossSizing(exchanger, hot, cold, target, search).Solve();
            return sized.With(search.RoundingIssue(sized.Exchanger));
        }

        bool seeksUA = !exchanger.Hot.HasFilm && !exchanger.Cold.HasFilm;
        return search.Rate(seeksUA ? search.Find(Sought.UA, ua => exchanger with { UA = ua }) : search.FindLength(exchanger));

        bool FacesAreFixed() => (target.HotMaxPressureDrop ?? target.ColdMaxPressureDrop) is null
            && (hot.FaceVelocity is null || exchanger.Hot.FrontalArea is not null)
            && (cold.FaceVelocity is null || exchanger.Cold.FrontalArea is not null);
    }

    /// <summary>Gives every side that lacks a length the one that meets the target.</summary>
    /// <exception cref="SurfaceException">No length does.</exception>
    public Exchanger FindLength(Exchanger exchanger)
    {
        // A surface's own length is given up only if nothing else is left to find. The result is then flagged if it has another.
        SideLayout hotSide = new(SideName.Hot, exchanger), coldSide = new(SideName.Cold, exchanger);
        (bool ofHot, bool ofCold) = hotSide.LacksLength || coldSide.LacksLength
            ? (hotSide.LacksLength, coldSide.LacksLength)
            : (hotSide.HasNoGivenLength, coldSide.HasNoGivenLength);

        return Find(Sought.Length, length => exchanger with
        {
            Hot = ofHot ? exchanger.Hot with { Length = length } : exchanger.Hot,
            Cold = ofCold ? exchanger.Cold with { Length = length } : exchanger.Cold,
        });
    }

    /// <summary>One segment finds the size roughly and cheaply, and the core's own method then finishes from there.</summary>
    /// <exception cref="SurfaceException">No size meets the target.</exception>
    public Exchanger Find(Sought sought, Func<double, Exchanger> exchangerOf)
    {
        double widest = Math.Log(sought.Most / sought.Least), start = latest ?? widest / 2;
        Core first = CoreOf(exchangerOf(SizeOf(start)));
        duty ??= goal.CheckedDuty(first);
        fault = null;
        if (first.Pattern.HasPeak)
        {
            // Beyond its peak a larger core does worse.
            var peak = new Root(0, widest) { Guess = start, Slope = 1, Tolerance = 1e-4 };
            widest = peak.FindOrEnd("the best size", x => Try(x, isLump: true) is { Solution: { } s } trial
                ? (Math.Log(s.Ntu / trial.Core!.Pattern.BestNtu(s.Capacities)), x)
                : (double.PositiveInfinity, x));
        }

        // A search that does not converge leaves a trial that misses the target, and that is refused below.
        var rough = new Root(0, widest) { Guess = start, Slope = 1, Tolerance = LumpTolerance };
        Trial found = rough.Search(x => Rank(Try(x, isLump: true))).Result;
        if (first.CanCondense && !(Math.Abs(found.Progress - 1) < Accepted && found.Solution!.Ntu < 10))
        {
            // One segment is dry, and may never reach what a wet core does.
            found = Try(start, isLump: true);
        }

        if (first.Geometry.Exchanger.Segments != 1 || first.Conduction is not null || first.CanCondense)
        {
            double slope = found.Solution is null ? 1 : Math.Log(1 + found.Solution.DutyChange(found.Core!, 1.01)) / Math.Log(1.01);
            bool isMarched = first.Geometry.Exchanger.Segments is not null && DutyMarch.Suits(first);
            double tolerance = isMarched ? Tolerances.Fine : Tolerance;
            var search = new Root(0, widest) { Guess = found.LogSize, Slope = slope, Tolerance = tolerance, MostSteps = MostSolves };
            found = search.Search(x => Rank(Try(x, isLump: false))).Result;
        }

        if (!(Math.Abs(found.Progress - 1) < Accepted))
        {
            string beyond = fault is null ? "Change the target or the other sizes." : $"At another size, {fault.Message}";
            throw found.Solution is null ? fault! : goal.OutOfReach(
                found.Measure,
                $"no {sought.Name} from {Show(sought.Least)} to {Show(sought.Most)} gives {goal.Wanted}; "
                    + $"the nearest is {goal.Show(found.Measure)}. {beyond}");
        }

        // Only a core of large NTU, or one whose other side limits it, can be at its limit.
        if (Math.Abs(Try(found.LogSize + 1, isLump: true).Progress - Try(found.LogSize, isLump: true).Progress) < Goal.Nearness
            && Math.Abs(Try(found.LogSize + 1, isLump: false).Progress - found.Progress) < Goal.Nearness)
        {
            throw goal.OutOfReach(found.Measure, $"{goal.Wanted} is what an endless core gives, so it fixes no size. Ask for less.");
        }

        latest = found.LogSize;
        return found.Core!.Geometry.Exchanger;

        double SizeOf(double logSize) => sought.Least * Math.Exp(logSize);

        string Show(double size) => Units.Show(size, sought.Dimension);

        Trial Try(double logSize, bool isLump) => this.Try(logSize, () => exchangerOf(SizeOf(logSize)), isLump);
    }

    /// <exception cref="SurfaceException">There is no result, for the cause given.</exception>
    public RatingResult Rate(Exchanger sized) => Rating.Of(new Core(new CoreGeometry(sized), hot, cold), duty);

    /// <summary>The pressure drops of a core that may not fit its headers.</summary>
    /// <exception cref="SurfaceException">A gas would choke.</exception>
    public (double? Hot, double? Cold) DropsOf(Exchanger sized)
    {
        Core core = CoreOf(sized);
        return Hydraulics.DropsOf(core, Rating.Solve(core, duty));
    }

    private static (double Residual, Trial Trial) Rank(Trial trial) => (Math.Log(Math.Max(trial.Progress, double.Epsilon)), trial);

    /// <summary>More channels than were found slow the flow, so the core that is built may fall short.</summary>
    private Issue? RoundingIssue(Exchanger sized)
    {
        Exchanger whole = sized with { Hot = RoundedUp(sized.Hot), Cold = RoundedUp(sized.Cold) };
        if (whole == sized || Try(0, () => whole, isLump: false) is not { Progress: < 1 - FlagLimits.UsualDuty } trial)
        {
            return null;
        }

        string message = $"with its channels and layers rounded up, the core gives {goal.Show(trial.Measure)} and misses its target. "
            + "Give it those whole numbers, and size it without maxPressureDrop";
        return Issue.Beyond(IssueCode.FractionalCount, goal.Name, trial.Measure, target.Value, message);

        static CoreSide RoundedUp(CoreSide side) => side with { Channels = Ceiling(side.Channels), Layers = Ceiling(side.Layers) };

        static double? Ceiling(double? count) => count is { } real ? Math.Ceiling(real * (1 - Accepted)) : null;
    }

    private Core CoreOf(Exchanger exchanger) => new(new CoreGeometry(exchanger, isTrial: true), hot, cold);

    /// <summary>A size at which there is no result counts as too large, since that is where gases choke and models give out.</summary>
    private Trial Try(double logSize, Func<Exchanger> exchanger, bool isLump)
    {
        try
        {
            Core core = CoreOf(exchanger());
            CoreSolution solution = isLump ? Lump.Solve(core, duty) : Rating.Solve(core, duty);
            double measure = goal.Measure(core, solution);
            return new Trial(logSize, core, solution, measure, goal.Progress(core, measure));
        }
        catch (SurfaceException e)
        {
            fault = e;
            return new Trial(logSize, null, null, double.NaN, double.PositiveInfinity);
        }
    }

    private readonly record struct Trial(double LogSize, Core? Core, CoreSolution? Solution, double Measure, double Progress);
}
