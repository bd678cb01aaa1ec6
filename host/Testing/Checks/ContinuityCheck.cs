using HxPlugins.Hosting.Loading.Formulas;

namespace HxPlugins.Testing.Checks;

/// <summary>f and j have no jump in value or in slope over Re, other than those that the surface declares.</summary>
internal static class ContinuityCheck
{
    /// <summary>A declared Reynolds number may be rounded by this share.</summary>
    private const double Margin = 1e-3;

    public static Outcome Run(Specimen specimen) => Outcome.FirstOf(
        new[] { specimen.TypicalPr, specimen.Pr.High }.Distinct().SelectMany(pr => Problems(specimen, pr))
            .Concat(specimen.Variants.SelectMany(variant => Problems(variant, variant.TypicalPr))));

    private static IEnumerable<string> Problems(Specimen specimen, double pr)
    {
        Dictionary<double, Factors> known = [];
        Factors At(double lnRe) =>
            known.TryGetValue(lnRe, out Factors factors) ? factors : known[lnRe] = LogsAt(specimen, Math.Exp(lnRe), pr);

        (string Name, Func<double, double> Curve)[] curves = [("f", lnRe => At(lnRe).F), ("j", lnRe => At(lnRe).J)];
        return from stretch in SmoothStretches(specimen, pr)
               from curve in curves
               let found = new BreakFinder(curve.Curve, Math.Log(stretch.Low), Math.Log(stretch.High)).Find()
               where found is not null
               select $"{Describe(curve.Name, found)} {specimen.Place(Rounded(Math.Exp(found.Position)), pr)}. "
                   + (specimen.IsFormula
                       ? "Look for a pole there, or a blend that is too sharp."
                       : "Blend the two branches or, if the source has this jump, list its Re in Surface.Discontinuities.");
    }

    private static Factors LogsAt(Specimen specimen, double re, double pr)
    {
        SurfaceResult result = specimen.Bound.Evaluate(re, pr);
        return result.Status == Status.Error
            ? throw new CheckFailedException($"the curve has a gap {specimen.Place(re, pr)}: {result.Message}")
            : new Factors(Math.Log(result.F), Math.Log(result.J));
    }

    private static IEnumerable<Interval> SmoothStretches(Specimen specimen, double pr)
    {
        (double first, double last) = specimen.Re;
        IEnumerable<double> declared =
            (specimen.Surface as FormulaSurface)?.SwitchesAt(pr, first, last) ?? specimen.Surface.Discontinuities;
        double[] ends = [first, .. declared.Where(re => re > first && re < last).Order(), last];
        return ends.Zip(ends.Skip(1), (low, high) => new Interval(low * (1 + Margin), high * (1 - Margin)))
            .Where(stretch => stretch.Low < stretch.High);
    }

    private static string Describe(string name, BreakFinder.Break found) => found.IsInSlope
        ? FormattableString.Invariant($"the slope d ln {name} / d ln Re jumps by {found.Size:0.##}")
        : FormattableString.Invariant($"{name} jumps by {100 * (Math.Exp(found.Size) - 1):0.##} %");

    private static double Rounded(double re)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(re)) - 3);
        return Math.Round(re / unit) * unit;
    }
}
