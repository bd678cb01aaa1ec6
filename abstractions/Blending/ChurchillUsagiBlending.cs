using System.Runtime.CompilerServices;
using HxPlugins.Vectors;

namespace HxPlugins;

/// <summary>
/// Churchill and Usagi 1972: (a^n + b^n)^(1/n). It is computed as prevailing x (1 + r^|n|)^(1/n), with r the smaller asymptote
/// over the larger, so that no power can overflow.
/// </summary>
internal sealed class ChurchillUsagiBlending : IBlendingStrategy
{
    // Published exponents are mostly 1, 1.5, 2 and so on, of either sign. Those need no logarithm.
    private readonly RootKernel[] roots = new RootKernel[(2 * Power.MostHalves) + 1];

    public ChurchillUsagiBlending()
    {
        for (int halves = 2; halves <= Power.MostHalves; halves++)
        {
            roots[Power.MostHalves + halves] = new RootKernel(2.0 / halves);
            roots[Power.MostHalves - halves] = new RootKernel(-2.0 / halves);
        }
    }

    public string Id => "churchill-usagi";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Join(double a, double b, double exponent)
    {
        if (AsHalves(exponent) is { } quick)
        {
            return Lanewise.Apply(quick, a, b);
        }

        double ratio = Lanewise.Apply(default(Ratio), a, b);
        double factor = Power.Of(1 + Power.Of(ratio, Math.Abs(exponent)), 1 / exponent);
        return Lanewise.Apply(new TimesPrevailing(exponent > 0), a, b, factor);
    }

    public void Join(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double exponent, Span<double> result)
    {
        if (AsHalves(exponent) is { } quick)
        {
            Lanewise.Apply(quick, a, b, result);
        }
        else
        {
            JoinByLogarithms(a, b, exponent, result);
        }
    }

    [SkipLocalsInit]
    private static void JoinByLogarithms(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double exponent, Span<double> result)
    {
        Span<double> scratch = stackalloc double[Scratch.Capacity];
        for (int start = 0; start < result.Length; start += scratch.Length)
        {
            int length = Math.Min(scratch.Length, result.Length - start);
            ReadOnlySpan<double> x = a.Slice(start, length), y = b.Slice(start, length);
            Span<double> factor = scratch[..length];
            Lanewise.Apply(default(Ratio), x, y, factor);
            Power.Of(factor, Math.Abs(exponent), factor);
            Lanewise.Apply(new Kernels.Affine(1, 1), factor, factor);
            Power.Of(factor, 1 / exponent, factor);
            Lanewise.Apply(new TimesPrevailing(exponent > 0), x, y, factor, result.Slice(start, length));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private JoinByHalves? AsHalves(double exponent) => Power.IsHalves(Math.Abs(exponent), out int halves) && halves >= 2
        ? new JoinByHalves(new(halves), roots[Power.MostHalves + (exponent > 0 ? halves : -halves)], new(exponent > 0))
        : null;

    private readonly struct JoinByHalves(Power.Halves power, RootKernel root, TimesPrevailing timesPrevailing) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => timesPrevailing.Apply(x, y, root.Apply(power.Apply(default(Ratio).Apply(x, y, z), y, z), y, z));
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
