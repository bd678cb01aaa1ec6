namespace HxPlugins.Hosting.Thermal.Fluids;

/// <summary>Muzychka 1999, eqs. 5.5 to 5.8. The viscosity fit turns upward above 415 K.</summary>
internal sealed class Glycol50() : AutomotiveLiquid(About, coldest: 238.15, hottest: 415)
{
    private const double WaterMoleFraction = 0.775;

    // In K, by Melinder 2010 at half of the mass.
    private const double FreezingPoint = 237;

    protected override Series Density => new(1416.3, -22.2397, 0.0703129);

    protected override Series Conductivity => new(-1.12878, 0.151667, -0.0035556);

    protected override Series SpecificHeat => new(4302.06, -186.873, 7.45361);

    private static FluidDescription About => new()
    {
        Id = "glycol-50",
        Title = "Ethylene glycol and water, half and half. Its conductivity is 8 to 10 % above Melinder's: prefer ethylene-glycol",
        Source = "Muzychka 1999, eqs. 5.5-5.8",
        MinimumTemperature = 273.15,
        MaximumTemperature = 403.15,
    };

    public override string? Caveat(double temperature, double pressure) => TurnsInto(temperature, pressure) switch
    {
        Phase.Solid => "glycol-50 freezes at this temperature, but is taken as liquid. Keep it warmer, or use a stronger glycol",
        Phase.Gas => "glycol-50 boils at this temperature and pressure, but is taken as liquid. Raise its pressure",
        _ => null,
    };

    // Raoult's law: the glycol's own vapour pressure is negligible.
    public override Phase TurnsInto(double temperature, double pressure) =>
        temperature < FreezingPoint ? Phase.Solid
        : pressure < WaterMoleFraction * Water.VapourPressure(temperature) ? Phase.Gas
        : Phase.Unknown;

    protected override double Viscosity(double root)
    {
        double cubeRoot = new Series(3.23858, -0.310287, 0.00761038).At(root);
        return cubeRoot * cubeRoot * cubeRoot;
    }
}
