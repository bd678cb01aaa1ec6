using HxPlugins;

namespace ChevronPlate;

/// <summary>The chevron plate of Martin 1996 and 1999, for Re 200 to 10000 and angles up to 80 degrees.</summary>
internal sealed class Martin : ISurfaceModel
{
    private const double Degree = Math.PI / 180;

    private static readonly NumberParameter Angle =
        new("angle", Dimension.Angle, "Angle of the corrugations from the flow direction") { Maximum = 89 * Degree };

    private static readonly NumberParameter Diameter =
        new("hydraulicDiameter", Dimension.Length, "Twice the corrugation depth over the area enlargement factor");

    private static readonly BlendParameter Transition = new("transition", 50, "Laminar and turbulent f, around Re 2000");

    public ModelDescription Description { get; } = new()
    {
        Id = "chevron/martin",
        Title = "Chevron plate, with the jump at Re 2000 smoothed",
        Source = "Martin 1996 and 1999",
        Parameters = [Angle, Diameter],
        Ranges = [ValidRange.Reynolds(200, 10000), ValidRange.Prandtl(0.5, 1000, "assumed"), ValidRange.Of(Angle, 0, 80 * Degree)],
        Blends = [Transition],
        ExpectedError = new(F: null, J: null, Basis: "not compared with measurements"),
        Example = """{ "angle": "60 deg", "hydraulicDiameter": "4 mm" }""",
    };

    public Surface Bind(Arguments arguments) => new Channel(arguments[Angle], arguments[Diameter], arguments[Transition]);
}
