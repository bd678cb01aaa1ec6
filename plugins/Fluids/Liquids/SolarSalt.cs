namespace HxPlugins.Fluids.Liquids;

/// <summary>Zavoico 2001, for 260 to 600 degC. His Table 1-1 starts at 260 degC, and the formulas meet it there.</summary>
internal sealed class SolarSalt() : Liquid(new FluidDescription
{
    Id = "solar-salt",
    Title = "Molten salt: 60 % NaNO3 and 40 % KNO3 by mass",
    Source = "Zavoico 2001, SAND2001-2100",
    MinimumTemperature = 533.15,
    MaximumTemperature = 873.15,
})
{
    /// <summary>Crystals begin to form at 238 degC.</summary>
    protected override double FreezingPoint => 511.15;

    // Between freezing and the start of the range, the formulas still serve better than their values at its edge.
    protected override double Coldest => FreezingPoint;

    private static ReadOnlySpan<double> SpecificHeat => [1443, 0.172];

    protected override FluidProperties At(double temperature)
    {
        double celsius = temperature - 273.15;
        return new FluidProperties(
            Density: 2090 - (0.636 * celsius),
            SpecificHeat: Polynomial.At(celsius, SpecificHeat),
            Viscosity: Polynomial.At(celsius, 0.022714, -1.2e-4, 2.281e-7, -1.474e-10),
            Conductivity: 0.443 + (1.9e-4 * celsius));
    }

    protected override double Enthalpy(double temperature) => Polynomial.Integral(temperature - 273.15, SpecificHeat);
}
