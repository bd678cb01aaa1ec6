using HxPlugins.Cell.Shapes;
using static HxPlugins.Cell.Sizes;

namespace HxPlugins.Cell;

/// <summary>A semi-elliptic channel along a zigzag, up to Re 400 or less if it is steep. Re, f and Nu are on its section.</summary>
internal sealed class ZigzagChannelModel(CellSolver solver) : ShapeModel(solver, new()
{
    Id = "cell/zigzag-channel",
    Title = "Etched zigzag channel with sharp bends, solved",
    Source = Method,
    Parameters = [Width, Depth, Wavelength, WaveHeight, Angle],
    Ranges = [SteadyUpTo(400, "pche/kim-no, or in turbulent flow pche/kim-zigzag")],
    ExpectedError = new(0.2, 0.15, Unmeasured) { Source = ErrorSource.Assumed },
    Warnings = ["f is on the length of the core, not on that of the zigzag's path."],
    Example = """{ "width": "2 mm", "depth": "1 mm", "wavelength": "18 mm", "waveHeight": "3 mm" }""",
})
{
    private static readonly NumberParameter Angle =
        new("angle", Dimension.Angle, "Angle of a leg from the axis") { Replaces = WaveHeight, Minimum = 0, Maximum = Math.PI / 3 };

    protected override (IShape Shape, double Size) ShapeOf(Arguments arguments)
    {
        (double width, double wavelength) = (arguments[Width], arguments[Wavelength]);
        double height = arguments.Find(WaveHeight) ?? wavelength / 2 * Math.Tan(arguments[Angle]);
        return (new Zigzag(Ratio(arguments[Depth], width), Ratio(wavelength, width), Ratio(height, width)), width);
    }

    protected override Passage Complete(Passage passage, Arguments arguments) => Etched(passage, arguments);
}
