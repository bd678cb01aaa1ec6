namespace HxPlugins.Pche;

/// <summary>Ngo et al. 2007: f = 0.4545 Re^-0.340 and Nu = 0.1740 Re^0.593 Pr^0.430, for Re 3500 to 23000 and Pr 0.75 to 2.2.</summary>
internal sealed class NgoSFin : ISurfaceModel
{
    public static ExpectedError Error { get; } =
        new(0.3, 0.2, "our judgement, without data: the constants are second-hand, for CO2 in one core with a dh of 1.09 mm")
        {
            Source = ErrorSource.Assumed,
        };

    public ModelDescription Description { get; } = new()
    {
        Id = "pche/ngo-s-fin",
        Title = "Turbulent flow between etched S-shaped fins",
        Source = "Ngo, Kato, Nikitin and Ishizuka 2007, Experimental Thermal and Fluid Science 32, 560-570",
        Parameters = Channel.Parameters,
        Ranges = [ValidRange.Reynolds(3500, 23000), ValidRange.Prandtl(0.75, 2.2)],
        ExpectedError = Error,
        Example = Channel.Example,
    };

    // The flow winds, but f is on the core's length. Stating that keeps a straight channel from being offered in its place.
    public Surface Bind(Arguments arguments) => new PowerLawSurface(
        Channel.PassageOf(arguments) with { FrictionLengthRatio = 1 },
        f: (0.4545, -0.340),
        j: (0.1740, 0.593 - 1),
        jOfPr: 0.430 - (1.0 / 3));
}
