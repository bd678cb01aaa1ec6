namespace HxPlugins;

/// <summary>
/// A named join of two asymptotes. Keep it in a static field: it is the key to its <see cref="Blend"/> in <see cref="Arguments"/>.
/// </summary>
/// <param name="name">Its key under a job's <c>blending</c>.</param>
/// <param name="exponent">The published Churchill-Usagi exponent.</param>
/// <param name="summary">What it joins.</param>
public sealed class BlendParameter(string name, double exponent, string summary)
{
    /// <summary>Its key under a job's <c>blending</c>.</summary>
    public string Name { get; } = name;

    /// <summary>The published Churchill-Usagi exponent.</summary>
    public double Exponent { get; } = exponent;

    /// <summary>What it joins.</summary>
    public string Summary { get; } = summary;

    /// <summary>Published exponents that take the place of <see cref="Exponent"/> for some choices. The first that holds is used.</summary>
    public IReadOnlyList<(Condition When, double Exponent)> Alternatives { get; init; } = [];
}
