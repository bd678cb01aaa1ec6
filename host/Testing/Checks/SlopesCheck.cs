namespace HxPlugins.Testing.Checks;

/// <summary>
/// A surface that gives its own slopes gives those of its f and j. Wrong ones slow a simulator's Newton solver, or stop it.
/// </summary>
internal static class SlopesCheck
{
    private const double Step = 1e-3, Tolerance = 0.01;

    public static Outcome Run(Specimen specimen)
    {
        Func<double, double, Slopes> slopes = specimen.Surface.EvaluateSlopes;
        return slopes.Method.DeclaringType == typeof(Surface)
            ? Outcome.Pass
            : Outcome.FirstOf(specimen.Scatter(specimen.IsSlow ? 2 : 20).Select(point => ProblemAt(specimen, point)));
    }

    private static string? ProblemAt(Specimen specimen, EvaluatedPoint point)
    {
        (double re, double pr, Factors here) = point;
        if (specimen.SamplesAt([(re * Math.Exp(-Step), pr), (re * Math.Exp(Step), pr)]) is not [var (_, _, below), var (_, _, above)])
        {
            return null;
        }

        Slopes given = specimen.Surface.EvaluateSlopes(re, pr);
        return Compare("f", given.F, below.F, here.F, above.F) ?? Compare("j", given.J, below.J, here.J, above.J);

        // Beside a jump or a kink, the slope of either side will do.
        string? Compare(string name, double slope, double before, double at, double after)
        {
            double left = Math.Log(at / before) / Step, right = Math.Log(after / at) / Step;
            return slope >= Math.Min(left, right) - Tolerance && slope <= Math.Max(left, right) + Tolerance
                ? null
                : $"{specimen.Place(re, pr)}, EvaluateSlopes gives {Specimen.Show(slope)} for {name}, but d ln {name} / d ln Re is "
                    + $"{Specimen.Show((left + right) / 2)}. Correct it, or remove the override.";
        }
    }
}
