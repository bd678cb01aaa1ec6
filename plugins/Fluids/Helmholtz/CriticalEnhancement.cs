namespace HxPlugins.Fluids.Helmholtz;

/// <summary>The rise of conductivity towards the critical point, in the simplified form of Olchowy and Sengers.</summary>
/// <param name="equation">The substance's equation of state.</param>
/// <param name="r0">The universal amplitude.</param>
/// <param name="exponent">The ratio of the critical exponents nu and gamma.</param>
/// <param name="amplitude">Gamma, of the susceptibility.</param>
/// <param name="xi0">The amplitude of the correlation length, in m.</param>
/// <param name="qD">The cut-off wave number, in 1/m.</param>
/// <param name="referenceTemperature">Where the enhancement has died away, in K.</param>
internal sealed class CriticalEnhancement(
    EquationOfState equation, double r0, double exponent, double amplitude, double xi0, double qD, double referenceTemperature)
{
    private const double Boltzmann = 1.3806488e-23;

    // Below this susceptibility the formula gives only rounding error.
    private const double LeastChi = 2.2e-15;

    private readonly Isotherm reference = new(equation, referenceTemperature);

    /// <summary>The size xi of the fluctuations of density, in m. It is 0 far from the critical point.</summary>
    public double CorrelationLength(in Thermodynamics state)
    {
        CriticalPoint critical = equation.Critical;
        double t = state.Temperature, delta = state.Density / critical.Density;
        double chi = critical.Pressure * delta / (critical.Density * equation.GasConstant * t)
            * ((1 / state.Stiffness) - (1 / reference.Residual(state.Density).Stiffness));
        return chi <= LeastChi ? 0 : xi0 * Math.Pow(chi / amplitude, exponent);
    }

    /// <summary>In W/(m K).</summary>
    public double Conductivity(in Thermodynamics state, double viscosity, double xi)
    {
        if (xi == 0)
        {
            return 0;
        }

        double t = state.Temperature, delta = state.Density / equation.Critical.Density, y = qD * xi, ratio = state.Cv / state.Cp;
        double z = ((1 - ratio) * Math.Atan(y)) + (ratio * y) - 1 + Math.Exp(-1 / ((1 / y) + (y * y / (3 * delta * delta))));
        return state.Density * state.Cp * r0 * Boltzmann * t * z / (3 * Math.PI * Math.PI * viscosity * xi);
    }
}
