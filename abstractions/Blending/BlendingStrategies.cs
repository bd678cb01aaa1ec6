using HxPlugins.Vectors;

namespace HxPlugins;

/// <summary>The strategies that every host has.</summary>
public static class BlendingStrategies
{
    /// <summary><c>churchill-usagi</c>: (a^n + b^n)^(1/n), for either sign of n and without overflow.</summary>
    public static IBlendingStrategy ChurchillUsagi { get; } = new ChurchillUsagiBlending();

    /// <summary><c>max</c>: the larger asymptote, which is Churchill-Usagi's limit for large positive n.</summary>
    public static IBlendingStrategy Max { get; } = new Limit<Kernels.Max>("max");

    /// <summary><c>min</c>: the smaller asymptote, which is Churchill-Usagi's limit for large negative n.</summary>
    public static IBlendingStrategy Min { get; } = new Limit<Kernels.Min>("min");

    private sealed class Limit<TKernel>(string id) : IBlendingStrategy
        where TKernel : struct, IKernel
    {
        public string Id => id;

        public double Join(double a, double b, double exponent) => Lanewise.Apply(default(TKernel), a, b);

        public void Join(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double exponent, Span<double> result) =>
            Lanewise.Apply(default(TKernel), a, b, result);
    }
}
