namespace HxPlugins.Testing.Checks;

/// <summary>
/// j is Colburn's factor: it has the size of one beside f, and the Nu that follows from it rises with Pr as a real one does.
/// </summary>
internal static class HeatCheck
{
    private const string Arithmetic = "Check each exponent and its sign, and that no ln stands for log10 or the reverse.";

    public static Outcome Run(Specimen specimen)
    {
        double re = specimen.Re.Middle, pr = specimen.TypicalPr;
        if (specimen.SamplesAt([(re, pr)]) is not [var point])
        {
            return Outcome.Pass;
        }

        // By Colburn's analogy j is f / 2 where all friction is skin friction. Form drag only lowers the ratio.
        string where = specimen.Place(re, pr), ratio = Specimen.Show(point.Factors.J / point.Factors.F), remedy = RemedyFor(specimen);
        Outcome size = (point.Factors.J / point.Factors.F) switch
        {
            > 10 => Outcome.Fail($"{where}, j is {ratio} times f, and on a real surface it is less than f. Is it Nu? {remedy}"),
            > 1.2 => Outcome.Hint($"{where}, j is {ratio} times f, and it is seldom above f / 2. Was Fanning's f divided by 4 again?"),
            _ when point.Nusselt < 0.1 =>
                Outcome.Hint($"{where}, Nu is {Specimen.Show(point.Nusselt)}, which conduction alone would beat. {remedy}"),
            < 1e-3 => Outcome.Hint($"{where}, j is only {ratio} times f. Is f an Euler number, or f Re?"),
            _ => Outcome.Pass,
        };
        return size.Verdict == Verdict.Pass && !specimen.IsSlow ? Outcome.WorstOf(WithPrandtl(specimen, re), WithReynolds(specimen)) : size;
    }

    private static string RemedyFor(Specimen specimen) =>
        $"j is Nu / (Re Pr^(1/3)), which {(specimen.IsFormula ? "the key \"nu\"" : "Factors.FromNusselt")} works out.";

    private static string ArithmeticOf(Specimen specimen) => specimen.IsFormula ? Arithmetic : $"{Arithmetic} In C#, 1 / 4 is 0.";

    /// <summary>f rises with Re only in transition, and what adds much friction to a turbulent duct adds heat transfer too.</summary>
    private static Outcome WithReynolds(Specimen specimen)
    {
        EvaluatedPoint[] points = specimen.SamplesAt(specimen.Re.Spread(5).Select(re => (re, specimen.TypicalPr)));
        if (specimen.Re.High < 3 * specimen.Re.Low || points.Length < 2)
        {
            return Outcome.Pass;
        }

        bool rises = points.Zip(points[1..], (a, b) => b.Factors.F > a.Factors.F * Math.Pow(b.Re / a.Re, 0.08)).All(step => step);
        EvaluatedPoint[] turbulent = Array.FindAll(points, point => point.Re >= 1e4);
        bool isWasted = turbulent.Length > 1 && Array.TrueForAll(turbulent, point =>
            point.Factors.F / FanningCheck.SmoothTubeF(point.Re) > 6
            && point.Factors.J / FanningCheck.SmoothTubeF(point.Re) is > 0.4 and < 0.65);
        return rises ? Outcome.Hint($"f rises with Re all through its range, and a real one falls or levels off. {ArithmeticOf(specimen)}")
            : isWasted ? Outcome.Hint($"j is that of a smooth tube, but f is over six times as high. {ArithmeticOf(specimen)}")
            : Outcome.Pass;
    }

    /// <summary>
    /// Nu goes as Pr^0 in developed laminar flow, and at most as about Pr^0.6 on a rough wall. Only a liquid metal's is steeper.
    /// </summary>
    private static Outcome WithPrandtl(Specimen specimen, double re)
    {
        double pr = Math.Min(Math.Max(7, specimen.Pr.Low), specimen.Pr.High);
        if (specimen.SamplesAt([(re, pr / 1.2), (re, pr)]) is not [var lower, var upper])
        {
            return Outcome.Pass;
        }

        double power = Math.Log(upper.Nusselt / lower.Nusselt) / Math.Log(1.2);
        // Adding 0 keeps a power that rounds to zero from being shown as -0.
        string found = $"{specimen.Place(re, pr)}, Nu goes as Pr^{Specimen.Show(Math.Round(power, 3) + 0)}";
        return power < -0.15
            ? Outcome.Fail($"{found}, and a real one does not fall with Pr. Is j the Stanton number? {RemedyFor(specimen)}")
            : power > 0.65 && pr > 1 ? Outcome.Hint($"{found}, which is too steep. Is Pr^(1/3) counted twice? {RemedyFor(specimen)}")
            : power < 0.05 && pr > 1 && re > 1e4
                ? Outcome.Hint($"{found}, and in turbulent flow it rises with Pr. {ArithmeticOf(specimen)}")
            : Outcome.Pass;
    }
}
