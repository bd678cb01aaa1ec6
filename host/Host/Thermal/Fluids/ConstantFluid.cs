namespace HxPlugins.Hosting.Thermal.Fluids;

/// <summary>A fluid with the same properties at every state.</summary>
internal sealed class ConstantFluid(FluidProperties properties) : IFluid
{
    // The values are in the id so that the rows of a sweep over such fluids can be told apart.
    public FluidDescription Description { get; } = new()
    {
        Id = $"rho={Wording.Number(properties.Density)} cp={Wording.Number(properties.SpecificHeat)} "
            + $"mu={Wording.Number(properties.Viscosity)} k={Wording.Number(properties.Conductivity)}",
        Title = "Constant properties",
        Source = "The job",
    };

    public FluidProperties At(double temperature, double pressure) => properties;

    public double Enthalpy(double temperature, double pressure) => properties.SpecificHeat * temperature;
}
