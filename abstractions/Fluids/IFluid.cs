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

    /// <summary>
    /// Gives the integral of the specific heat in J/kg. Only differences at one pressure are used, so any datum will do, unless the
    /// description says <see cref="FluidDescription.HasOneEnthalpyDatum"/>.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    double Enthalpy(double temperature, double pressure);

    /// <summary>Gives a reason to doubt a state that the described range cannot express, such as boiling; or null.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    string? Caveat(double temperature, double pressure) => null;

    /// <summary>
    /// Where <see cref="Caveat"/> says that the fluid would boil or freeze, gives <see cref="Phase.Gas"/> or <see cref="Phase.Solid"/>, so
    /// that programs are told of a change of phase. It is asked only about a state that has a caveat.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    Phase TurnsInto(double temperature, double pressure) => Phase.Unknown;

    /// <summary>Gives the speed of sound in m/s, or null if the fluid does not know it.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    double? SpeedOfSound(double temperature, double pressure) => null;

    /// <summary>
    /// Gives the entropy in J/(kg K), from one datum for all pressures; or null if the fluid does not know it. A fluid that does must have
    /// <see cref="FluidDescription.HasOneEnthalpyDatum"/>.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    double? Entropy(double temperature, double pressure) => null;

    /// <summary>Gives the phase. The host flags a stream that is a liquid in one place and a gas in another, its walls included.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    Phase PhaseAt(double temperature, double pressure) => Phase.Unknown;

    /// <summary>
    /// Gives the temperature in K at which cp peaks along a supercritical isobar; null below the critical pressure. Where there is one,
    /// the host corrects turbulent Nu for the wall's temperature by Jackson's method.
    /// </summary>
    /// <param name="pressure">In Pa.</param>
    double? PseudoCriticalTemperature(double pressure) => null;

    /// <summary>
    /// Gives the boiling point and the latent heat. It is null if the fluid does not know them, below the pressure of the triple point,
    /// and from the critical pressure up.
    /// </summary>
    /// <param name="pressure">In Pa.</param>
    Saturation? SaturationAt(double pressure) => null;

    /// <summary>Gives the fluid that has these values of <see cref="FluidDescription.Parameters"/>, with an id that shows them.</summary>
    /// <param name="arguments">Values that the host has already checked against the description.</param>
    /// <exception cref="SurfaceException">The values describe no fluid.</exception>
    IFluid Bind(Arguments arguments) => this;
}
