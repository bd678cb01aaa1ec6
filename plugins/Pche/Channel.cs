using HxPlugins.Sections;

namespace HxPlugins.Pche;

/// <summary>The semi-elliptic section that every model of the family shares.</summary>
internal static class Channel
{
    public const string Example = """{ "width": "2 mm", "depth": "1 mm" }""";

    private static readonly NumberParameter Width = new("width", Dimension.Length, "Width of the channel's flat side");
    private static readonly NumberParameter Depth = new("depth", Dimension.Length, "Depth of the etch; half the width for a semicircle");

    public static IReadOnlyList<Parameter> Parameters { get; } = [Width, Depth];

    /// <summary>What Kar 2007 simulated.</summary>
    public static IReadOnlyList<ValidRange> KarRanges { get; } =
    [
        ValidRange.Reynolds(50, 500),
        ValidRange.Prandtl(0.65, 0.8, "simulated for air only"),
        ValidRange.Derived("depth/width", arguments => AspectRatio(arguments), 0.3, 0.7),
    ];

    public static string KarWalls => "Fitted to simulations of air with one heat flux everywhere (H2 walls), not to measurements.";

    /// <summary>Kar's a.</summary>
    public static double AspectRatio(Arguments arguments) => arguments[Depth] / arguments[Width];

    public static CrossSection SectionOf(Arguments arguments) => CrossSection.SemiEllipse(arguments[Width], arguments[Depth]);
}
