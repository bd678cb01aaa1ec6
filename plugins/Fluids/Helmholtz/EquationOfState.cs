namespace HxPlugins.Fluids.Helmholtz;

/// <summary>
/// The coefficients of a reference equation of state. It gives the Helmholtz energy over RT as that of the ideal gas plus a residual
/// a(delta, tau), which is a sum of terms. <see cref="Isotherm"/> evaluates it.
/// </summary>
internal sealed class EquationOfState
{
    /// <summary>In J/(kg K), from the molar gas constant with which the coefficients were fitted.</summary>
    public required double GasConstant { get; init; }

    public required CriticalPoint Critical { get; init; }

    public required IdealGas Ideal { get; init; }

    public required PowerTerm[] PowerTerms { get; init; }

    public required BellTerm[] BellTerms { get; init; }

    public CriticalTerm[] CriticalTerms { get; init; } = [];

    public required BoilingLine BoilingLine { get; init; }
}
