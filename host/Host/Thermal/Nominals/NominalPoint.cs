namespace HxPlugins.Hosting.Thermal.Nominals;

/// <summary>What both uses of a data sheet's point share: its checks, its target, and the doubts that it leaves.</summary>
internal static class NominalPoint
{
    private const double MostMisfit = 0.02, LeastSensitivity = 0.1;

    /// <summary>Does something at the point, and says so in any error.</summary>
    /// <exception cref="SurfaceException">The point is impossible.</exception>
    public static T At<T>(Nominal nominal, bool hasSurfaces, Func<SizingTarget, T> find)
    {
        try
        {
            new GivenKeys(null, []).With(nominal, NominalKeys.Own);
            foreach (SideName name in (SideName[])[SideName.Hot, SideName.Cold])
            {
                CoreRules.CheckNominalSide(new GivenKeys(name, []).With(nominal.SideOf(name), NominalKeys.OfSide), hasSurfaces);
            }

            return find(TargetsOf(nominal).FirstOrDefault() ?? throw Inputs.Problem("duty", CoreRules.NoNominalTarget));
        }
        catch (SurfaceException e)
        {
            throw new IssueException(Said(Issue.Of(e)));
        }
    }

    /// <summary>The issues that every rating inherits from the point, given the core that meets it.</summary>
    public static List<Issue> Doubts(Nominal nominal, RatingResult met, CoreSolution solution)
    {
        Core core = met.Value.Core;
        List<Issue> doubts =
        [
            .. met.Issues.Where(issue => issue.Code is IssueCode.PhaseChange or IssueCode.Condensation or IssueCode.FluidRange
                || issue is { Code: IssueCode.ModelRange, Quantity: ValidRange.ReynoldsName or ValidRange.PrandtlName }),
        ];
        double sensitivity = solution.DutyChange(core, 1.01) / 0.01;
        if (sensitivity < LeastSensitivity)
        {
            const string Message =
                "the core is so near its limit that 1 % of the duty would move ua by over 10 %. Use a point with larger flows";
            doubts.Add(Issue.Beyond(IssueCode.Calibration, "sensitivity", sensitivity, LeastSensitivity, Message));
        }

        foreach (Goal other in TargetsOf(nominal).Skip(1).Select(target => new Goal(target)))
        {
            double measure = other.Measure(core, solution), misfit = Math.Abs((1 / other.Progress(core, measure)) - 1);
            string message = $"{other.Wanted} disagrees with the rest by {FlagLimits.Percent(misfit)} of the duty, which gives "
                + $"{other.Show(measure)}. Check the flows, the fluids and the temperatures, or leave it out";
            doubts.AddRange(misfit > MostMisfit ? [Issue.Beyond(IssueCode.Calibration, other.Name, misfit, MostMisfit, message)] : []);
        }

        return doubts.ConvertAll(Said);
    }

    private static Issue Said(Issue issue) => issue with { Message = $"at the nominal point, {issue.Message}" };

    private static List<SizingTarget> TargetsOf(Nominal nominal) =>
    [
        .. new[]
        {
            nominal.Duty is { } duty ? SizingTarget.Duty(duty) : null,
            nominal.Effectiveness is { } effectiveness ? SizingTarget.Effectiveness(effectiveness) : null,
            nominal.Hot.OutletTemperature is { } hot ? SizingTarget.OutletTemperature(SideName.Hot, hot) : null,
            nominal.Cold.OutletTemperature is { } cold ? SizingTarget.OutletTemperature(SideName.Cold, cold) : null,
        }.OfType<SizingTarget>(),
    ];
}
