using HxPlugins.Fluids.Helmholtz;
using HxPlugins.Fluids.Patches;

namespace HxPlugins.Fluids;

/// <summary>
/// A pure substance as gas, liquid or supercritical fluid. Beyond its range of temperature the properties are those at the edge,
/// except that enthalpy and entropy go on with the edge's cp, and that a hotter gas still expands.
/// </summary>
internal sealed class RealFluid(FluidDescription description, Func<Substance> create) : IFluid
{
    // In K: how far below its boiling point a liquid may be a vapour whose state was rounded.
    private const int Rounded = 5;

    // Every equation here has a liquid root up to this pressure in Pa, even where its stated range ends sooner.
    private const double HighestPressure = 100e6;
    private const double LowestPressure = 1e-3;

    // The box round the critical point, and the band along the boiling line, as shares of T and p.
    private const double CriticalTemperatureBand = 0.002;
    private const double CriticalPressureBand = 0.01;
    private const double SaturationBand = 5e-4;

    private Substance? substance;
    private PatchMap? map;

    public FluidDescription Description => description;

    /// <summary>Whether a state that is just liquid is more likely one of saturated vapour, rounded from a table.</summary>
    public bool IsNamedForItsVapour { get; init; }

    // Threads that race here make equal objects, so it does not matter whose is kept.
    private Substance Substance => substance ??= create();

    private EquationOfState Equation => Substance.Equation;

    private PatchMap Map => map ??= new PatchMap(
        Substance.At, Equation.Critical, new Box(description.MinimumTemperature, description.MaximumTemperature, 0, HighestPressure));

    public FluidProperties At(double temperature, double pressure)
    {
        (double t, double p) = Inside(temperature, pressure);
        FluidProperties properties = Map.Find(t, p)?.Properties(t, p) ?? Substance.At(t, p).Properties;
        return temperature > t ? properties with { Density = properties.Density * t / temperature } : properties;
    }

    public double Enthalpy(double temperature, double pressure)
    {
        (double t, double p) = Inside(temperature, pressure);
        double enthalpy = Map.Find(t, p)?.Enthalpy(t, p) ?? Substance.At(t, p).Enthalpy;
        return t == temperature ? enthalpy : enthalpy + (At(t, p).SpecificHeat * (temperature - t));
    }

    public double? Entropy(double temperature, double pressure)
    {
        (double t, double p) = Inside(temperature, pressure);
        var isotherm = new Isotherm(Equation, t);
        double entropy = isotherm.Entropy(isotherm.Density(p));
        return t == temperature ? entropy : entropy + (At(t, p).SpecificHeat * Math.Log(temperature / t));
    }

    public double? SpeedOfSound(double temperature, double pressure)
    {
        (double t, double p) = Inside(temperature, pressure);
        return Map.Find(t, p)?.SpeedOfSound(t, p) ?? Substance.At(t, p).SpeedOfSound;
    }

    public Phase PhaseAt(double temperature, double pressure)
    {
        (double t, double p) = Inside(temperature, pressure);
        CriticalPoint critical = Equation.Critical;
        return p >= critical.Pressure ? Phase.Supercritical
            : t < critical.Temperature && PhaseEquilibrium.IsLiquid(Equation, t, p) ? Phase.Liquid
            : Phase.Gas;
    }

    public double? PseudoCriticalTemperature(double pressure) => Substance.PseudoCriticalTemperature(pressure);

    public Saturation? SaturationAt(double pressure) =>
        pressure >= Substance.TriplePressure && pressure < Equation.Critical.Pressure ? PhaseEquilibrium.At(Equation, pressure) : null;

    public string? Caveat(double temperature, double pressure)
    {
        CriticalPoint critical = Equation.Critical;
        if (IsNear(temperature, critical.Temperature, CriticalTemperatureBand) && IsNear(pressure, critical.Pressure, CriticalPressureBand))
        {
            return $"{description.Id} is at its critical point, where cp and conductivity have no bound and the properties are unreliable";
        }

        return TurnsInto(temperature, pressure) switch
        {
            Phase.Gas => $"{description.Id} is at its boiling point, where it boils or condenses and may be liquid, gas or both",
            Phase.Solid => $"{description.Id} freezes at this temperature and pressure, but is taken as a fluid",
            _ when IsNamedForItsVapour && PhaseAt(temperature, pressure) == Phase.Liquid
                && PhaseAt(temperature + Rounded, pressure) == Phase.Gas =>
                $"{description.Id} is a liquid here, less than {Rounded} K below its boiling point. "
                + "If it is to condense, make its side saturated; if it is meant to be liquid, use water",
            _ => null,
        };
    }

    public Phase TurnsInto(double temperature, double pressure)
    {
        CriticalPoint critical = Equation.Critical;
        if (temperature >= critical.Temperature)
        {
            return Phase.Unknown;
        }

        if (temperature < Substance.TriplePoint)
        {
            // A gas that is thin enough stays a gas.
            return pressure >= Substance.TriplePressure ? Phase.Solid : Phase.Unknown;
        }

        bool isSaturated = pressure < critical.Pressure
            && IsNear(pressure, Equation.BoilingLine.Pressure(temperature, critical), SaturationBand);
        return isSaturated ? Phase.Gas : pressure > Substance.MeltingPressure(temperature) ? Phase.Solid : Phase.Unknown;
    }

    private static bool IsNear(double value, double mark, double share) => Math.Abs(value - mark) < share * mark;

    private (double Temperature, double Pressure) Inside(double temperature, double pressure) => (
        Math.Clamp(temperature, description.MinimumTemperature, description.MaximumTemperature),
        Math.Clamp(pressure, LowestPressure, HighestPressure));
}
