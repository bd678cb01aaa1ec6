namespace HxPlugins.Testing.Checks;

/// <summary>
/// Looks for Darcy's friction factor, which is four times Fanning's. An enhanced surface may honestly have any f, so only
/// the signature of a plain duct counts: the textbook values of Darcy's f Re, or the smooth tube's f with the smooth tube's j.
/// </summary>
internal static class FanningCheck
{
    /// <summary>Darcy's f Re for the equilateral triangle, the square, the circle and parallel plates.</summary>
    private static readonly double[] DarcyProducts = [160.0 / 3, 56.908, 64, 96];

    public static Outcome Run(Specimen specimen)
    {
        EvaluatedPoint[] laminar = SamplesIn(specimen, specimen.Re.Low, Math.Min(4 * specimen.Re.Low, 2300));
        double start = Math.Max(specimen.Re.Low, Math.Min(1e4, specimen.Re.High / 2));
        EvaluatedPoint[] turbulent = SamplesIn(specimen, Math.Max(start, 3000), 10 * start);
        Outcome outcome = Outcome.WorstOf(Laminar(laminar, Growth(specimen)), Turbulent(turbulent, specimen.Surface.Passage));
        if (outcome.Verdict == Verdict.Pass)
        {
            return outcome;
        }

        bool vouchedFor = specimen.Model.Description.Warnings.Any(text => text.Contains("Fanning", StringComparison.OrdinalIgnoreCase));
        (string remedy, string warnings) = specimen.IsFormula
            ? ("Darcy's f goes under the key \"darcy\", and \"fanning\" is a quarter of it.", "\"warnings\"")
            : ("f must be Fanning's, a quarter of Darcy's.", "the model's Warnings");
        return outcome.Verdict == Verdict.Hint || vouchedFor
            ? Outcome.Hint($"{outcome.Message} {remedy}")
            : Outcome.Fail($"{outcome.Message} {remedy} If f is right, say so in {warnings}, with the word Fanning.");
    }

    /// <summary>
    /// How f Re grows up to Re 1000, even beyond the range; null for a slow solver. A plain duct's stays as it is, but for its entrance.
    /// Behind a spacer or in a foam, form drag soon outgrows the friction of creeping flow, which may happen to be four times a duct's.
    /// </summary>
    private static double? Growth(Specimen specimen) => specimen switch
    {
        { IsSlow: true } => null,
        { Re.Low: < 1000 and var low, TypicalPr: var pr } when specimen.SamplesAt([(low, pr), (1000, pr)]) is [var a, var b] =>
            b.Factors.F * b.Re / (a.Factors.F * a.Re),
        _ => 1,
    };

    private static Outcome Laminar(EvaluatedPoint[] samples, double? growth)
    {
        double[] products = [.. samples.Select(sample => sample.Factors.F * sample.Re)];
        double darcy = Array.Find(DarcyProducts, known => AllNear(products, known, 0.01));
        if (darcy > 0 && growth is (null or < 1.6))
        {
            return Outcome.Fail($"in laminar flow f Re is {Wording.Number(darcy)}, which is Darcy's value for a plain duct.");
        }

        // The ranges of plain ducts of any shape, from the triangle to parallel plates.
        bool plainDuct = growth < 1.3 && products is [> 48 and < 100, ..] && AllNear(products, products[0], 0.02)
            && samples.All(sample => sample.Nusselt is > 2.4 and < 8.3);
        return plainDuct
            ? Outcome.Hint("in laminar flow Nu is that of a plain duct, but f Re is about four times as high.")
            : Outcome.Pass;
    }

    private static Outcome Turbulent(EvaluatedPoint[] samples, Passage? passage)
    {
        // By Colburn's analogy a smooth tube has j = f / 2. One that really had four times the friction would transfer far more heat.
        // A wavy or cut fin need not, since much of its friction is form drag, and its f may pass through four times a tube's.
        double[] friction = [.. samples.Select(sample => sample.Factors.F / SmoothTubeF(sample.Re))];
        double[] heat = [.. samples.Select(sample => sample.Factors.J / (SmoothTubeF(sample.Re) / 2))];
        if (passage?.Fin is null && AllNear(friction, 4, 0.12) && AllNear(heat, 1, 0.35))
        {
            return Outcome.Fail("in turbulent flow j is that of a smooth tube, but f is four times as high.");
        }

        return AllNear(friction, 4, 0.04) && (passage?.Fin is null || samples[^1].Re > 1e4)
            ? Outcome.Hint("in turbulent flow f is Darcy's for a smooth tube.")
            : Outcome.Pass;
    }

    /// <summary>Filonenko's equation, in Fanning's form.</summary>
    public static double SmoothTubeF(double re) => Math.Pow((1.58 * Math.Log(re)) - 3.28, -2);

    /// <summary>One value alone could be a coincidence.</summary>
    private static bool AllNear(double[] values, double target, double tolerance) =>
        values.Length > 1 && values.All(value => Math.Abs((value / target) - 1) <= tolerance);

    private static EvaluatedPoint[] SamplesIn(Specimen specimen, double low, double high) => low >= Math.Min(high, specimen.Re.High)
        ? []
        : specimen.SamplesAt(new Interval(low, Math.Min(high, specimen.Re.High)).Spread(5).Select(re => (re, specimen.TypicalPr)));
}
