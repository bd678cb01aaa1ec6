namespace HxPlugins.Testing.Checks;

/// <summary>
/// j is Colburn's factor: it has the size of one beside f, and the Nu that follows from it rises with Pr as a real one does.
/// </summary>
internal static class HeatCheck
{
    private const string Remedy = "j is Nu / (Re Pr^(1/3)), which Factors.FromNusselt or a formula file's \"nu\" works out.";

    public static Outcome Run(Specimen specimen)
    {
        double re = specimen.Re.Middle, pr = specimen.TypicalPr;
        if (specimen.SamplesAt([(re, pr)]) is not [var point])
        {
            return Outcome.Pass;
        }

        // By Colburn's analogy j is f / 2 where all friction is skin friction. Form drag only lowers the ratio.
        string where = specimen.Place(re, pr), ratio = Specimen.Show(point.Factors.J / point.Factors.F);
        Outcome size = (point.Factors.J / point.Factors.F) switch
        {
            > 10 => Outcome.Fail($"{where}, j is {ratio} times f, and on a real surface it is less than f. Is it Nu? {Remedy}"),
            > 1.2 => Outcome.Hint($"{where}, j is {ratio} times f, and it is seldom above f / 2. Was Fanning's f divided by 4 again?"),
            _ when point.Nusselt < 0.1 =>
                Outcome.Hint($"{where}, Nu is {Specimen.Show(point.Nusselt)}, which conduction alone would beat. {Remedy}"),
            < 1e-3 => Outcome.Hint($"{where}, j is only {ratio} times f. Is f an Euler number, or f Re?"),
            _ => Outcome.Pass,
        };
        return size.Verdict == Verdict.Pass && !specimen.IsSlow ? WithPrandtl(specimen, re) : size;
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
        string found = $"{specimen.Place(re, pr)}, Nu goes as Pr^{Specimen.Show(power)}";
        return power < -0.15 ? Outcome.Fail($"{found}, and a real one does not fall with Pr. Is j the Stanton number? {Remedy}")
            : power > 0.65 && pr > 1 ? Outcome.Hint($"{found}, which is too steep. Is Pr^(1/3) counted twice? {Remedy}")
            : Outcome.Pass;
    }
}
