namespace HxPlugins;

/// <summary>A way to join two asymptotes into one curve. It must be thread-safe.</summary>
public interface IBlendingStrategy
{
    /// <summary>Its name in a job, in lower case, such as <c>churchill-usagi</c>.</summary>
    string Id { get; }

    /// <summary>Joins two asymptotes at one point.</summary>
    /// <param name="a">One asymptote, not negative.</param>
    /// <param name="b">The other, not negative.</param>
    /// <param name="exponent">Not zero. Positive where the larger asymptote should prevail, negative where the smaller should.</param>
    double Join(double a, double b, double exponent);

    /// <summary>
    /// Joins two asymptotes at many points. The spans have one length; <paramref name="result"/> may be one of the inputs.
    /// </summary>
    void Join(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double exponent, Span<double> result)
    {
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = Join(a[i], b[i], exponent);
        }
    }
}
