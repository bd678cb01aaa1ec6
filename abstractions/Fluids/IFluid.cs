namespace HxPlugins;

/// <summary>
/// A single-phase fluid. It must be thread-safe. Solvers try states outside the described range, so give finite, positive
/// properties there too; the host flags any result that rests on them.
/// </summary>
public interface IFluid
{
    /// <summary>The fluid as data.</summary>
    FluidDescription Description { get; }

    /// <summary>Gives the properties at one state.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    FluidProperties At(double temperature, double pressure);

    /// <summary>Gives the integral of the specific heat in J/kg. Only differences at one pressure are used, so any datum will do.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    double Enthalpy(double temperature, double pressure);

    /// <summary>Gives a reason to doubt a state that the described range cannot express, such as boiling; or null.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    string? Caveat(double temperature, double pressure) => null;
}
