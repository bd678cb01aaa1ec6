using System.Runtime.CompilerServices;
using HxPlugins.Vectors;

namespace HxPlugins;

/// <summary>
/// (1 + x)^p for x from 0 to 1 and |p| up to 1, as its [10/10] Pade approximant, which is exact to rounding there.
/// It costs a third of a logarithm and an exponential.
/// </summary>
internal readonly struct RootKernel : IKernel
{
    private const int Degree = 10;

    private readonly double[] numerator, denominator;

    public RootKernel(double p) => (numerator, denominator) = (Coefficients(p), Coefficients(-p));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Apply<T>(T x, T y, T z)
        where T : struct, ILanes<T> => Polynomial(numerator, x) / Polynomial(denominator, x);

    /// <summary>Those of the hypergeometric polynomial F(-m, -m - p; -2m; -x).</summary>
    private static double[] Coefficients(double p)
    {
        double[] c = new double[Degree + 1];
        c[0] = 1;
        for (int k = 0; k < Degree; k++)
        {
            c[k + 1] = c[k] * (Degree - k) * (Degree + p - k) / (((2 * Degree) - k) * (k + 1));
        }

        return c;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Polynomial<T>(double[] c, T x)
        where T : struct, ILanes<T>
    {
        T sum = T.MultiplyAdd(T.MultiplyAdd(T.Of(c[10]), x, T.Of(c[9])), x, T.Of(c[8]));
        sum = T.MultiplyAdd(T.MultiplyAdd(sum, x, T.Of(c[7])), x, T.Of(c[6]));
        sum = T.MultiplyAdd(T.MultiplyAdd(sum, x, T.Of(c[5])), x, T.Of(c[4]));
        sum = T.MultiplyAdd(T.MultiplyAdd(sum, x, T.Of(c[3])), x, T.Of(c[2]));
        return T.MultiplyAdd(T.MultiplyAdd(sum, x, T.Of(c[1])), x, T.Of(1));
    }
}
