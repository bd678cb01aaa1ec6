namespace HxPlugins.Hosting.Thermal.Sizing;

/// <summary>A sizing target as the search sees it: how far a core has come towards it, and whether the inlets allow it at all.</summary>
internal sealed class Goal(SizingTarget target)
{
    // A target this near to what an infinite core gives fixes no size: the last digit of an inlet would double it.
    public const double Nearness = 1e-6;

    // Throttling can take a duty somewhat beyond what the inlets' own pressures allow.
    private const double ThrottlingSlack = 0.1;

    public string Name => target.Kind switch
    {
        TargetKind.Duty => "duty",
        TargetKind.Effectiveness => "effectiveness",
        TargetKind.Pinch => "pinch",
        _ => "outletTemperature",
    };

    /// <summary>"a duty of 5 kW".</summary>
    public string Wanted => target.Kind switch
    {
        TargetKind.Duty => "a duty",
        TargetKind.Effectiveness => "an effectiveness",
        TargetKind.Pinch => "a pinch",
        _ => $"a {target.OutletOf!.Value.Word()} outlet",
    } + $" of {Show(target.Value)}";

    public string Show(double value) => Units.Show(value, target.Kind switch
    {
        TargetKind.Duty => Dimension.Power,
        TargetKind.Effectiveness => Dimension.None,
        _ => Dimension.Temperature,
    });

    /// <summary>The target's own quantity in a solved core.</summary>
    /// <exception cref="SurfaceException">A real gas would choke.</exception>
    public double Measure(Core core, CoreSolution solution)
    {
        return target.Kind switch
        {
            TargetKind.Duty => core.Turn(solution.Duty),
            TargetKind.Effectiveness => solution.EffectivenessIn(core),
            TargetKind.Pinch => solution.PinchIn(core, Outlet(true), Outlet(false))!.Value,
            _ => Outlet(IsOfHotter(core)),
        };

        double Outlet(bool isHot) => core.SideOf(isHot) is { Throttles: true } side
            ? Hydraulics.OutflowOf(side, solution, isHot).Temperature
            : isHot ? solution.HotOut : solution.ColdOut;
    }

    /// <summary>0 for no core at all, and 1 at the target.</summary>
    public double Progress(Core core, double measure) => (measure - WithoutCore(core)) / (target.Value - WithoutCore(core));

    /// <summary>The duty that meets the target if no stream is throttled.</summary>
    /// <param name="core">A core of any size.</param>
    /// <param name="flowsVary">Whether other sizes have other flows, so that a temperature cross in this one proves nothing.</param>
    /// <exception cref="SurfaceException">The inlets do not allow it, whatever the core.</exception>
    public double CheckedDuty(Core core, bool flowsVary = false)
    {
        if (Inputs.Finite(Name, target.Value) is { } problem)
        {
            throw new IssueException(problem);
        }

        if (target.Kind == TargetKind.Pinch && core.Pattern.Overall is null)
        {
            throw Inputs.Problem(Name, "the streams cross or turn, so the core has no one pinch. Size it for an outlet temperature.");
        }

        if (core.Hot.Inflow.MassFlow == 0 || core.Cold.Inflow.MassFlow == 0)
        {
            throw OutOfReach(WithoutCore(core), "a stream stands still, so no core passes any heat. Give both sides a flow.");
        }

        double duty = DutyFor(core);
        if (!(duty > 0) && target.Value == WithoutCore(core))
        {
            throw OutOfReach(target.Value, $"{Wanted} needs no core. Give another.");
        }

        if (!(duty > 0) || core.InletDifference == 0)
        {
            throw OutOfReach(WithoutCore(core), target.Kind == TargetKind.Duty
                ? $"{Wanted} would need a temperature cross: the side that is to give the heat does not enter the hotter. "
                    + "Check the inlets, and the duty's sign."
                : $"{Wanted} would need heat to pass from the colder stream to the hotter, since with no core at all it is "
                    + $"{Show(WithoutCore(core))}. Check the inlets and the target.");
        }

        // The duty alone does not fix the temperature of air that may condense.
        if (!flowsVary && !core.CanCondense && DutySteps.Cross(core, duty * (1 + Nearness - (core.Throttles ? ThrottlingSlack : 0))))
        {
            throw BeyondCross(core);
        }

        return Math.Min(duty, core.Qmax);
    }

    public IssueException OutOfReach(double limit, string message) =>
        new(Issue.Beyond(IssueCode.TargetOutOfReach, Name, target.Value, limit, message));

    private static double DutyAtPinch(Core core, double pinch)
    {
        var search = new Root(0, core.Qmax) { Guess = core.Qmax / 2, Slope = core.InletDifference / core.Qmax, Tolerance = 1e-10 };
        DutySteps survey = DutySteps.Survey(core);

        // Beyond Qmax the outlets stay at the other inlets, so the least pinch that can be sought is just above 0.
        pinch = Math.Max(pinch, 1e-9);
        return core.Qmax == 0 ? 0 : search.FindOrEnd("the greatest duty", duty => (pinch - survey.MoveTo(duty).Pinch, duty));
    }

    private bool IsOfHotter(Core core) => target.OutletOf == core.Hot.Name;

    private double WithoutCore(Core core) => target.Kind switch
    {
        TargetKind.Duty or TargetKind.Effectiveness => 0,
        TargetKind.Pinch => core.InletDifference,
        _ => (IsOfHotter(core) ? core.Hot : core.Cold).Inflow.Temperature,
    };

    /// <summary>It is negative if heat would pass the wrong way, and may be more than Qmax.</summary>
    private double DutyFor(Core core)
    {
        (Inflow hot, Inflow cold, double value) = (core.Hot.Inflow, core.Cold.Inflow, target.Value);
        double change = value * core.InletDifference;
        return target.Kind switch
        {
            TargetKind.Duty => core.Turn(value),
            TargetKind.Effectiveness => Math.Min(Heat(hot, -change), Heat(cold, change)) * Math.Sign(value),
            TargetKind.Pinch => value >= core.InletDifference ? 0 : value <= 0 ? double.MaxValue / 2 : DutyAtPinch(core, value),
            _ when IsOfHotter(core) => Heat(hot, value - hot.Temperature) * Math.Sign(hot.Temperature - value),
            _ => Heat(cold, value - cold.Temperature) * Math.Sign(value - cold.Temperature),
        };

        // A fluid is asked for nothing beyond the inlets' temperatures.
        double Heat(Inflow stream, double by) =>
            Math.Abs(by) * stream.Capacity(Math.Clamp(stream.Temperature + by, cold.Temperature, hot.Temperature));
    }

    private IssueException BeyondCross(Core core)
    {
        CoreSolution endless = DutySteps.Of(core).MoveTo(DutyAtPinch(core, 0)).ToSolution(0, []);
        double limit = target.Kind switch
        {
            TargetKind.Pinch => 0,
            TargetKind.Outlet => IsOfHotter(core) ? endless.HotOut : endless.ColdOut,
            _ => Measure(core, endless),
        };
        bool isFloor = limit < WithoutCore(core);
        return OutOfReach(limit, $"{Wanted} would need a temperature cross: these inlets allow {(isFloor ? "more" : "less")} than "
            + $"{Show(limit)}. Change the target, or a flow.");
    }
}
