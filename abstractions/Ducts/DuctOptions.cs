using HxPlugins.Sections;

namespace HxPlugins.Ducts;

/// <summary>What a user chooses for a solved duct, apart from its section.</summary>
internal sealed class DuctOptions(Arguments arguments, double hydraulicDiameter)
{
    private static readonly ChoiceParameter WallChoice =
        new("wall", ["T", "H1", "H2"], "T: one temperature. H1: even heating along the duct, one temperature round it. H2: one flux")
        {
            Default = "T",
            EvenHeating = "H1",
        };

    private static readonly ChoiceParameter InletChoice =
        new("inlet", ["uniform", "developed"], "The velocity at the inlet. With uniform, f is the apparent f over the length")
        {
            Default = "uniform",
        };

    private static readonly ChoiceParameter NusseltChoice =
        new("nusselt", ["mean", "local"], "Nu as the average over the length, or as the value at its end") { Default = "mean" };

    private static readonly BlendParameter FrictionBlend = new("friction", 2, "Developed and entrance f in laminar flow");
    private static readonly BlendParameter HeatBlend = new("heat", 4.5, "Graetz and flat-plate Nu in laminar flow");

    public static IReadOnlyList<Parameter> Parameters { get; } = [CommonParameters.Length, WallChoice, InletChoice, NusseltChoice];

    public static IReadOnlyList<BlendParameter> Blends { get; } = [FrictionBlend, HeatBlend];

    /// <summary>In hydraulic diameters; infinite for developed flow.</summary>
    public double RelativeLength { get; } = arguments.Find(CommonParameters.Length) / hydraulicDiameter ?? double.PositiveInfinity;

    public double RelativeRoughness { get; } =
        arguments.Declares(DuctSurface.Roughness) ? arguments[DuctSurface.Roughness] / hydraulicDiameter : 0;

    public WallCondition Wall { get; } = arguments[WallChoice] switch
    {
        "T" => WallCondition.T,
        "H1" => WallCondition.H1,
        _ => WallCondition.H2,
    };

    public bool IsInletUniform { get; } = arguments[InletChoice] == "uniform";

    public bool IsMean { get; } = arguments[NusseltChoice] == "mean";

    public Blend Friction { get; } = arguments[FrictionBlend];

    public Blend Heat { get; } = arguments[HeatBlend];
}
