using HxPlugins.Hosting.Binding;

namespace HxPlugins.Testing.Checks;

/// <summary>There are ranges to leave, and just outside each the user gets a flagged value or a reasoned refusal.</summary>
internal static class FlagsCheck
{
    private const double Beyond = 0.01;

    public static Outcome Run(Specimen specimen)
    {
        if (!specimen.RangesOf(ValidRange.ReynoldsName).Any())
        {
            return Outcome.Fail("it states no range of Re, so no result is ever flagged. "
                + (specimen.IsFormula ? "Add re to \"ranges\"; an end may be null." : "Add ValidRange.Reynolds; an end may be infinite."));
        }

        Outcome outcome = Outcome.FirstOf(Problems(specimen));
        return outcome.Verdict == Verdict.Pass && !specimen.RangesOf(ValidRange.PrandtlName).Any()
            ? Outcome.Hint("it states no range of Pr, so results for liquid metals and oils are not flagged. "
                + (specimen.IsFormula ? "Add pr to \"ranges\"." : "Add ValidRange.Prandtl."))
            : outcome;
    }

    private static IEnumerable<string?> Problems(Specimen specimen) =>
        JustOutside(specimen, ValidRange.ReynoldsName).Select(re => ProblemAt(specimen, re, specimen.TypicalPr))
            .Concat(JustOutside(specimen, ValidRange.PrandtlName).Select(pr => ProblemAt(specimen, specimen.Re.Middle, pr)))
            .Concat(specimen.AtRangeEnds(Beyond).Where(other => !other.IsInRange)
                .Select(other => ProblemAt(other, other.Re.Middle, other.TypicalPr)));

    private static IEnumerable<double> JustOutside(Specimen specimen, string quantity)
    {
        (double low, double high) = RangeRule.CommonEnds(specimen.RangesOf(quantity));
        return new[] { low * (1 - Beyond), high * (1 + Beyond) }.Where(value => !Interval.IsOpen(value));
    }

    private static string? ProblemAt(Specimen specimen, double re, double pr)
    {
        string what;
        try
        {
            what = $"gave {Specimen.Show(specimen.Surface.Evaluate(re, pr))}";
        }
        catch (SurfaceException)
        {
            return null;
        }
        catch (Exception e)
        {
            what = Faults.Threw(e).TrimEnd('.');
        }

        return specimen.Bound.Evaluate(re, pr).Status == Status.Extrapolated
            ? null
            : $"just outside its ranges, {specimen.Place(re, pr)}, it {what}. " + (specimen.IsFormula
                ? "Narrow the range, or keep the formula positive there with max."
                : "Return the extrapolated value, which the host flags, or throw a SurfaceException that says why there is none.");
    }
}
