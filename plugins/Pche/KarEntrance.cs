namespace HxPlugins.Pche;

/// <summary>Kar 2007, Table 8.2, row 1: the entrance of a straight channel, for Re 50 to 500 and a 0.3 to 0.7 in air.</summary>
/// <remarks>
/// With a the depth over the width, f = 11.934 a^-0.067 Re^-0.948 and j = 2.785 a^0.292 Re^-0.908.
/// A semicircle has f = 0.08233 and j = 0.01852 at Re = 200.
/// </remarks>
internal sealed class KarEntrance : ISurfaceModel
{
    // Kar's one duct was 2 mm wide and 20 mm long.
    private const double LengthInWidths = 10;

    public ModelDescription Description { get; } = new()
    {
        Id = "pche/kar-entrance",
        Title = "Entrance region of a straight etched channel, ten widths long",
        Source = "Kar 2007, Table 8.2, row 1",
        Parameters = Channel.Parameters,
        Ranges = Channel.KarRanges,
        ExpectedError = new(0.027, 0.053, "Kar's own simulations with H2 walls, Table 5.2") { Source = ErrorSource.Measured },
        Warnings = ["Its f is a local pressure gradient, which understates the drop from inlet to outlet. pche/straight gives that drop."],
        Example = Channel.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        double a = Channel.AspectRatio(arguments);
        return new PowerLawSurface(
            Channel.PassageOf(arguments) with { FlowLength = LengthInWidths * Channel.WidthOf(arguments) },
            f: (11.934 * Math.Pow(a, -0.067), -0.948),
            j: (2.785 * Math.Pow(a, 0.292), -0.908))
        {
            Spread = new(0.028, 0.057),
        };
    }
}
