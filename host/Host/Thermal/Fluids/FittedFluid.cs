using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HxPlugins.Hosting.Thermal.Fluids;

/// <summary>
/// A fluid whose enthalpy, and the logarithms of whose other properties, are polynomials in ln T and p. Outside the range of
/// temperature each property goes on as a power of T and cp stays as it is; above the range of pressure only a gas's density changes.
/// </summary>
internal abstract class FittedFluid(FluidDescription description) : IFluid
{
    private const int PressureTerms = 4;

    private readonly double halfSpan = Math.Log(description.MaximumTemperature / description.MinimumTemperature) / 2;

    public FluidDescription Description => description;

    /// <summary>For each term in turn, the coefficients of density, enthalpy, viscosity and conductivity: one SIMD vector.</summary>
    protected abstract ReadOnlySpan<double> Fit { get; }

    public FluidProperties At(double temperature, double pressure)
    {
        double x = X(temperature), inside = Math.Clamp(x, -1, 1);
        (Vector256<double> value, Vector256<double> slope) = Polynomials(inside, pressure);
        value += slope * (x - inside);
        return new FluidProperties(
            DensityScale(temperature, pressure) * Math.Exp(value[0]),
            slope[1] / (halfSpan * Inside(temperature)),
            Math.Exp(value[2]),
            Math.Exp(value[3]));
    }

    public double Enthalpy(double temperature, double pressure)
    {
        double inside = Inside(temperature);
        (Vector256<double> value, Vector256<double> slope) = Polynomials(X(inside), pressure);
        return value[1] + (slope[1] * (temperature - inside) / (halfSpan * inside));
    }

    public virtual string? Caveat(double temperature, double pressure) => null;

    public virtual Phase TurnsInto(double temperature, double pressure) => Phase.Unknown;

    /// <summary>What the density was divided by before it was fitted.</summary>
    protected virtual double DensityScale(double temperature, double pressure) => 1;

    private (Vector256<double> Value, Vector256<double> Slope) Polynomials(double x, double pressure)
    {
        ReadOnlySpan<Vector256<double>> terms = MemoryMarshal.Cast<double, Vector256<double>>(Fit);
        double y = Math.Min(1, pressure / description.MaximumPressure);
        Vector256<double> value = default, slope = default;
        for (int i = terms.Length - PressureTerms; i >= 0; i -= PressureTerms)
        {
            ReadOnlySpan<Vector256<double>> c = terms.Slice(i, PressureTerms);
            slope = (slope * x) + value;
            value = (value * x) + (c[0] + (y * (c[1] + (y * (c[2] + (y * c[3]))))));
        }

        return (value, slope);
    }

    private double Inside(double temperature) => Math.Clamp(temperature, description.MinimumTemperature, description.MaximumTemperature);

    private double X(double temperature) => (Math.Log(temperature / description.MinimumTemperature) / halfSpan) - 1;
}
