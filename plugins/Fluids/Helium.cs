namespace HxPlugins.Fluids;

/// <summary>Petersen 1970, as in KTA 3102.1, for 273 to 1773 K and up to 100 bar. Below 1 bar it is the ideal gas.</summary>
/// <remarks>
/// With T in K and p in bar, in SI:
/// <code>
/// Z = 1 + 0.4446 p / T^1.2        density = 48.14 p / (Z T)        cp = 5195
/// viscosity = 3.674e-7 T^0.7      conductivity = 2.682e-3 (1 + 1.123e-3 p) T^(0.71 (1 - 2e-4 p))
/// </code>
/// At 1000 K and 40 bar the three are 1.917 kg/m3, 4.625e-5 Pa s and 0.3635 W/(m K).
/// </remarks>
internal sealed class Helium : IFluid
{
    private const double SpecificHeat = 5195;
    private const double HeatCapacityRatio = 5.0 / 3;
    private const double CriticalPressure = 0.2283e6;

    public FluidDescription Description { get; } = new()
    {
        Id = "helium",
        Title = "Helium gas",
        Source = "Petersen 1970, as in KTA 3102.1",
        MinimumTemperature = 273,
        MaximumTemperature = 1773,
        MaximumPressure = 10e6,
    };

    public FluidProperties At(double temperature, double pressure)
    {
        (double t, double bar) = Clamped(temperature, pressure);
        return new FluidProperties(
            Density: 48.14 * bar / (t * Compressibility(t, bar)),
            SpecificHeat,
            Viscosity: 3.674e-7 * Math.Pow(t, 0.7),
            Conductivity: 2.682e-3 * (1 + (1.123e-3 * bar)) * Math.Pow(t, 0.71 * (1 - (2e-4 * bar))));
    }

    public double Enthalpy(double temperature, double pressure) => SpecificHeat * temperature;

    public double? SpeedOfSound(double temperature, double pressure)
    {
        (double t, double bar) = Clamped(temperature, pressure);
        return Compressibility(t, bar) * Math.Sqrt(HeatCapacityRatio * 1e5 * t / 48.14);
    }

    public Phase PhaseAt(double temperature, double pressure) => pressure < CriticalPressure ? Phase.Gas : Phase.Supercritical;

    private static double Compressibility(double t, double bar) => 1 + (0.4446 * bar / Math.Pow(t, 1.2));

    /// <summary>The formulas extrapolate well, but not to any state that a solver may try.</summary>
    private static (double Kelvin, double Bar) Clamped(double temperature, double pressure) =>
        (Math.Clamp(temperature, 20, 5000), Math.Clamp(pressure / 1e5, 1e-8, 1000));
}
