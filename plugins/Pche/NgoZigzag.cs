namespace HxPlugins.Pche;

/// <summary>Ngo et al. 2007: f = 0.1924 Re^-0.091 and Nu = 0.1696 Re^0.629 Pr^0.317, for Re 3500 to 22000 and Pr 0.75 to 2.2.</summary>
internal sealed class NgoZigzag : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "pche/ngo-zigzag",
        Title = "Turbulent flow in a zigzag channel",
        Source = "Ngo, Kato, Nikitin and Ishizuka 2007, Experimental Thermal and Fluid Science 32, 560-570",
        Parameters = Channel.Parameters,
        Ranges = [ValidRange.Reynolds(3500, 22000), ValidRange.Prandtl(0.75, 2.2)],
        ExpectedError = new(null, null, "The measurements were not available to compare with"),
        Warnings =
        [
            "The constants are second-hand: they were not checked against the paper.",
            "Measured on zigzag fins with dh 1.09 mm. Here width and depth set dh, but do not change f or Nu.",
            "f is on the length of the zigzag path, not on the straight length of the core.",
        ],
        Example = Channel.Example,
    };

    public Surface Bind(Arguments arguments) =>
        new PowerLawSurface(arguments, f: (0.1924, -0.091), j: (0.1696, 0.629 - 1), jOfPr: 0.317 - (1.0 / 3));
}
