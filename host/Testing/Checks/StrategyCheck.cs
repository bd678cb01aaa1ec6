namespace HxPlugins.Testing.Checks;

/// <summary>A strategy joins positive asymptotes into a positive value, the same for a point and for a span, also in place.</summary>
internal static class StrategyCheck
{
    private static readonly double[] Exponents = [2, 0.5, -3];

    public static Outcome Run(IBlendingStrategy strategy) =>
        Outcome.FirstOf(Exponents.SelectMany(exponent => Problems(strategy, exponent)));

    private static IEnumerable<string> Problems(IBlendingStrategy strategy, double exponent)
    {
        double[] a = new Interval(1e-3, 10).Spread(37), b = [.. Enumerable.Reverse(a)], inA = [.. a], inB = [.. b];
        strategy.Join(inA, b, exponent, inA);
        strategy.Join(a, inB, exponent, inB);
        for (int i = 0; i < a.Length; i++)
        {
            double joined = strategy.Join(a[i], b[i], exponent);
            string what = $"joining {Wording.Number(a[i])} and {Wording.Number(b[i])} with the exponent {Wording.Number(exponent)}";
            if (joined is not (> 0 and <= double.MaxValue))
            {
                yield return $"{what} gives {Wording.Number(joined)}. The result must be finite and positive.";
            }
            else if (!Specimen.Same(joined, inA[i]) || !Specimen.Same(joined, inB[i]))
            {
                yield return $"{what} gives another result in a span than alone. The result span may be one of the inputs.";
            }
        }
    }
}
