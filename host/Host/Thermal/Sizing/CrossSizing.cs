namespace HxPlugins.Hosting.Thermal.Sizing;

/// <summary>
/// Sizes a core within allowed pressure drops. For trial flow areas it finds the length that meets the target, and then widens or
/// narrows each side by what its drop asks for. A narrower core is a smaller one, so the answer uses up what is allowed.
/// </summary>
/// <remarks>
/// Streams that run along each other have one length, so their flow areas keep their proportion and only the tighter limit binds.
/// In crossflow each side has a length of its own, and both limits bind, unless a length is fixed.
/// </remarks>
internal sealed class CrossSizing
{
    private const int MostSteps = 60;
    private const double Tolerance = 1e-6;

    // At a fixed duty the drop goes as the flow area to the power -2 in laminar flow, and nearly -3 in turbulent.
    private const double DropPower = 2.5;

    // How many velocity heads a usual core loses, for the first guess.
    private const double UsualLoss = 30;

    // The search is in ln(area) above the least that it tries, since it takes its resolution from the upper end. It reaches this far
    // to either side of the first guess.
    private const double Reach = 8;

    // The share of its inlet pressure that a side without a limit may lose, where nothing else sets its size.
    private const double UsualDropShare = 0.1;

    private static readonly Root AcrossTheFlow =
        new(0, 2 * Reach) { Guess = Reach, Slope = DropPower, Tolerance = Tolerance, MostSteps = MostSteps };

    private readonly SizingTarget target;
    private readonly SizeSearch search;
    private readonly CoreShape shape;
    private readonly double[] firstGuess;
    private readonly double freePressure;
    private readonly double? givenArea;

    /// <exception cref="SurfaceException">The limits cannot be used with this exchanger.</exception>
    public CrossSizing(Exchanger exchanger, Inlet hot, Inlet cold, SizingTarget target, SizeSearch search)
    {
        (this.target, this.search) = (target, search);
        shape = new CoreShape(exchanger, target);
        firstGuess = [.. shape.Free.Select(side => Math.Log(FirstArea(side, side == SideName.Hot ? hot : cold, exchanger)))];
        freePressure = (shape.Free[0] == SideName.Hot ? hot : cold).Pressure;
        givenArea = new SideLayout(shape.Free[0], exchanger).FlowArea(null);
    }

    /// <exception cref="SurfaceException">No core meets the target within the limits.</exception>
    public RatingResult Solve()
    {
        try
        {
            return search.Rate(firstGuess.Length == 1 ? FindOneArea() : FindBothAreas());
        }
        catch (IssueException e) when (e.Issue.Code == IssueCode.TargetOutOfReach && shape.HasFixedDepth
            && target.MaxPressureDrop(shape.Free[0].Other()) is { } limit)
        {
            try
            {
                return SolveWithSlack(limit);
            }
            catch (SurfaceException)
            {
                // The first search tells best how near a core can come.
                throw new IssueException(e.Issue);
            }
        }
    }

    /// <summary>
    /// At a fixed depth, the face area sets both the duty and that side's drop, so no core may meet the target and the limit exactly.
    /// The face is then as large as the more demanding of the two needs, and the free side's own drop sets its flow area.
    /// </summary>
    private RatingResult SolveWithSlack(double limit)
    {
        (SideName free, SideName deep) = (shape.Free[0], shape.Free[0].Other());
        double? ownLimit = target.MaxPressureDrop(free);
        (Exchanger sized, bool isOversized) =
            ownLimit is null && givenArea is { } kept ? LongEnough([kept]) : AcrossTheFlow.Find("the flow area", TryArea);
        string oversized = $"the {deep.Word()} side's limit sets the size, so the core does more than its target. Make that side shallower";
        string unlimited =
            $"nothing sets the {free.Word()} side's flow area, so it is allowed a tenth of its pressure. Give it a maxPressureDrop";
        return search.Rate(sized)
            .With(isOversized ? new Issue(IssueCode.LooseSize, oversized) : null)
            .With(ownLimit is null && givenArea is null ? new Issue(IssueCode.LooseSize, unlimited) : null);

        (double Residual, (Exchanger, bool)) TryArea(double x)
        {
            (Exchanger Sized, bool) found = LongEnough([Math.Exp(firstGuess[0] + x - Reach)]);
            return (-LnOverLimit(DropOf(found.Sized, free), ownLimit ?? UsualDropShare * freePressure), found);
        }

        (Exchanger, bool IsOversized) LongEnough(double[] flowArea)
        {
            Exchanger exact = shape.Size(search, flowArea);
            var longer = new Root(0, Reach) { Guess = 0, Slope = 1.5, Tolerance = Tolerance };
            return DropOf(exact, deep) <= limit ? (exact, false) : longer.Find("the length", x =>
            {
                Exchanger core = shape.Crossed(flowArea, exact.SideOf(free).Length!.Value * Math.Exp(x));
                return (-LnOverLimit(DropOf(core, deep), limit), (core, true));
            });
        }

        double? DropOf(Exchanger core, SideName side) => side == SideName.Hot ? search.DropsOf(core).Hot : search.DropsOf(core).Cold;
    }

    // A cooled gas may regain more pressure than it loses.
    private static double LnOverLimit(double? drop, double? limit) =>
        drop / limit is { } share ? Math.Log(Math.Max(share, 1e-9)) : double.NegativeInfinity;

    private Exchanger FindOneArea()
    {
        Trial found = AcrossTheFlow.Search(x => Rank(Try([firstGuess[0] + x - Reach]))).Result;
        if (found.Choked is { } choked)
        {
            throw choked;
        }

        if (Math.Abs(found.Tightest) <= Tolerance)
        {
            return found.Sized;
        }

        SideName side = found.Hot > found.Cold ? SideName.Hot : SideName.Cold;
        double limit = target.MaxPressureDrop(side)!.Value, nearest = limit * Math.Exp(found.Tightest);
        string message = $"no core that meets the target has this drop; the nearest is {Units.Show(nearest, Dimension.Pressure)}. "
            + (nearest > limit ? "Raise maxPressureDrop, or shorten the side." : "Limit the other side's drop too.");
        throw new IssueException(Issue.Beyond(IssueCode.TargetOutOfReach, "maxPressureDrop", limit, nearest, message) with { Side = side });

        // In crossflow a wider side makes the other longer, so if that one chokes the trial was too wide.
        (double, Trial) Rank(Trial trial) => (trial.Choked?.Issue.Side is { } at && !shape.IsRelieved(at) ? 1 : -trial.Tightest, trial);
    }

    private Exchanger FindBothAreas()
    {
        double[] logAreas = [.. firstGuess];
        var mixing = new Anderson(logAreas.Length, depth: logAreas.Length);
        for (int i = 0; i < MostSteps; i++)
        {
            Trial trial = Try(logAreas);
            double miss = Math.Max(Math.Abs(trial.Hot), Math.Abs(trial.Cold));
            if (miss <= Tolerance)
            {
                return trial.Sized;
            }

            // Far from the answer the drops follow no one power, and mixing would be misled.
            if (miss > 0.5)
            {
                mixing.Restart();
            }

            mixing.Advance(logAreas, [Math.Clamp(trial.Hot / DropPower, -1, 1), Math.Clamp(trial.Cold / DropPower, -1, 1)]);
        }

        throw new IssueException(
            IssueCode.NotConverged, "the search for the size across the flow did not converge. Check maxPressureDrop.");
    }

    private double FirstArea(SideName name, Inlet inlet, Exchanger exchanger)
    {
        if ((inlet.Problem ?? Inputs.Positive("massFlow", Math.Abs(inlet.MassFlow))) is { } problem)
        {
            throw new IssueException(problem with { Side = name });
        }

        double density = new CheckedFluid(inlet.Fluid, inlet.Pressure).At(inlet.Temperature).Density;
        double drop = Math.Min(target.MaxPressureDrop(name) ?? double.PositiveInfinity, inlet.Pressure / 4);
        return Math.Abs(inlet.MassFlow) * exchanger.SideOf(name).Passes / Math.Sqrt(2 * density * drop / UsualLoss);
    }

    private Trial Try(double[] logAreas)
    {
        Exchanger sized = shape.Size(search, Array.ConvertAll(logAreas, Math.Exp));
        try
        {
            (double? hot, double? cold) = search.DropsOf(sized);
            return new Trial(sized, LnOverLimit(hot, target.HotMaxPressureDrop), LnOverLimit(cold, target.ColdMaxPressureDrop), null);
        }
        catch (IssueException e) when (e.Issue.Code == IssueCode.Choked)
        {
            return e.Issue.Side == SideName.Hot ? new Trial(sized, 1, 0, e) : new Trial(sized, 0, 1, e);
        }
    }

    /// <summary>A core that meets the target.</summary>
    /// <param name="Sized">The core.</param>
    /// <param name="Hot">The logarithm of that side's drop over its limit.</param>
    /// <param name="Cold">Likewise.</param>
    /// <param name="Choked">Why the drops are not known, if they are not.</param>
    private readonly record struct Trial(Exchanger Sized, double Hot, double Cold, IssueException? Choked)
    {
        public double Tightest => Math.Max(Hot, Cold);
    }
}
