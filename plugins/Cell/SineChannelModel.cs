using HxPlugins.Cell.Shapes;
using static HxPlugins.Cell.Sizes;

namespace HxPlugins.Cell;

/// <summary>A semi-elliptic channel along a sine, up to Re 500. Re, f and Nu are on its section.</summary>
internal sealed class SineChannelModel(CellSolver solver) : ShapeModel(solver, new()
{
    Id = "cell/sine-channel",
    Title = "Etched channel along a sine, solved",
    Source = Method,
    Parameters = [Width, Depth, Wavelength, WaveHeight, Section],
    Ranges = [SteadyUpTo(500, "pche/kim-no, for a zigzag of the same height and wavelength")],
    ExpectedError = new(
        0.1, 0.15, "our judgement of real cores; it is within 1.2 % in f and 7.6 % in j of Kar's simulations, and 1.3 % of OpenFOAM")
    {
        Source = ErrorSource.Assumed,
    },
    Example = """{ "width": "2 mm", "depth": "1 mm", "wavelength": "18 mm", "waveHeight": "4 mm" }""",
})
{
    private static readonly ChoiceParameter Section = new(
        "section", ["turned", "shifted"], "turned: normal to a wave in the flat wall, as etched. shifted: moved in its depth, as Kar's")
    {
        Default = "turned",
    };

    protected override (IShape Shape, double Size) ShapeOf(Arguments arguments)
    {
        double width = arguments[Width];
        (double depth, double wavelength, double height) =
            (Ratio(arguments[Depth], width), Ratio(arguments[Wavelength], width), Ratio(arguments[WaveHeight], width));
        bool isTurned = arguments[Section] == "turned";
        return (isTurned ? new TurnedSine(depth, wavelength, height) : new ShiftedSine(depth, wavelength, height), width);
    }

    protected override Passage Complete(Passage passage, Arguments arguments) => Etched(passage, arguments);
}
