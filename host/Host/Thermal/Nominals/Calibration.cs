using System.Runtime.CompilerServices;

namespace HxPlugins.Hosting.Thermal.Nominals;

/// <summary>
/// The factors with which a core's surfaces meet a data sheet's point: one on h for both sides, and one on each side's f.
/// </summary>
internal sealed class Calibration
{
    private const double Tolerance = 1e-8, Accepted = 1e-6, WidestLog = 7, UsualH = 2, UsualFriction = 4;

    // A search tries many cores against one point.
    private static readonly ConditionalWeakTable<Nominal, Calibration> Latest = [];

    private readonly Exchanger basis;
    private readonly Nominal nominal;

    private Calibration(Exchanger basis, Nominal nominal, SizingTarget target)
    {
        (this.basis, this.nominal) = (basis, nominal);
        (var plain, var goal) = (new Core(basis.Geometry, nominal.Hot.Inlet, nominal.Cold.Inlet), new Goal(target));
        goal.CheckedDuty(plain);

        // A real gas's duty depends a little on its drop.
        Core core = plain;
        for (int round = 0; round < (plain.Throttles ? 3 : 1); round++)
        {
            (core, CoreSolution solution) = FindH(core, goal);
            core = core.With(side => side with { FrictionFactor = FindFriction(side, solution, side == core.Hot) });
        }

        CoreSolution met = Rating.Solve(core, null);
        (Hot, Cold) = core.Turn(PointOf(new SolvedSide(core, met, isHot: true)), PointOf(new SolvedSide(core, met, isHot: false)));
        List<Issue> doubts = NominalPoint.Doubts(nominal, Rating.Of(core, met, isSized: false), met);
        doubts.AddRange(Unusual("hFactor", HFactor = core.Hot.HFactor, UsualH, null));
        doubts.AddRange(Unusual("frictionFactor", Hot.FrictionFactor, UsualFriction, SideName.Hot));
        doubts.AddRange(Unusual("frictionFactor", Cold.FrictionFactor, UsualFriction, SideName.Cold));
        Doubts = doubts;
    }

    public double HFactor { get; }

    public Point Hot { get; }

    public Point Cold { get; }

    public IReadOnlyList<Issue> Doubts { get; }

    /// <exception cref="SurfaceException">The point is impossible, or no factors meet it.</exception>
    public static Calibration Of(Exchanger exchanger, Nominal nominal)
    {
        Exchanger basis = exchanger with
        {
            Nominal = null,
            Construction = nominal.Construction ?? exchanger.Construction,
            Hot = Plain(exchanger.Hot, nominal.Hot),
            Cold = Plain(exchanger.Cold, nominal.Cold),
        };
        if (!Latest.TryGetValue(nominal, out Calibration? known) || known.basis != basis)
        {
            Latest.AddOrUpdate(
                nominal, known = NominalPoint.At(nominal, hasSurfaces: true, target => new Calibration(basis, nominal, target)));
        }

        return known;

        static CoreSide Plain(CoreSide side, NominalSide point) =>
            side with { HFactor = 1, FrictionFactor = 1, Fouling = point?.Fouling ?? side.Fouling };
    }

    public Point SideOf(SideName side) => side == SideName.Hot ? Hot : Cold;

    /// <summary>Whether a construction has other sizes than the sheet's.</summary>
    public bool IsOfAnother(Construction? construction) =>
        construction != basis.Construction && construction?.ToString() != basis.Construction?.ToString();

    private static (Core Core, CoreSolution Solution) FindH(Core core, Goal goal)
    {
        var search =
            new Root(-WidestLog, WidestLog) { Guess = Math.Log(core.Hot.HFactor), Slope = 0.4, Tolerance = Tolerance, MostSteps = 40 };
        (Core found, CoreSolution solution, double measure) = search.Search(log =>
        {
            Core trial = core.With(side => side with { HFactor = Math.Exp(log) });
            CoreSolution solved = Rating.Solve(trial, null);
            double reached = goal.Measure(trial, solved);
            return (goal.Progress(trial, reached) - 1, (trial, solved, reached));
        }).Result;
        return Math.Abs(goal.Progress(found, measure) - 1) < Accepted ? (found, solution) : throw goal.OutOfReach(
            measure, $"no hFactor gives {goal.Wanted}; the nearest is {goal.Show(measure)}. Check the point against the sizes and the "
                + "fouling.");
    }

    private static Issue[] Unusual(string name, double factor, double usual, SideName? side) => Math.Max(factor, 1 / factor) > usual
        ?
        [
            Issue.Beyond(IssueCode.Calibration, name, factor, factor > 1 ? usual : 1 / usual,
                Invariant($"the nominal point needs its {name} at {factor:G3}, outside {1 / usual} to {usual}. ")
                + "Check that the sizes and the units are those of its hardware") with { Side = side },
        ]
        : [];

    private Point PointOf(SolvedSide side) => new(
        side.Side.FrictionFactor, nominal.SideOf(side.Side.Name).PressureDrop is not null, side.MeanRe, side.Sensitivity,
        side.Solution.Condensate.WetFraction, side.WetFraction, side.Side.Geometry?.Surface);

    private double FindFriction(Side side, CoreSolution solution, bool isHot)
    {
        if (nominal.SideOf(side.Name).PressureDrop is not { } wanted)
        {
            return 1;
        }

        if (!side.HasSurface)
        {
            const string Message =
                "this side has no model to calibrate. Move its pressureDrop to the exchanger's side, with pressureDropFlow.";
            throw Inputs.Problem(NominalKeys.PressureDrop.Name, Message, side.Name);
        }

        var search = new Root(0, Math.Exp(WidestLog)) { Guess = side.FrictionFactor, Slope = 1, Tolerance = Tolerance / 10 };
        (double factor, double drop) =
            search.Search(x => DropWith(x) is var reached ? ((reached / wanted) - 1, (x, reached)) : default).Result;
        if (Math.Abs((drop / wanted) - 1) < Accepted)
        {
            return factor;
        }

        string message = $"no frictionFactor gives this pressureDrop; the nearest is {Units.Show(drop, Dimension.Pressure)}. "
            + "Check it against the ports and the connections.";
        Issue missed = Issue.Beyond(IssueCode.TargetOutOfReach, NominalKeys.PressureDrop.Name, wanted, drop, message);
        throw new IssueException(missed with { Side = side.Name });

        double DropWith(double x) => Hydraulics.DropOrInfinity(side with { FrictionFactor = x }, solution, isHot);
    }

    /// <summary>One side at the point.</summary>
    /// <param name="FrictionFactor">What was found.</param>
    /// <param name="HasDrop">Whether the sheet gives its drop.</param>
    /// <param name="Re">Its mean.</param>
    /// <param name="Sensitivity">d ln UA / d ln h.</param>
    /// <param name="CoreWetFraction">Of the air's surface, whichever side that is.</param>
    /// <param name="WetFraction">Of its own surface.</param>
    /// <param name="Surface">Null if it has no model.</param>
    public readonly record struct Point(
        double FrictionFactor, bool HasDrop, double Re, double Sensitivity, double CoreWetFraction, double WetFraction,
        BoundSurface? Surface);
}
