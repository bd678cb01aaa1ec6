namespace HxPlugins.Fluids.Liquids;

/// <summary>
/// A liquid whose properties do not depend on pressure. Where its formulas end, the properties stay as they are, and enthalpy goes
/// on with that cp.
/// </summary>
internal abstract class Liquid(FluidDescription description) : IFluid
{
    public FluidDescription Description => description;

    /// <summary>In K, or 0 for a liquid that only thickens.</summary>
    protected virtual double FreezingPoint => 0;

    /// <summary>The formulas are used down to this temperature, in K.</summary>
    protected virtual double Coldest => description.MinimumTemperature;

    public FluidProperties At(double temperature, double pressure) => At(Inside(temperature));

    public double Enthalpy(double temperature, double pressure)
    {
        double inside = Inside(temperature);
        return inside == temperature ? Enthalpy(inside) : Enthalpy(inside) + (At(inside).SpecificHeat * (temperature - inside));
    }

    public virtual string? Caveat(double temperature, double pressure) => TurnsInto(temperature, pressure) switch
    {
        Phase.Solid => $"{description.Id} freezes at this temperature, but is taken as liquid",
        Phase.Gas => $"{description.Id} boils at this temperature and pressure, but is taken as liquid",
        _ => null,
    };

    public Phase TurnsInto(double temperature, double pressure) =>
        temperature < FreezingPoint ? Phase.Solid : pressure < VapourPressure(Inside(temperature)) ? Phase.Gas : Phase.Unknown;

    public Phase PhaseAt(double temperature, double pressure) => Phase.Liquid;

    protected abstract FluidProperties At(double temperature);

    protected abstract double Enthalpy(double temperature);

    /// <summary>In Pa, or 0 where it is negligible.</summary>
    protected virtual double VapourPressure(double temperature) => 0;

    private double Inside(double temperature) => Math.Clamp(temperature, Coldest, description.MaximumTemperature);
}
