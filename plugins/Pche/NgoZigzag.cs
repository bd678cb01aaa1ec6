using static HxPlugins.Pche.Channel;

namespace HxPlugins.Pche;

/// <summary>Ngo et al. 2007: f = 0.1924 Re^-0.091 and Nu = 0.1696 Re^0.629 Pr^0.317, for Re 3500 to 22000 and Pr 0.75 to 2.2.</summary>
internal sealed class NgoZigzag : ISurfaceModel
{
    private static readonly NumberParameter Angle =
        new("angle", Dimension.Angle, AngleSummary) { Default = 52 * Degree, Minimum = 0, Maximum = 80 * Degree };

    public ModelDescription Description { get; } = new()
    {
        Id = "pche/ngo-zigzag",
        Title = "Turbulent flow in a zigzag channel",
        Source = "Ngo, Kato, Nikitin and Ishizuka 2007, Experimental Thermal and Fluid Science 32, 560-570",
        Parameters = [.. Channel.Parameters, Angle],
        Ranges =
        [
            ValidRange.Reynolds(3500, 22000),
            ValidRange.Prandtl(0.75, 2.2),
            ValidRange.Of(Angle, 45 * Degree, 55 * Degree, "f and Nu are those of one zigzag, and do not follow the angle"),
        ],
        ExpectedError = NgoSFin.Error,
        Warnings = ["Give the straight length of the core. Area and friction are on the path, which is 1 / cos(angle) times as long."],
        Example = Channel.Example,
    };

    public Surface Bind(Arguments arguments) =>
        new PowerLawSurface(ZigzagOf(arguments, arguments[Angle]), f: (0.1924, -0.091), j: (0.1696, 0.629 - 1), jOfPr: 0.317 - (1.0 / 3));
}
