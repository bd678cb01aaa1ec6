namespace HxPlugins.Testing.Checks;

/// <summary>The span method gives what the one-point method gives, for any length and with Pr changing from point to point.</summary>
internal static class SpanCheck
{
    // Below, at and beyond a vector's width, with a remainder, and the most that the host passes at once.
    private static readonly int[] Lengths = [1, 3, 8, 67, 512];

    public static Outcome Run(Specimen specimen)
    {
        EvaluatedPoint[] samples = OverridesSpans(specimen.Surface) ? specimen.Scatter(67) : [];
        return samples.Length == 0 ? Outcome.Pass : Outcome.FirstOf(Lengths.Select(length => Problem(specimen, samples, length)));
    }

    /// <summary>Evaluates the samples as one span.</summary>
    public static Factors[] Evaluate(Surface surface, EvaluatedPoint[] samples)
    {
        double[] f = new double[samples.Length], j = new double[samples.Length];
        surface.Evaluate([.. samples.Select(sample => sample.Re)], [.. samples.Select(sample => sample.Pr)], f, j);
        return [.. f.Zip(j, (f, j) => new Factors(f, j))];
    }

    /// <summary>The inherited method is a loop over the points, and a slow solver need not prove that.</summary>
    private static bool OverridesSpans(Surface surface)
    {
        Type[] spans = [typeof(ReadOnlySpan<double>), typeof(ReadOnlySpan<double>), typeof(Span<double>), typeof(Span<double>)];
        return surface.GetType().GetMethod(nameof(Surface.Evaluate), spans)?.DeclaringType != typeof(Surface);
    }

    private static string? Problem(Specimen specimen, EvaluatedPoint[] samples, int length)
    {
        EvaluatedPoint[] span = [.. Enumerable.Range(length, length).Select(i => samples[i % samples.Length])];
        return span.Zip(Evaluate(specimen.Surface, span), (sample, result) => Specimen.Same(sample.Factors, result)
            ? null
            : $"{specimen.Place(sample.Re, sample.Pr)}, a span of {Wording.Count(length, "point")} gives {Specimen.Show(result)}, "
                + $"but the one-point method {Specimen.Show(sample.Factors)}. Make them agree, or remove the override.")
            .FirstOrDefault(problem => problem is not null);
    }
}
