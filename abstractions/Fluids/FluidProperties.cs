namespace HxPlugins;

/// <summary>A fluid's properties at one state.</summary>
/// <param name="Density">In kg/m3.</param>
/// <param name="SpecificHeat">At constant pressure, in J/(kg K).</param>
/// <param name="Viscosity">Dynamic, in Pa s.</param>
/// <param name="Conductivity">In W/(m K).</param>
public readonly record struct FluidProperties(double Density, double SpecificHeat, double Viscosity, double Conductivity)
{
    /// <summary>The Prandtl number.</summary>
    public double Prandtl => Viscosity * SpecificHeat / Conductivity;
}
