namespace HxPlugins.Hosting.Thermal.Fluids;

/// <summary>A liquid of Muzychka 1999, section 5.3. Its properties are series in the root of T, whatever the pressure.</summary>
/// <param name="description">The thesis states no range, so these are the temperatures at which such coolers work.</param>
/// <param name="coldest">Below this the series are not trusted even to extrapolate, and the properties stay as they are.</param>
/// <param name="hottest">Likewise above this.</param>
internal abstract class AutomotiveLiquid(FluidDescription description, double coldest, double hottest) : IFluid
{
    public FluidDescription Description => description;

    protected abstract Series Density { get; }

    protected abstract Series Conductivity { get; }

    protected abstract Series SpecificHeat { get; }

    public FluidProperties At(double temperature, double pressure)
    {
        double root = Math.Sqrt(Math.Clamp(temperature, coldest, hottest));
        return new FluidProperties(Density.At(root), SpecificHeat.At(root), Viscosity(root), Conductivity.At(root));
    }

    public double Enthalpy(double temperature, double pressure)
    {
        double inside = Math.Clamp(temperature, coldest, hottest), root = Math.Sqrt(inside);
        return SpecificHeat.Integral(root) + (SpecificHeat.At(root) * (temperature - inside));
    }

    public virtual string? Caveat(double temperature, double pressure) => null;

    public virtual Phase TurnsInto(double temperature, double pressure) => Phase.Unknown;

    protected abstract double Viscosity(double root);

    /// <summary>A + B T^(1/2) + C T + D T^(3/2), given the root of T.</summary>
    protected readonly record struct Series(double A, double B, double C, double D = 0)
    {
        public double At(double root) => A + (root * (B + (root * (C + (root * D)))));

        public double Integral(double root) => root * root * new Series(A, B / 1.5, C / 2, D / 2.5).At(root);
    }
}
