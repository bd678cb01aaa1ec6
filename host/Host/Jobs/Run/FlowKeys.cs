namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>The inputs of a case that describe the flow: Re and Pr, or a fluid's state and speed. Each list is slowest first.</summary>
internal static class FlowKeys
{
    // A Re or Pr that is not positive is an error in its own row, and so is not refused on reading.
    public static NumberParameter Pr { get; } = new("pr", Dimension.None, "Prandtl number") { Minimum = double.MinValue };

    public static NumberParameter Re { get; } =
        new("re", Dimension.None, "Reynolds number on the hydraulic diameter") { Minimum = double.MinValue };

    public static NumberParameter WallTemperature { get; } =
        new("wallTemperature", Dimension.Temperature, "For the wall-viscosity correction") { IsOptional = true };

    public static NumberParameter MassFlux { get; } =
        new("massFlux", Dimension.MassFlux, "On the free-flow area; negative for reverse flow") { Minimum = double.MinValue };

    public static NumberParameter Velocity { get; } =
        new("velocity", Dimension.Velocity, "Mean in the free-flow area; negative for reverse flow") { Minimum = double.MinValue };

    public static Parameter[] Dimensionless { get; } = [Pr, Re];

    public static Parameter[] Dimensional { get; } =
        [FluidKeys.Fluid, FluidKeys.Pressure, FluidKeys.Temperature, WallTemperature, MassFlux, Velocity];

    /// <summary>Their slots follow the model's, in this order.</summary>
    public static Parameter[] Inputs { get; } = [.. Dimensionless, .. Dimensional];

    /// <summary>The flow in one row of a dimensional case, with the properties that were needed to find it.</summary>
    /// <exception cref="SurfaceException">The fluid is unknown, or has no properties here.</exception>
    public static (FilmState State, FluidProperties Bulk) ToFilmState(Values values, FluidReader fluids)
    {
        IFluid fluid = fluids.Resolve(values.Raw(FluidKeys.Fluid));
        double temperature = values[FluidKeys.Temperature], pressure = values[FluidKeys.Pressure];
        FluidProperties bulk = new CheckedFluid(fluid, pressure).At(temperature);
        double massFlux = values.Find(MassFlux) ?? values[Velocity] * bulk.Density;

        // Adding 0 turns -0 into 0.
        return (new FilmState(fluid, temperature, pressure, massFlux + 0.0) { WallTemperature = values.Find(WallTemperature) }, bulk);
    }
}
