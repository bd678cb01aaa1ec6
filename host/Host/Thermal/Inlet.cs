namespace HxPlugins.Hosting.Thermal;

/// <summary>One stream as it enters an exchanger.</summary>
/// <param name="Fluid">The fluid, from <see cref="HxHost.GetFluid"/> or your own.</param>
/// <param name="MassFlow">
/// Through the whole side, in kg/s. A negative flow enters at the side's other end, and so turns counterflow into parallel flow;
/// the temperature and the pressure are then those at that end.
/// </param>
/// <param name="Temperature">In K.</param>
/// <param name="Pressure">Absolute, in Pa.</param>
public readonly record struct Inlet(IFluid Fluid, double MassFlow, double Temperature, double Pressure)
{
    /// <summary>
    /// The velocity in m/s just before the side's frontal area, in place of <see cref="MassFlow"/>, which must then be 0.
    /// </summary>
    public double? FaceVelocity { get; init; }

    /// <summary>What is impossible about it, or null.</summary>
    internal Issue? Problem =>
        Inputs.Finite("massFlow", MassFlow) ?? Inputs.Positive("temperature", Temperature) ?? Inputs.Positive("pressure", Pressure)
        ?? Inputs.Finite("faceVelocity", FaceVelocity ?? 0)
        ?? (FaceVelocity is null || MassFlow == 0 ? null : Inputs.Invalid("massFlow",
            "faceVelocity gives the flow, so leave massFlow at 0."));
}
