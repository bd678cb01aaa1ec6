using System.Runtime.Intrinsics;
using static HxPlugins.Fluids.Patches.ChebyshevSeries;

namespace HxPlugins.Fluids.Patches;

/// <summary>Polynomials in T and p that stand in for a substance's equations inside one box.</summary>
internal sealed class Patch
{
    private readonly double temperature, pressure, perKelvin, perPascal;

    // The lanes of one are density, cp, viscosity and conductivity; the other uses two, for enthalpy and the speed of sound.
    private readonly ChebyshevSeries properties, others;

    public Patch(Func<double, double, FluidState> exact, in Box box)
    {
        (temperature, perKelvin) = (box.MiddleTemperature, 2 / (box.Hottest - box.Coldest));
        (pressure, perPascal) = (box.MiddlePressure, 2 / (box.Highest - box.Lowest));
        Vector256<double>[] propertyValues = new Vector256<double>[Rows * Columns], otherValues = new Vector256<double>[Rows * Columns];
        Vector256<double> least = Vector256.Create(double.MaxValue);
        for (int n = 0; n < Rows * Columns; n++)
        {
            double t = temperature + (Node(n / Columns, Rows) / perKelvin), p = pressure + (Node(n % Columns, Columns) / perPascal);
            FluidState state = exact(t, p);
            (double density, double cp, double viscosity, double conductivity) = state.Properties;
            propertyValues[n] = Vector256.Create(density, cp, viscosity, conductivity);
            otherValues[n] = Vector256.Create(state.Enthalpy, state.SpeedOfSound, 0, 0);
            least = Vector256.Min(least, propertyValues[n]);
        }

        (properties, others) = (new ChebyshevSeries(propertyValues), new ChebyshevSeries(otherValues));

        // Enthalpy is smoother than cp, and the speed of sound as smooth, so they need no test of their own.
        (ErrorInTemperature, ErrorInPressure) = properties.Tails(least);
    }

    /// <summary>A cautious estimate of the relative error that comes from the box's width in T.</summary>
    public double ErrorInTemperature { get; }

    /// <summary>Likewise for its width in p.</summary>
    public double ErrorInPressure { get; }

    public FluidProperties Properties(double t, double p)
    {
        Vector256<double> v = At(properties, t, p);
        return new FluidProperties(v[0], v[1], v[2], v[3]);
    }

    public double Enthalpy(double t, double p) => At(others, t, p)[0];

    public double SpeedOfSound(double t, double p) => At(others, t, p)[1];

    private Vector256<double> At(ChebyshevSeries series, double t, double p) =>
        series.At((t - temperature) * perKelvin, (p - pressure) * perPascal);
}
