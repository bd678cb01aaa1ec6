namespace HxPlugins.Pche;

/// <summary>Kar 2007, Table 8.2, row 1: the entrance of a straight channel, for Re 50 to 500 and a 0.3 to 0.7 in air.</summary>
internal sealed class KarEntrance : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "pche/kar-entrance",
        Title = "Entrance region of one straight etched channel",
        Source = "Kar 2007, Table 8.2, row 1",
        Parameters = Channel.Parameters,
        Ranges = Channel.KarRanges,
        ExpectedError = new(0.027, 0.053, "Kar's own simulations, Table 5.2"),
        Warnings =
        [
            "It is for one duct, 2 mm wide and 20 mm long. For any other length use pche/straight.",
            "Its f is a local pressure gradient, not an inlet-to-outlet f, so it understates the pressure drop.",
            Channel.KarWalls,
        ],
        Example = Channel.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        double a = Channel.AspectRatio(arguments);
        return new PowerLawSurface(arguments, f: (11.934 * Math.Pow(a, -0.067), -0.948), j: (2.785 * Math.Pow(a, 0.292), -0.908));
    }
}
