namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>The keys of a test rig that take one plain value, and the columns of its readings.</summary>
internal static class RigKeys
{
    public static ChoiceParameter Test { get; } = new("test", ["hot", "cold"], "The side whose f and j are wanted");

    public static ChoiceParameter OtherSide { get; } =
        new("otherSide", ["known", "equal", "wilson"], "How its resistance is found; by default known, if it has a model or h")
        {
            IsOptional = true,
        };

    /// <summary>Its choices are in the order of <see cref="DutySource"/>.</summary>
    public static ChoiceParameter DutyFrom { get; } =
        new("dutyFrom", ["mean", "hot", "cold", "smaller"], "Whose heat counts; smaller is the smaller capacity rate") { Default = "mean" };

    public static NumberParameter BalanceLimit { get; } =
        new("balanceLimit", Dimension.None, "A run whose two heats differ by more than this share is flagged") { Default = 0.1 };

    public static NumberParameter Exponent { get; } =
        new("exponent", Dimension.None, "Of Re in the tested side's Nu, for equal or wilson") { Maximum = 2, IsOptional = true };

    public static NumberParameter OtherExponent { get; } =
        new("otherExponent", Dimension.None, "Of Re in the other side's Nu, for wilson") { Minimum = 0, Maximum = 2, IsOptional = true };

    public static NumberParameter HydraulicDiameter { get; } =
        new("hydraulicDiameter", Dimension.Length, "In place of a model") { IsOptional = true };

    /// <summary>In the order of <see cref="HxPlugins.Fin"/>.</summary>
    public static NumberParameter[] Fin { get; } =
    [
        new("finLength", Dimension.Length, "From root to adiabatic tip") { IsOptional = true },
        new("finThickness", Dimension.Length, "Of a fin") { IsOptional = true },
        new("finAreaFraction", Dimension.None, "Fin area over the whole area") { Maximum = 0.999, IsOptional = true },
    ];

    /// <summary>Those of an exchanger that a rig has too.</summary>
    public static Key<Exchanger>[] Core { get; } =
    [
        CoreKeys.Arrangement, CoreKeys.Length, CoreKeys.WallResistance, CoreKeys.WallThickness, CoreKeys.WallConductivity,
        CoreKeys.WallArea,
    ];

    /// <summary>Those of a side that describe its hardware.</summary>
    public static Key<CoreSide>[] Hardware { get; } =
        Array.FindAll(SideKeys.Hardware, key => key.Group is KeyGroup.Film or KeyGroup.Passage or KeyGroup.Size);

    public static Parameter[] Rig { get; } = [Test, OtherSide, DutyFrom, BalanceLimit, Exponent, OtherExponent, .. Core.Parameters()];

    /// <summary>Those that describe a passage that has no model.</summary>
    public static Parameter[] OwnPassage { get; } = [HydraulicDiameter, .. Fin];

    public static Parameter[] Side { get; } = [FluidKeys.Pressure, SideKeys.Passes.Parameter, .. Hardware.Parameters(), .. OwnPassage];
}
