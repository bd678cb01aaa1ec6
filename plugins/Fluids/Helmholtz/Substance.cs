namespace HxPlugins.Fluids.Helmholtz;

/// <summary>A pure substance's equation of state, with its equations for viscosity and conductivity. All is in SI.</summary>
internal abstract class Substance(EquationOfState equation)
{
    // By this p / pc the peak of cp has flattened out.
    private const double PeakEnd = 5.5;

    public EquationOfState Equation => equation;

    protected abstract CriticalEnhancement Enhancement { get; }

    /// <summary>Where cp peaks: ln(T / Tc) over ln(p / pc), as a polynomial in ln(p / pc). It is our own fit to the equation.</summary>
    protected abstract ReadOnlySpan<double> PeakLine { get; }

    public FluidState At(double temperature, double pressure)
    {
        var isotherm = new Isotherm(equation, temperature);
        return WithTransport(isotherm.At(isotherm.Density(pressure)));
    }

    public FluidState WithTransport(in Thermodynamics state)
    {
        double xi = Enhancement.CorrelationLength(state);
        double viscosity = Viscosity(state.Temperature, state.Density) * ViscosityEnhancement(xi);
        double conductivity = BackgroundConductivity(state.Temperature, state.Density) + Enhancement.Conductivity(state, viscosity, xi);
        return new FluidState(new FluidProperties(state.Density, state.Cp, viscosity, conductivity), state.Enthalpy, state.SpeedOfSound);
    }

    public double? PseudoCriticalTemperature(double pressure)
    {
        double reduced = pressure / equation.Critical.Pressure;
        if (reduced is < 1 or > PeakEnd)
        {
            return null;
        }

        double x = Math.Log(reduced);
        return equation.Critical.Temperature * Math.Exp(x * Polynomial.At(x, PeakLine));
    }

    /// <summary>Above this pressure the substance is solid.</summary>
    public abstract double MeltingPressure(double temperature);

    /// <summary>In K.</summary>
    public abstract double TriplePoint { get; }

    /// <summary>In Pa, and on the low side of the fit's error, so that the triple point itself can boil.</summary>
    public double TriplePressure => equation.BoilingLine.Pressure(TriplePoint, equation.Critical) * (1 - BoilingLine.Error);

    /// <summary>The viscosity without its critical enhancement.</summary>
    protected abstract double Viscosity(double temperature, double density);

    /// <summary>The factor by which viscosity rises towards the critical point, from the correlation length in m.</summary>
    protected virtual double ViscosityEnhancement(double xi) => 1;

    /// <summary>The conductivity without its critical enhancement.</summary>
    protected abstract double BackgroundConductivity(double temperature, double density);
}
