namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>Reduces one run. It undoes, step for step, what rating a core in one segment does.</summary>
internal sealed class RunReduction
{
    private const double InfiniteH = 1e30;

    // To judge whether two sides can be taken as equal: a usual exponent of Re, and the difference in h that is let pass.
    private const double UsualExponent = 0.6;
    private const double Alike = 1.1;

    private readonly Rig rig;
    private readonly RigRun run;

    /// <exception cref="SurfaceException">No core could give these readings.</exception>
    public RunReduction(Rig rig, RigRun run, DutySource source)
    {
        this.rig = rig;
        this.run = run;
        Balance = run.IsIsothermal ? null : HeatBalance.Of(Isobaric(run, rig.TestsHot), rig.Pattern, source);
        Tested = SideOf(rig.TestsHot, rig.Tested);
        Other = run.IsIsothermal ? null : SideOf(!rig.TestsHot, rig.Other);

        MeasuredSide SideOf(bool isHot, SideGeometry? geometry) =>
            new(isHot ? SideName.Hot : SideName.Cold, isHot ? run.Hot : run.Cold, geometry, Balance);
    }

    /// <summary>Null in a run without heat, as is <see cref="Other"/>.</summary>
    public HeatBalance? Balance { get; }

    public MeasuredSide Tested { get; }

    public MeasuredSide? Other { get; }

    /// <param name="otherResistance">What a Wilson plot found for this run, in K/W.</param>
    /// <exception cref="SurfaceException">The readings leave nothing for the tested side.</exception>
    public RunResults Results(double? otherResistance)
    {
        double? h = Other is null || rig.Method is null ? null : TestedH(otherResistance);
        WallCorrection general = h is null ? WallCorrection.None : Tested.Correction(h.Value);
        (bool hasF, bool hasJ) = rig.Tested.Surface?.OwnCorrections ?? default;
        var correction = new WallCorrection(hasF ? 1 : general.Friction, hasJ ? 1 : general.Heat);
        double re = Tested.Re, pr = Tested.Bulk.Prandtl;
        double? nu = h * rig.Tested.HydraulicDiameter / Tested.Bulk.Conductivity / correction.Heat;
        return new RunResults
        {
            Re = re,
            Pr = pr,
            F = Friction() / correction.Friction,
            J = nu / (re * Math.Cbrt(pr)),
            Nu = nu,
            H = h,
            U = Balance?.UA / rig.Tested.Area,
            Balance = Balance,
            WallTemperature = h is null ? null : Tested.WallTemperature(h.Value),
            ViscosityRatio = h is null || !rig.KeepsViscosityRatio ? null : Tested.WallFor(h.Value).ViscosityRatio,
        };
    }

    /// <summary>Reasons not to trust the results.</summary>
    public Issue[] Issues(RunResults results)
    {
        var issues = new IssueList();
        Tested.AddIssues(issues);
        if (results.WallTemperature is { } wall)
        {
            (CheckedFluid fluid, double bulk) = (Tested.Reading.Fluid, Tested.Reading.Mean);
            issues.Add(fluid.IssueAtWall(wall, bulk) ?? fluid.IssueBetween(bulk, wall), Tested.Side.Name);
        }

        if (Other is null)
        {
            return issues.ToArray();
        }

        issues.Add(MeanPropertyCheck.IssueOf(rig, Tested, Other, Balance!, results), Tested.Side.Name);
        Other.AddIssues(issues);
        if (rig.Method == OtherSideMethod.Known && rig.Other!.Surface is not null)
        {
            Film film = OtherModelled().Film;
            film.AddIssues(issues, Other.Side.Name);
            film.Advise(issues, Other.Side.Name);
        }

        if (Math.Abs(Balance!.Imbalance) > rig.BalanceLimit)
        {
            string message = $"the two streams' heats differ by more than balanceLimit, {Wording.Number(100 * rig.BalanceLimit)} %. "
                + "Check the readings and the insulation";
            issues.Add(Issue.Beyond(IssueCode.InvalidInput, "heatBalance", Math.Abs(Balance.Imbalance), rig.BalanceLimit, message));
        }

        if (rig is { Method: OtherSideMethod.Equal, Exponent: null } && Likeness(UsualExponent) is > Alike or < 1 / Alike)
        {
            const string Message = "the sides' flows or properties differ too much for one h: give the exponent of Re, to allow for that";
            issues.Add(Inputs.Invalid("exponent", Message));
        }

        return issues.ToArray();
    }

    /// <summary>Only the tested side's drop is measured.</summary>
    private static RigRun Isobaric(RigRun run, bool testsHot) => testsHot
        ? run with { Hot = run.Hot.WithoutThrottling(run.PressureDrop) }
        : run with { Cold = run.Cold.WithoutThrottling(run.PressureDrop) };

    private (Film Film, double H) OtherModelled() =>
        Other!.Modelled(Balance!.UA, rig.Pattern.DecayOfDifference(Other.Capacity / Tested.Capacity));

    private double? Friction()
    {
        if (run.PressureDrop is not { } drop)
        {
            return null;
        }

        var hydraulics = new Hydraulics(Tested.Side);
        if (hydraulics.IsBeyondGas(Tested.Reading.Out, drop))
        {
            throw new SurfaceException("pressureDrop is more than the gas's inlet pressure. Give the side its absolute pressure.");
        }

        double ends = hydraulics.Ends(Tested.Reading.Out, drop).Drop;
        if (!(drop > ends))
        {
            throw new SurfaceException(
                $"entrance, exit and acceleration take {Wording.Number(ends)} Pa, which leaves none of pressureDrop "
                + "for friction. Check the losses and the reading.");
        }

        return (drop - ends) / hydraulics.PerFriction(Tested.Reading.Mean, drop);
    }

    private double TestedH(double? otherResistance)
    {
        if (rig.Method == OtherSideMethod.Equal)
        {
            return SolveH(h => rig.Other!.Resistance(EqualH(h)));
        }

        double known = otherResistance ?? rig.Other!.Resistance(run.OtherScale * (rig.Other.GivenH ?? OtherModelled().H));
        return SolveH(_ => known);
    }

    /// <summary>The other side's h, if it follows the same law as the tested one.</summary>
    private double EqualH(double h) => rig.Exponent is { } exponent
        ? Other!.Corrected(h / Tested.Correction(h).Heat * Likeness(exponent))
        : h;

    private double Likeness(double exponent) => Math.Pow(Other!.Re / Tested.Re, exponent) * Other.HPerNusselt / Tested.HPerNusselt;

    /// <summary>Muzychka 1999, eq. 5.19. It is solved for 1 / h, in which it is linear but for the fins.</summary>
    private double SolveH(Func<double, double> otherResistance)
    {
        double ua = Balance!.UA, most = rig.Tested.Area / ua, taken = Share(InfiniteH);
        if (!(taken < 1))
        {
            throw new SurfaceException(
                $"the other side, the wall and fouling make {Wording.Number(Math.Round(100 * taken))} % of the measured "
                + $"resistance (UA is {Wording.Number(ua)} W/K), which leaves none for the tested side. Check them, and the readings.");
        }

        var search = new Root(0, most) { Guess = most * (1 - taken), Slope = 1 / most, Tolerance = 1e-13 };
        return search.Find("h", inverse => (Share(1 / inverse) - 1, 1 / inverse));

        double Share(double h) => ua * (rig.Tested.Resistance(h) + rig.WallResistance + otherResistance(h));
    }
}
