namespace HxPlugins.Turbulator;

/// <summary>Muzychka 1999, section 6.5, tested for Re 10-200 in oil. The equations are in <see cref="MuzychkaSurface"/>.</summary>
internal sealed class MuzychkaModel : ISurfaceModel
{
    private static readonly ChoiceParameter Profile = new("profile", ["curved", "straight"], "Shape of the convolutions");

    private static readonly NumberParameter Bypass =
        new("bypassFraction", Dimension.None, "Share of the rows that are flat") { Default = 0, Minimum = 0, Maximum = 1 };

    private static readonly BlendParameter Friction = new("friction", 6.0 / 7, "Viscous and inertial friction");

    private static readonly BlendParameter Heat =
        new("heat", 5, "Laminar and turbulent boundary layers") { Alternatives = [(Profile.Is("straight"), 7.0 / 5)] };

    private static readonly BlendParameter Creeping = new("creeping", 9.0 / 2, "Heat transfer in creeping flow and by boundary layers");

    public ModelDescription Description { get; } = new()
    {
        Id = "turbulator/muzychka",
        Title = "Turbulator strip, from creeping to inertial flow",
        Source = "Muzychka 1999, equations 6.71-6.79, with 6.61-6.62 for bypass",
        Parameters = [Profile, .. Strip.Parameters, Bypass],
        Ranges = [ValidRange.Reynolds(10, 200), MeasuredModel.Oil, .. Strip.Ranges, ValidRange.Of(Bypass, 0, 0.25)],
        Blends = [Friction, Heat, Creeping],
        ExpectedError = new(
            0.13, 0.23, "the middle of Muzychka's 6 to 19 % in f and 9 to 36 % in j, on strips whose dimensions are unpublished")
        {
            Source = ErrorSource.Authors,
        },
        Warnings = ["areaEnhancement and finLength are estimated for straight blades and no flat rows. Give them if you know them."],
        Example = """{ "profile": "curved", "height": "2.5 mm", "wavelength": "8 mm", "bladeWidth": "1.5 mm", "finThickness": "0.3 mm" }""",
    };

    public Surface Bind(Arguments arguments) =>
        new MuzychkaSurface(new Strip(arguments), arguments[Bypass], arguments[Friction], arguments[Heat], arguments[Creeping]);
}
