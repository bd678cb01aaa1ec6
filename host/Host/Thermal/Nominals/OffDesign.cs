namespace HxPlugins.Hosting.Thermal.Nominals;

/// <summary>An exchanger of which only a data sheet's point is known. It is rated as two films and a wall, each of 1 m2.</summary>
/// <remarks>With their shares s of 1 / UA at the point, UA0 / UA = sh h0 / h + sc h0 / h + sw.</remarks>
internal sealed class OffDesign
{
    private const double GasShare = 0.8, Tolerance = 1e-7;

    // A film of no resistance, or with no flow, is only nearly so.
    private const double Least = 1e-12;

    // The standard deviation of ln (sh / sc), where the shares are not given.
    private const double OfShares = 0.7;

    private const int MostSteps = 50;

    private readonly Exchanger exchanger, films;
    private readonly ScaledSide hot, cold;
    private readonly List<Issue> doubts;
    private readonly double ua, hotShare, coldShare, inletDifference, duty, wetFraction;
    private Func<Core, RatingResult>? rate;

    private OffDesign(Exchanger exchanger, Nominal nominal, SizingTarget target)
    {
        this.exchanger = exchanger;
        if (nominal.Hot.ResistanceShare + nominal.Cold.ResistanceShare > 1 + 1e-9)
        {
            throw Inputs.Problem("resistanceShare", "the two sides' resistanceShare add up to more than 1. Lower one.");
        }

        // The shares depend on the outlets, and a wet point's outlets on the shares.
        (hotShare, coldShare) = (0.5, 0.5);
        RatingResult met = Size(nominal, target);
        (hotShare, coldShare) = SharesOf(SidesOf(nominal, met));
        met = met.Value.Core.CanCondense
            ? Size(nominal, target)
            : Films(met.UA, nominal.Hot.PressureDrop, nominal.Cold.PressureDrop).Rate(nominal.Hot.Inlet, nominal.Cold.Inlet);
        (hot, cold) = SidesOf(nominal, met);
        (duty, wetFraction) = (met.Duty, met.WetFraction ?? 0);
        Core core = met.Value.Core;
        doubts = NominalPoint.Doubts(nominal, met, Rating.Solve(core, null));
        (ua, inletDifference) = (met.UA, core.Turn(core.InletDifference));
        films = Films(ua, null, null);
    }

    /// <summary>The same duty with the hot film's share at either end of its band.</summary>
    private OffDesign[] WithOtherShares => field ??=
    [
        .. from direction in (int[])[-1, 1]
           let odds = hotShare / coldShare * Math.Exp(direction * Band.Reach * OfShares)
           let point = exchanger.Nominal! with { Duty = duty, Hot = hot.Given with { ResistanceShare = odds / (1 + odds) } }
           select Of(exchanger with { Nominal = point }),
    ];

    /// <exception cref="SurfaceException">The exchanger or its point is impossible.</exception>
    public static OffDesign Of(Exchanger exchanger)
    {
        CoreRules.Check(exchanger);
        return NominalPoint.At(exchanger.Nominal!, hasSurfaces: false, target => new OffDesign(exchanger, exchanger.Nominal!, target));
    }

    /// <exception cref="SurfaceException">There is no result, for the cause given.</exception>
    public RatingResult Rate(Inlet hotIn, Inlet coldIn) => Rating.Again(new Core(films.Geometry, hotIn, coldIn), rate ??= Rate);

    /// <exception cref="SurfaceException">There is no result at one end.</exception>
    public RatingBands BandsOf(RatingResult rated)
    {
        (Inlet hotIn, Inlet coldIn) = rated.Value.Core.Turn(rated.Value.Core.Hot.Inlet, rated.Value.Core.Cold.Inlet);
        Solved at = Solve(hotIn, coldIn, 1);
        ((double hotH, double hotDrop), (double coldH, double coldDrop)) = (hot.SpreadAt(at.Hot), cold.SpreadAt(at.Cold));
        double hotNow = hotShare / Math.Max(at.Hot.H, Least), coldNow = coldShare / Math.Max(at.Cold.H, Least);
        double whole = hotNow + coldNow + Math.Max(0, 1 - hotShare - coldShare);
        bool areGuessed = (hot.Given.ResistanceShare ?? cold.Given.ResistanceShare) is null;
        double wetNow = at.Solution.Condensate.WetFraction;

        // The shares also decide how cold a wet surface is, which only rating the sheet again with other shares can tell.
        Solved[] others = areGuessed && wetNow + wetFraction > 0 ? [.. WithOtherShares.Select(other => other.Solve(hotIn, coldIn, 1))] : [];
        double ofShares = areGuessed && others is [] ? OfShares * ((hotNow * coldShare) - (coldNow * hotShare)) : 0;
        double reach = Band.Reach * double.Hypot(double.Hypot(hotNow * hotH, coldNow * coldH), ofShares) / whole;
        Solved[] ends = [Solve(hotIn, coldIn, Math.Exp(-reach)), Solve(hotIn, coldIn, Math.Exp(reach))];
        return new RatingBands
        {
            Duty = Across(end => end.Core.Turn(end.Solution.Duty)),
            UA = Across(end => end.Solution.UA),
            HotPressureDrop = Drop(rated.Hot.PressureDrop, hotDrop, hotIn, hot),
            ColdPressureDrop = Drop(rated.Cold.PressureDrop, coldDrop, coldIn, cold),
        };

        Band Across(Func<Solved, double> of)
        {
            double value = of(at);
            double[] byFilms = [0, .. ends.Select(end => of(end) - value)], byShares = [0, .. others.Select(end => of(end) - value)];
            return new Band(value - double.Hypot(byFilms.Min(), byShares.Min()), value + double.Hypot(byFilms.Max(), byShares.Max()));
        }

        // Wet fins have up to twice the friction of dry ones.
        Band? Drop(double? drop, double spread, Inlet now, ScaledSide side)
        {
            double wetter = (now.Humidity ?? side.Given.Inlet.Humidity) is null ? 0 : Math.Log((1 + wetNow) / (1 + wetFraction));
            return drop is not { } value ? null : Band.Between(
                value * Math.Exp(-double.Hypot(Band.Reach * spread, Math.Min(0, wetter))),
                value * Math.Exp(double.Hypot(Band.Reach * spread, Math.Max(0, wetter))));
        }
    }

    private RatingResult Rate(Core core)
    {
        Solved solved = Solve(core);
        SolvedSide hotter = new(core, solved.Solution, isHot: true), colder = new(core, solved.Solution, isHot: false);
        Issue[] issues = Rating.IssuesOf(hotter, colder, isSized: false);
        (Issue? ofHot, Issue? ofCold) = (hot.IssueAt(solved.Hot), cold.IssueAt(solved.Cold));
        if (doubts.Count > 0 || (ofHot ?? ofCold) is not null)
        {
            issues = [.. issues, .. doubts, .. new[] { ofHot, ofCold }.OfType<Issue>()];
        }

        return new RatingResult(exchanger, Rating.PerformanceOf(hotter, colder, this), issues);
    }

    private static (ScaledSide Hot, ScaledSide Cold) SidesOf(Nominal nominal, RatingResult met)
    {
        (Side hot, Side cold) = met.Value.Core.Turn(met.Value.Core.Hot, met.Value.Core.Cold);
        return (new(nominal.Hot, hot, met.Hot.OutletTemperature), new(nominal.Cold, cold, met.Cold.OutletTemperature));
    }

    private static (double Hot, double Cold) SharesOf((ScaledSide Hot, ScaledSide Cold) sides)
    {
        (ScaledSide hot, ScaledSide cold) = sides;
        double usual = hot.IsGas != cold.IsGas ? (hot.IsGas ? GasShare : 1 - GasShare)
            : hot.IsSaturated || cold.IsSaturated ? 0.5
            : cold.Merit / (hot.Merit + cold.Merit);
        double share = hot.Given.ResistanceShare ?? (1 - cold.Given.ResistanceShare) ?? usual;
        return (share, cold.Given.ResistanceShare ?? 1 - share);
    }

    private RatingResult Size(Nominal nominal, SizingTarget target)
    {
        var search = new SizeSearch(nominal.Hot.Inlet, nominal.Cold.Inlet, target);
        return search.Rate(search.Find(Sought.UA, ua => Films(ua, nominal.Hot.PressureDrop, nominal.Cold.PressureDrop)));
    }

    /// <summary>The core that has some UA while both films are as at the point.</summary>
    private Exchanger Films(double ua, double? hotDrop, double? coldDrop)
    {
        return new Exchanger(exchanger.Arrangement, Film(exchanger.Hot, hotShare, hotDrop), Film(exchanger.Cold, coldShare, coldDrop))
        {
            Segments = exchanger.Segments,
            WallResistance = Math.Max(0, 1 - hotShare - coldShare) / ua,
        };

        CoreSide Film(CoreSide side, double share, double? drop) =>
            new() { H = ua / Math.Max(share, Least), Area = 1, Passes = side.Passes, PressureDrop = drop };
    }

    private Solved Solve(Inlet hotIn, Inlet coldIn, double timesUA) =>
        Solve(new Core(Films(timesUA * ua, null, null).Geometry, hotIn, coldIn));

    /// <summary>
    /// Scales the sides of a new core. That depends on the outlets, which are found by repeating; the first guess is exact at the point.
    /// </summary>
    private Solved Solve(Core core)
    {
        (Side hotSide, Side coldSide) = core.Turn(core.Hot, core.Cold);
        if (hotSide.Inlet.IsSaturated != hot.IsSaturated || coldSide.Inlet.IsSaturated != cold.IsSaturated)
        {
            throw Inputs.Problem("nominal", "a side is at saturation at only one of the two points. Make it so at both.");
        }

        (double first, double second) = (hotSide.Inflow.Temperature, coldSide.Inflow.Temperature);
        double scale = (first - second) / inletDifference;
        Span<double> outlets = [first + (scale * hot.Change), second + (scale * cold.Change)];
        Anderson mixing = core.Take((outlets.Length, Depth: 2), static (_, shape) => new Anderson(shape.Length, shape.Depth));
        mixing.Restart();
        for (int i = 0; i < MostSteps; i++)
        {
            (ScaledSide.State h, ScaledSide.State c) = (hot.At(hotSide, Within(outlets[0])), cold.At(coldSide, Within(outlets[1])));
            hotSide.Scale(Math.Max(h.H * exchanger.Hot.HFactor, Least), h.Drop * exchanger.Hot.FrictionFactor);
            coldSide.Scale(Math.Max(c.H * exchanger.Cold.HFactor, Least), c.Drop * exchanger.Cold.FrictionFactor);
            CoreSolution solution = Rating.Solve(core, null);
            (double hotOut, double coldOut) = core.Turn(
                Hydraulics.OutflowOf(core.Hot, solution, true).Temperature, Hydraulics.OutflowOf(core.Cold, solution, false).Temperature);
            ReadOnlySpan<double> step = [hotOut - outlets[0], coldOut - outlets[1]];
            if (Math.Abs(step[0]) + Math.Abs(step[1]) <= Tolerance * (1 + core.InletDifference))
            {
                return new Solved(core, solution, h, c);
            }

            mixing.Advance(outlets, step);
        }

        throw new IssueException(
            IssueCode.NotConverged, "the properties change too sharply to scale from the nominal point. Describe the hardware.");

        // Throttling may take a stream a little beyond the inlets.
        double Within(double outlet) => Math.Clamp(outlet, 0.8 * Math.Min(first, second), 1.2 * Math.Max(first, second));
    }

    private readonly record struct Solved(Core Core, CoreSolution Solution, ScaledSide.State Hot, ScaledSide.State Cold);
}
