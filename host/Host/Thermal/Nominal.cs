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

    /// <summary>The hardware of the sheet, where that is not the exchanger's own: another number of the same plates, say.</summary>
    public Construction? Construction { get; init; }

    internal NominalSide SideOf(SideName side) => side == SideName.Hot ? Hot : Cold;
}
