namespace HxPlugins.Hosting.Thermal;

/// <summary>A fluid flowing over a surface at one place.</summary>
internal readonly record struct FilmState(IFluid Fluid, double Temperature, double Pressure, double MassFlux)
{
    /// <summary>Null for a wall at the bulk's temperature.</summary>
    public double? WallTemperature { get; init; }

    public CheckedFluid Isobar => new(Fluid, Pressure);

    /// <summary>What is impossible about it, or null.</summary>
    public Issue? Problem =>
        Inputs.Positive("temperature", Temperature) ?? Inputs.Positive("pressure", Pressure)
        ?? Inputs.Finite("massFlux", MassFlux) ?? Inputs.Positive("wallTemperature", WallTemperature);
}
