using System.Runtime.CompilerServices;
using HxPlugins.Vectors;

namespace HxPlugins;

/// <summary>
/// Churchill and Usagi 1972: (a^n + b^n)^(1/n). It is computed as prevailing x (1 + r^|n|)^(1/n), with r the smaller asymptote
/// over the larger, so that no power can overflow.
/// </summary>
internal sealed class ChurchillUsagiBlending : IBlendingStrategy
{
    private const int BlockLength = 128;

    public string Id => "churchill-usagi";

    public double Join(double a, double b, double exponent)
    {
        double ratio = Lanewise.Apply(default(Ratio), a, b);
        double factor = Power.Of(1 + Power.Of(ratio, Math.Abs(exponent)), 1 / exponent);
        return Lanewise.Apply(new TimesPrevailing(exponent > 0), a, b, factor);
    }

    [SkipLocalsInit]
    public void Join(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double exponent, Span<double> result)
    {
        Span<double> scratch = stackalloc double[BlockLength];
        for (int start = 0; start < result.Length; start += BlockLength)
        {
            int length = Math.Min(BlockLength, result.Length - start);
            ReadOnlySpan<double> x = a.Slice(start, length), y = b.Slice(start, length);
            Span<double> factor = scratch[..length];
            Lanewise.Apply(default(Ratio), x, y, factor);
            Power.Of(factor, Math.Abs(exponent), factor);
            Lanewise.Apply(new Kernels.Affine(1, 1), factor, factor);
            Power.Of(factor, 1 / exponent, factor);
            Lanewise.Apply(new TimesPrevailing(exponent > 0), x, y, factor, result.Slice(start, length));
        }
    }

    private readonly struct Ratio : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T>
        {
            T smaller = T.Min(x, y), larger = T.Max(x, y);

            // Equal asymptotes may both be zero or infinite. A negative one has no power, even where n is whole.
            T ratio = T.IfLess(smaller, larger, smaller / larger, T.Of(1));
            return T.IfLess(smaller, T.Of(0), T.Of(double.NaN), ratio);
        }
    }

    private readonly struct TimesPrevailing(bool larger) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => (larger ? T.Max(x, y) : T.Min(x, y)) * z;
    }
}
