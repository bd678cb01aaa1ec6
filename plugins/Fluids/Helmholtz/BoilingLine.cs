namespace HxPlugins.Fluids.Helmholtz;

/// <summary>
/// Fits to the boiling line of an equation of state, as CoolProp or IAPWS has them. Each is a series in powers of 1 - T / Tc, so T
/// must be below Tc.
/// </summary>
internal sealed class BoilingLine((double N, double T)[] pressure, (double N, double T)[] liquid, (double N, double T)[] vapour)
{
    /// <summary>The fitted pressure is within this share of the equation's own.</summary>
    public const double Error = 1e-4;

    public double Pressure(double temperature, in CriticalPoint critical) =>
        critical.Pressure * Math.Exp(Sum(pressure, temperature, critical) * critical.Temperature / temperature);

    /// <summary>The inverse of <see cref="Pressure"/>. It bisects, since a fit may turn back within a few mK of Tc.</summary>
    public double Temperature(double boilingPressure, in CriticalPoint critical)
    {
        const int Halvings = 32;
        (double low, double high) = (critical.Temperature / 3, critical.Temperature);
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = Pressure(middle, critical) < boilingPressure ? (middle, high) : (low, middle);
        }

        return low;
    }

    public double LiquidDensity(double temperature, in CriticalPoint critical) =>
        critical.Density * (1 + Sum(liquid, temperature, critical));

    public double VapourDensity(double temperature, in CriticalPoint critical) =>
        critical.Density * Math.Exp(Sum(vapour, temperature, critical) * critical.Temperature / temperature);

    private static double Sum((double N, double T)[] terms, double temperature, in CriticalPoint critical) =>
        Sums.Of(1 - (temperature / critical.Temperature), terms);
}
