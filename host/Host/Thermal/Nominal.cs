namespace HxPlugins.Hosting.Thermal;

/// <summary>
/// One point of a maker's data sheet, in SI. It calibrates an exchanger's surfaces; or, if the exchanger has none, it is all that is known
/// of it.
/// </summary>
/// <remarks>
/// It needs a duty, an effectiveness or an outlet temperature. The first of those counts, and any others are checked against it.
/// </remarks>
/// <param name="Hot">The side called hot at that point.</param>
/// <param name="Cold">The other.</param>
public sealed record Nominal(NominalSide Hot, NominalSide Cold)
{
    /// <summary>The side called hot at that point.</summary>
    public NominalSide Hot { get; init => field = NotNull(value); } = NotNull(Hot);

    /// <summary>The other.</summary>
    public NominalSide Cold { get; init => field = NotNull(value); } = NotNull(Cold);

    /// <summary>In W, from the side called hot to the side called cold.</summary>
    public double? Duty { get; init; }

    /// <summary>As <see cref="RatingResult.Effectiveness"/> has it.</summary>
    public double? Effectiveness { get; init; }

    /// <summary>
    /// The hardware that the sheet is of, where that is not the exchanger's own: a pack of another number of the same plates.
    /// </summary>
    public Construction? Construction { get; init; }

    internal NominalSide SideOf(SideName side) => side == SideName.Hot ? Hot : Cold;
}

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
