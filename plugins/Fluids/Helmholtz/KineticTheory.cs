namespace HxPlugins.Fluids.Helmholtz;

/// <summary>The viscosity of a thin gas of Lennard-Jones molecules.</summary>
/// <param name="molarMass">In kg/mol.</param>
/// <param name="sigma">The molecule's size, in m.</param>
/// <param name="epsilonOverK">The depth of its potential well, in K.</param>
internal readonly struct KineticTheory(double molarMass, double sigma, double epsilonOverK)
{
    public const double Avogadro = 6.02214129e23;

    /// <summary>At zero density, by Chapman and Enskog. The collision integral's logarithm is a polynomial in ln T*.</summary>
    public double Dilute(double temperature, double scale, ReadOnlySpan<double> collision) => scale
        * Math.Sqrt(1000 * molarMass * temperature)
        / (1e18 * sigma * sigma * Math.Exp(Polynomial.At(Math.Log(temperature / epsilonOverK), collision)));

    /// <summary>What the first effect of density multiplies that by, after Rainwater and Friend.</summary>
    public double DensityFactor(double temperature, double density, ReadOnlySpan<(double N, double T)> virial) =>
        1 + (Avogadro * sigma * sigma * sigma * Sums.Of(temperature / epsilonOverK, virial) * density / molarMass);
}
