namespace HxPlugins.Pche;

/// <summary>Kar 2007, Table 8.2, row 2: developed flow in a straight channel, for Re 50 to 500 and a 0.3 to 0.7 in air.</summary>
internal sealed class KarDeveloped : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "pche/kar-developed",
        Title = "Developed flow in a straight etched channel, as published",
        Source = "Kar 2007, Table 8.2, row 2",
        Parameters = Channel.Parameters,
        Ranges = Channel.KarRanges,
        ExpectedError = new(0.004, 0.366, "Kar's own simulations, Table 6.3"),
        Warnings =
        [
            "The published j misses Kar's own table by up to 83 %: prefer pche/straight.",
            "Kar's developed Nu is itself high: 3.14 for a semicircle, where the exact H2 value is 2.919.",
            Channel.KarWalls,
        ],
        Example = Channel.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        double a = Channel.AspectRatio(arguments);
        return new PowerLawSurface(arguments, f: (14.183 * Math.Pow(a, -0.121), -0.997), j: (4.557 * Math.Pow(a, 1.142), -0.866));
    }
}
