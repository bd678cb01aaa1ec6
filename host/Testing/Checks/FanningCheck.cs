namespace HxPlugins.Testing.Checks;

/// <summary>
/// Looks for Darcy's friction factor, which is four times Fanning's. An enhanced surface may honestly have any f, so only
/// the signature of a plain duct counts: the textbook values of Darcy's f Re, or the smooth tube's f with the smooth tube's j.
/// </summary>
internal static class FanningCheck
{
    private const string Remedy = "f must be Fanning's, a quarter of Darcy's.";

    /// <summary>Darcy's f Re for the equilateral triangle, the square, the circle and parallel plates.</summary>
    private static readonly double[] DarcyProducts = [160.0 / 3, 56.908, 64, 96];

    public static Outcome Run(Specimen specimen)
    {
        Sample[] laminar = SamplesIn(specimen, new Interval(specimen.Re.Low, Math.Min(4 * specimen.Re.Low, 2300)));
        double start = Math.Max(specimen.Re.Low, Math.Min(1e4, specimen.Re.High / 2));
        Sample[] turbulent = SamplesIn(specimen, new Interval(Math.Max(start, 3000), 10 * start));
        Outcome outcome = new[] { Laminar(laminar), Turbulent(turbulent) }.MaxBy(found => found.Verdict);

        bool vouchedFor = specimen.Model.Description.Warnings.Any(warning => warning.Contains("Fanning", StringComparison.OrdinalIgnoreCase));
        return outcome.Verdict != Verdict.Fail ? outcome
            : vouchedFor ? Outcome.Hint(outcome.Message!)
            : Outcome.Fail($"{outcome.Message} If it is, say so in the model's Warnings, with the word Fanning.");
    }

    private static Outcome Laminar(Sample[] samples) =>
        Array.Find(DarcyProducts, product => Follows(samples, sample => sample.Factors.F * sample.Re / product, 0.01)) is > 0 and double darcy
            ? Outcome.Fail($"in laminar flow f Re is {Wording.Number(darcy)}, which is Darcy's value for a plain duct. {Remedy}")
        : Follows(samples, sample => sample.Factors.F * sample.Re / 74, 0.35) && Follows(samples, sample => Nusselt(sample) / 5.4, 0.55)
            && Follows(samples, sample => sample.Factors.F * sample.Re / (samples[0].Factors.F * samples[0].Re), 0.02)
            ? Outcome.Hint($"in laminar flow Nu is that of a plain duct, but f Re is about four times as high. {Remedy}")
        : Outcome.Pass;

    private static Outcome Turbulent(Sample[] samples)
    {
        if (!Follows(samples, sample => sample.Factors.F / (4 * SmoothTubeF(sample.Re)), 0.12))
        {
            return Outcome.Pass;
        }

        // Colburn's analogy, j = f / 2. A surface that really had four times the friction would also transfer much more heat.
        return Follows(samples, sample => sample.Factors.J / (SmoothTubeF(sample.Re) / 2), 0.35)
            ? Outcome.Fail($"in turbulent flow j is that of a smooth tube, but f is four times as high. {Remedy}")
            : Follows(samples, sample => sample.Factors.F / (4 * SmoothTubeF(sample.Re)), 0.04)
                ? Outcome.Hint($"in turbulent flow f is Darcy's value for a smooth tube. {Remedy}")
            : Outcome.Pass;
    }

    /// <summary>Filonenko's equation, in Fanning's form.</summary>
    private static double SmoothTubeF(double re) => Math.Pow((1.58 * Math.Log(re)) - 3.28, -2);

    private static double Nusselt(Sample sample) => sample.Factors.J * sample.Re * Math.Cbrt(sample.Pr);

    private static bool Follows(Sample[] samples, Func<Sample, double> ratio, double tolerance) =>
        samples.Length > 1 && samples.All(sample => Math.Abs(ratio(sample) - 1) <= tolerance);

    private static Sample[] SamplesIn(Specimen specimen, Interval wanted) =>
    [
        .. from re in (wanted with { High = Math.Min(wanted.High, specimen.Re.High) }).Spread(5)
           let result = specimen.Bound.Evaluate(re, specimen.TypicalPr)
           where result.Status != Status.Error
           select new Sample(re, specimen.TypicalPr, new Factors(result.F, result.J)),
    ];
}
