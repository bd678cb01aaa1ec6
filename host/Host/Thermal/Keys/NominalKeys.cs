using static HxPlugins.Hosting.Thermal.Keys.Key;

namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>The keys of a data sheet's point, beside those of its streams.</summary>
internal static class NominalKeys
{
    public static readonly Key<Nominal>[] Own =
    [
        new(Signed("duty", Dimension.Power, "At the data sheet's point"), KeyGroup.Target, point => point.Duty,
            (point, x) => point with { Duty = x }),
        new(Positive("effectiveness", Dimension.None, "In place of duty", most: 1), KeyGroup.Target,
            point => point.Effectiveness, (point, x) => point with { Effectiveness = x }),
    ];

    public static readonly Key<NominalSide> PressureDrop = new(
        Positive("pressureDrop", Dimension.Pressure, "At the data sheet's point"), KeyGroup.None,
        side => side.PressureDrop, (side, x) => side with { PressureDrop = x });

    public static readonly Key<NominalSide> Fouling = new(
        AtLeast(0, "fouling", Dimension.AreaResistance, "At the data sheet's point; by default the side's own"), KeyGroup.Film,
        side => side.Fouling, (side, x) => side with { Fouling = x });

    /// <summary>Those of <see cref="KeyGroup.Surface"/> stand in place of a surface.</summary>
    public static readonly Key<NominalSide>[] OfSide =
    [
        PressureDrop,
        Fouling,
        new(Between(0, 1.5, "flowExponent", "h goes as the flow to this power"), KeyGroup.Surface,
            side => side.FlowExponent, (side, x) => side with { FlowExponent = x }),
        new(Between(1, 2, "dropExponent", "The drop goes as the flow to this power"), KeyGroup.Surface,
            side => side.DropExponent, (side, x) => side with { DropExponent = x }),
        new(Between(0, 1, "resistanceShare", "This film's share of 1 / ua"), KeyGroup.Surface,
            side => side.ResistanceShare, (side, x) => side with { ResistanceShare = x }),
    ];

    public static readonly Key[] Side = [.. SideKeys.Stream.Where(key => key != SideKeys.MaxPressureDrop), .. OfSide];
}
