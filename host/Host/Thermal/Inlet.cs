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
    private const string TwoFlows = "faceVelocity gives the flow, so leave massFlow at 0.";

    /// <summary>The velocity in m/s just before the frontal area, in place of <see cref="MassFlow"/>, which must then be 0.</summary>
    public double? FaceVelocity { get; init; }

    /// <summary>
    /// For air: its water, which is part of <see cref="MassFlow"/> and may condense. Null leaves the air dry, and is flagged where that
    /// matters.
    /// </summary>
    public Humidity? Humidity { get; init; }

    /// <summary>Whether it condenses or boils at one temperature, and so has no flow of its own.</summary>
    public bool IsSaturated { get; private init; }

    /// <summary>What is impossible about it, or null.</summary>
    internal Issue? Problem => Inputs.Finite("massFlow", MassFlow)
        ?? Inputs.Positive("temperature", IsSaturated && Fluid != SaturatedSide.StandIn ? null : Temperature)
        ?? Inputs.Positive("pressure", Pressure) ?? Inputs.Finite("faceVelocity", FaceVelocity ?? 0)
        ?? (FaceVelocity is null || MassFlow == 0 ? null : Inputs.Invalid("massFlow", TwoFlows));

    /// <summary>A side that condenses or boils at a temperature in K. Give that side its <see cref="CoreSide.H"/>.</summary>
    public static Inlet Saturated(double temperature) =>
        new(SaturatedSide.StandIn, 0, temperature, FluidKeys.Atmosphere) { IsSaturated = true };

    /// <summary>The same for a fluid that boils at a pressure in Pa. The result then has the flow that changes phase.</summary>
    public static Inlet Saturated(IFluid fluid, double pressure) => new(NotNull(fluid), 0, double.NaN, pressure) { IsSaturated = true };

    /// <summary>The fluid with any water that it holds.</summary>
    /// <exception cref="SurfaceException">The humidity is impossible, or the fluid is not air.</exception>
    internal CheckedFluid AsItEnters()
    {
        var dry = new CheckedFluid(Fluid, Pressure);
        if (Humidity is not { } humidity)
        {
            return dry;
        }

        return !MoistAir.IsAir(dry, Temperature)
            ? throw Inputs.Problem("fluid", $"only air has a humidity, and this is {Fluid.Description.Id}. Remove one of the two.")
            : humidity.RatioAt(Temperature, Pressure) is > 0 and var ratio ? dry with { Fluid = new MoistAir(Fluid, ratio) } : dry;
    }
}
