namespace HxPlugins.Hosting.Thermal;

/// <summary>One stream of a <see cref="Nominal"/> point.</summary>
/// <param name="Inlet">As it enters.</param>
public sealed record NominalSide(Inlet Inlet)
{
    /// <summary>In K.</summary>
    public double? OutletTemperature { get; init; }

    /// <summary>In Pa.</summary>
    public double? PressureDrop { get; init; }

    /// <summary>In m2 K/W, where there are surfaces. By default it is that of the exchanger's side.</summary>
    public double? Fouling { get; init; }

    /// <summary>Where there are no surfaces: h goes as the flow to this power. By default 0.5 for a gas and 0.7 for a liquid.</summary>
    public double? FlowExponent { get; init; }

    /// <summary>The same for the pressure drop. By default 1.5 for a gas and 1.8 for a liquid.</summary>
    public double? DropExponent { get; init; }

    /// <summary>Where there are no surfaces: this film's share of 1 / UA. By default a gas against a liquid has 0.8.</summary>
    public double? ResistanceShare { get; init; }
}
