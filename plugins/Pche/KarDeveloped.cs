namespace HxPlugins.Pche;

/// <summary>Kar 2007, Table 8.2, row 2: developed flow in a straight channel, for Re 50 to 500 and a 0.3 to 0.7 in air.</summary>
/// <remarks>
/// With a the depth over the width, f = 14.183 a^-0.121 Re^-0.997 and j = 4.557 a^1.142 Re^-0.866.
/// A semicircle has f = 0.07835 and j = 0.02100 at Re = 200.
/// </remarks>
internal sealed class KarDeveloped : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "pche/kar-developed",
        Title = "Developed flow in a straight etched channel, as published",
        Source = "Kar 2007, Table 8.2, row 2",
        Parameters = Channel.Parameters,
        Ranges = Channel.KarRanges,
        ExpectedError = new(0.004, 0.366, "Kar's own simulations with H2 walls, Table 6.3. j misses them by up to 83 %: use pche/straight")
        {
            Source = ErrorSource.Measured,
        },
        Example = Channel.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        double a = Channel.AspectRatio(arguments);
        return new PowerLawSurface(
            Channel.PassageOf(arguments),
            f: (14.183 * Math.Pow(a, -0.121), -0.997),
            j: (4.557 * Math.Pow(a, 1.142), -0.866),
            caveat: "the published j misses Kar's own table by up to 83 %; use pche/straight");
    }
}
