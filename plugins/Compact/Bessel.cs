using static MathNet.Numerics.SpecialFunctions;

namespace HxPlugins.Compact;

/// <summary>
/// The modified Bessel functions of orders 0 and 1 at one argument. Taken one by one from Math.NET, they were a fifth of a coil's rating.
/// </summary>
/// <remarks>
/// With t_k = (x / 2)^2k / k!^2 and the harmonic numbers H_k (Abramowitz and Stegun 9.6.10, 9.6.13 and 9.6.15):
/// <code>
/// I0 = sum t_k      I1 = x / 2 sum t_k / (k + 1)      K0 = sum H_k t_k - (ln(x / 2) + gamma) I0      K1 = (1 / x - I1 K0) / I0
/// </code>
/// </remarks>
internal readonly record struct Bessel(double I0, double I1, double K0, double K1)
{
    // K0 is a small difference of large sums beyond this, where it still has 12 digits.
    private const double LastOfSeries = 4;

    private const double EulerGamma = 0.5772156649015329;

    public static Bessel At(double x)
    {
        if (x > LastOfSeries)
        {
            return new Bessel(BesselI0(x), BesselI1(x), BesselK0(x), BesselK1(x));
        }

        (double term, double harmonic, double i0, double i1, double k0) = (1, 0, 0, 0, 0);
        for (int next = 1; term > 1e-17; next++)
        {
            double inverse = 1.0 / next;
            (i0, i1, k0) = (i0 + term, i1 + (term * inverse), k0 + (term * harmonic));
            (term, harmonic) = (term * (x * x / 4 * inverse * inverse), harmonic + inverse);
        }

        (i1, k0) = (i1 * x / 2, k0 - ((Math.Log(x / 2) + EulerGamma) * i0));
        return new Bessel(i0, i1, k0, ((1 / x) - (i1 * k0)) / i0);
    }
}
