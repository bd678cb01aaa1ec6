using static MathNet.Numerics.SpecialFunctions;

namespace HxPlugins.Compact;

/// <summary>A flat ring of uniform thickness round a tube, with an adiabatic rim. Lengths are in m.</summary>
internal readonly record struct AnnularFin(double RootRadius, double RimRadius, double Thickness)
{
    // I0 and I1 overflow a little beyond this argument.
    private const double Overflow = 600;

    /// <summary>The fin as a passage lists it.</summary>
    public Fin AsFin(double areaFraction) => new(RimRadius - RootRadius, Thickness, areaFraction);

    /// <summary>The exact solution of the fin equation (Gardner 1945).</summary>
    public double Efficiency(double h, double conductivity)
    {
        double m = Math.Sqrt(2 * h / (conductivity * Thickness)), a = m * RootRadius, b = m * RimRadius;
        double gradient = b < Overflow ? Gradient(Bessel.At(a), Bessel.At(b)) : BesselK1e(a) / BesselK0e(a) * Math.Tanh(b - a);
        return Math.Min(1, 2 * a * gradient / ((b * b) - (a * a)));
    }

    private static double Gradient(Bessel root, Bessel rim) =>
        ((root.K1 * rim.I1) - (root.I1 * rim.K1)) / ((root.K0 * rim.I1) + (root.I0 * rim.K1));
}
