namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>One stream as a data sheet gives it: how it enters, in any of several measures, and what is asked of it.</summary>
internal readonly record struct ProcessStream()
{
    public IFluid? Fluid { get; init; }

    public double? MassFlow { get; init; }

    public double? VolumeFlow { get; init; }

    public double? FaceVelocity { get; init; }

    public double InletTemperature { get; init; }

    public double Pressure { get; init; } = FluidKeys.Atmosphere;

    public Humidity? Humidity { get; init; }

    public double? SaturationTemperature { get; init; }

    public bool IsSaturated { get; init; }

    public double? OutletTemperature { get; init; }

    public double? MaxPressureDrop { get; init; }

    public static ProcessStream Of(Inlet inlet) => inlet switch
    {
        { IsSaturated: true } when inlet.Fluid == SaturatedSide.StandIn => new() { SaturationTemperature = inlet.Temperature },
        { IsSaturated: true } => new() { Fluid = inlet.Fluid, Pressure = inlet.Pressure, IsSaturated = true },
        _ => new()
        {
            Fluid = NotNull(inlet.Fluid),
            MassFlow = inlet.FaceVelocity is null ? inlet.MassFlow : null,
            FaceVelocity = inlet.FaceVelocity,
            InletTemperature = inlet.Temperature,
            Pressure = inlet.Pressure,
            Humidity = inlet.Humidity,
        },
    };

    /// <exception cref="SurfaceException">A volume flow is given, and the fluid has no density at the inlet.</exception>
    public Inlet ToInlet()
    {
        Inlet inlet = SaturationTemperature is { } boiling ? Inlet.Saturated(boiling)
            : IsSaturated ? Inlet.Saturated(Fluid!, Pressure)
            : new Inlet(Fluid!, MassFlow ?? 0, InletTemperature, Pressure) { FaceVelocity = FaceVelocity, Humidity = Humidity };
        return VolumeFlow is { } volume ? inlet with { MassFlow = volume * inlet.AsItEnters().At(InletTemperature).Density } : inlet;
    }
}
