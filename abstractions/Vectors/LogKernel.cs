using System.Runtime.CompilerServices;

namespace HxPlugins.Vectors;

/// <summary>
/// The natural logarithm, to about two units in the last place. With x = 2^k m and m near 1, ln x = k ln 2 + 2 atanh((m - 1) / (m + 1)).
/// The runtime's own scalar and vector logarithms round differently from each other; this one does not.
/// </summary>
internal readonly struct LogKernel : IKernel
{
    private const double SmallestNormal = 2.2250738585072014e-308;
    private const double RootHalf = 0.7071067811865476;
    private const double Ln2 = 0.6931471805599453;
    private const double TwoPow52 = 4503599627370496;
    private const double ExponentBias = 1023;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers<T>(T x)
        where T : struct, ILanes<T> => T.AllWithin(x, SmallestNormal, double.MaxValue);

    public static double Fallback(double x) => Math.Log(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Apply<T>(T x, T y, T z)
        where T : struct, ILanes<T>
    {
        // The offset makes the exponent field step at sqrt(2), so that m lies between sqrt(1/2) and sqrt(2).
        T one = T.Of(1);
        T biased = T.ShiftFromExponent(T.AddBits(x, T.SubtractBits(one, T.Of(RootHalf))));
        T k = T.AddBits(biased, T.Of(TwoPow52)) - T.Of(TwoPow52 + ExponentBias);
        T m = T.SubtractBits(T.AddBits(x, one), T.ShiftToExponent(biased));

        // The series of 2 atanh(s), in pairs of terms that the processor can work on side by side.
        T s = (m - one) / (m + one), s2 = s * s, s4 = s2 * s2;
        T series = T.MultiplyAdd(s4, T.Of(2.0 / 19), T.MultiplyAdd(s2, T.Of(2.0 / 17), T.Of(2.0 / 15)));
        series = T.MultiplyAdd(s4, series, T.MultiplyAdd(s2, T.Of(2.0 / 13), T.Of(2.0 / 11)));
        series = T.MultiplyAdd(s4, series, T.MultiplyAdd(s2, T.Of(2.0 / 9), T.Of(2.0 / 7)));
        series = T.MultiplyAdd(s4, series, T.MultiplyAdd(s2, T.Of(2.0 / 5), T.Of(2.0 / 3)));
        return T.MultiplyAdd(k, T.Of(Ln2), T.MultiplyAdd(s * s2, series, s + s));
    }
}
