namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>One stream as a data sheet gives it: how it enters, in any of several measures, and what is asked of it. </summary>
internal readonly record struct ProcessStream()
{
    public IFluid? Fluid { get; init; }

    public double? MassFlow { get; init; }

    public double? VolumeFlow { get; init; }

    public double? FaceVelocity { get; init; }

    public double InletTemperature { get; init; }

    public double Pressure { get; init; } = FluidKeys.Atmosphere;

    public double? OutletTemperature { get; init; }

    public double? MaxPressureDrop { get; init; }

    /// <exception cref="SurfaceException">A volume flow is given, and the fluid has no density at the inlet.</exception>
    public Inlet ToInlet()
    {
        double? byVolume = VolumeFlow is { } volume ? volume * new CheckedFluid(Fluid!, Pressure).At(InletTemperature).Density : null;
        return new Inlet(Fluid!, MassFlow ?? byVolume ?? 0, InletTemperature, Pressure) { FaceVelocity = FaceVelocity };
    }
}
