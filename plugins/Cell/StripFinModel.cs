using HxPlugins.Cell.Shapes;
using static HxPlugins.Cell.Sizes;

namespace HxPlugins.Cell;

/// <summary>Offset strip fins with sharp, clean edges, up to Re 1000 or to where Joshi and Webb have their wakes oscillate.</summary>
internal sealed class StripFinModel(CellSolver solver) : ShapeModel(solver, new()
{
    Id = "cell/strip-fin",
    Title = "Offset strip fin, solved",
    Source = Method,
    Parameters = [FinSpacing, FinDensity, FinHeight, FinThickness, StripLength],
    Ranges = [SteadyUpTo(1000, "osf/manglik-bergles or osf/muzychka")],
    ExpectedError = new(0.088, 0.474, "Kays and London's fins up to Re 500; within 1.3 % of OpenFOAM") { Source = ErrorSource.Measured },
    Warnings = ["Real fins have burrs. On measured fins its j is too high, so take j from osf/muzychka, which is closer."],
    Example = """{ "finSpacing": "1.2 mm", "finHeight": "2.4 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" }""",
})
{
    private static readonly NumberParameter StripLength =
        new("stripLength", Dimension.Length, "Length of one strip in the flow direction, L");

    protected override (IShape Shape, double Size) ShapeOf(Arguments arguments)
    {
        double s = Gap(arguments);
        return (new StripFin(Ratio(arguments[FinHeight], s), Ratio(arguments[FinThickness], s), Ratio(arguments[StripLength], s)), s);
    }

    protected override Passage Complete(Passage passage, Arguments arguments) => Finned(passage, arguments, isContinuous: false);
}
