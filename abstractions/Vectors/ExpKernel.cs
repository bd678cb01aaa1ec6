using System.Runtime.CompilerServices;

namespace HxPlugins.Vectors;

/// <summary>The exponential, to about two units in the last place. With x = k ln 2 + r, e^x = 2^k e^r.</summary>
internal readonly struct ExpKernel : IKernel
{
    private const double Largest = 700;
    private const double Log2E = 1.4426950408889634;
    private const double Ln2 = 0.6931471805599453;
    private const double Ln2Remainder = 2.3190468138462996e-17;

    // 1.5 x 2^52. Adding it rounds to a whole number and leaves that number in the low bits.
    private const double Rounder = 6755399441055744;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers<T>(T x)
        where T : struct, ILanes<T> => T.AllWithin(x, -Largest, Largest);

    public static double Fallback(double x) => Math.Exp(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Apply<T>(T x, T y, T z)
        where T : struct, ILanes<T>
    {
        T rounded = T.MultiplyAdd(x, T.Of(Log2E), T.Of(Rounder));
        T k = rounded - T.Of(Rounder);
        T r = T.MultiplyAdd(k, T.Of(-Ln2Remainder), T.MultiplyAdd(k, T.Of(-Ln2), x));

        // The Taylor series of e^r, in pairs of terms that the processor can work on side by side.
        T r2 = r * r;
        T series = T.MultiplyAdd(r2, T.Of(1.0 / 479001600), T.MultiplyAdd(r, T.Of(1.0 / 39916800), T.Of(1.0 / 3628800)));
        series = T.MultiplyAdd(r2, series, T.MultiplyAdd(r, T.Of(1.0 / 362880), T.Of(1.0 / 40320)));
        series = T.MultiplyAdd(r2, series, T.MultiplyAdd(r, T.Of(1.0 / 5040), T.Of(1.0 / 720)));
        series = T.MultiplyAdd(r2, series, T.MultiplyAdd(r, T.Of(1.0 / 120), T.Of(1.0 / 24)));
        series = T.MultiplyAdd(r2, series, T.MultiplyAdd(r, T.Of(1.0 / 6), T.Of(1.0 / 2)));
        return T.AddBits(T.Of(1) + T.MultiplyAdd(r2, series, r), T.ShiftToExponent(rounded));
    }
}
