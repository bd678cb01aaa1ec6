using static HxPlugins.Hosting.Thermal.Keys.Key;

namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>The keys of an exchanger, apart from its two sides.</summary>
internal static class CoreKeys
{
    private const string Asks = "Asks for the length, or the ua, that gives it";

    public static readonly Key<Exchanger> Arrangement = new(
        new ChoiceParameter("arrangement", Arrangements.Names, "Counterflow by default in a construction. Plain crossflow is unmixed"),
        KeyGroup.None,
        core => Arrangements.Names.ElementAtOrDefault((int)core.Arrangement),
        (core, name) => core with { Arrangement = (Arrangement)Array.IndexOf(Arrangements.Names, name) }, "\"counterflow\"");

    public static readonly Key<Exchanger> UA = new(
        AtLeast(0, "ua", Dimension.Conductance, "The conductance, in place of the sides' surfaces"), KeyGroup.None,
        core => core.UA, (core, x) => core with { UA = x });

    public static readonly Key<Exchanger> Segments = new(
        new NumberParameter("segments", Dimension.None, "Leave it out for as many as the answer needs; 1 uses mean properties")
        {
            IsInteger = true,
            IsOptional = true,
            Maximum = 10_000,
        },
        KeyGroup.None, core => core.Segments, (core, x) => core with { Segments = (int)x });

    public static readonly Key<Exchanger> Length = new(
        Positive("length", Dimension.Length, "The flow length of both sides"), KeyGroup.None,
        core => core.Length, (core, x) => core with { Length = x }, "\"300 mm\"");

    public static readonly Key<Exchanger> WallResistance = new(
        AtLeast(0, "wallResistance", Dimension.AreaResistance, "Thickness over conductivity of the wall"), KeyGroup.Wall,
        core => core.WallResistance, (core, x) => core with { WallResistance = x });

    public static readonly Key<Exchanger> WallThickness = new(
        Positive("wallThickness", Dimension.Length, "With wallConductivity, in place of wallResistance"), KeyGroup.Wall,
        core => core.WallThickness, (core, x) => core with { WallThickness = x }, "\"0.5 mm\"");

    public static readonly Key<Exchanger> WallConductivity = new(
        Positive("wallConductivity", Dimension.Conductivity, "Of the wall"), KeyGroup.None,
        core => core.WallConductivity, (core, x) => core with { WallConductivity = x }, "\"16 W/mK\"");

    public static readonly Key<Exchanger> WallArea = new(
        Positive("wallArea", Dimension.Area, "By default the log mean of the sides' areas without fins"), KeyGroup.Wall,
        core => core.WallArea, (core, x) => core with { WallArea = x });

    public static readonly Key<Exchanger> ConductionArea = new(
        Positive("conductionArea", Dimension.Area, "The metal's cross-section, for conduction along the flow"), KeyGroup.None,
        core => core.ConductionArea, (core, x) => core with { ConductionArea = x });

    public static readonly Key<Exchanger> WallDensity = new(
        Positive("wallDensity", Dimension.Density, "Of the wall and the fins, for the output mass"), KeyGroup.Wall,
        core => core.WallDensity, (core, x) => core with { WallDensity = x });

    public static readonly Key<Exchanger>[] Hardware =
        [Arrangement, UA, Segments, Length, WallResistance, WallThickness, WallConductivity, WallArea, ConductionArea, WallDensity];

    public static readonly Key<SizingTarget?>[] Targets =
    [
        Target(Signed("duty", Dimension.Power, Asks), TargetKind.Duty, SizingTarget.Duty),
        Target(Positive("effectiveness", Dimension.None, Asks, most: 1), TargetKind.Effectiveness, SizingTarget.Effectiveness),
        Target(Positive("pinch", Dimension.TemperatureDifference, Asks), TargetKind.Pinch, SizingTarget.Pinch),
    ];

    public static readonly Key[] All = [.. Hardware, .. Targets];

    public static readonly Key Construction = OfConstruction("construction"), Find = OfConstruction("find");

    public static readonly Key Nominal = new(new ChoiceParameter("nominal", [], ""), KeyGroup.None);

    /// <summary>They are not among <see cref="All"/>, since the construction's own description governs their values.</summary>
    public static readonly Key[] OfConstructions = [Construction, OfConstruction("parameters"), Find];

    private static Key OfConstruction(string name) => new(new ChoiceParameter(name, [], ""), KeyGroup.Construction, "\"rows\"");

    private static Key<SizingTarget?> Target(NumberParameter number, TargetKind kind, Func<double, SizingTarget> create) =>
        new(number, KeyGroup.Target, target => target?.Kind == kind ? target.Value : null, (_, x) => create(x));
}
