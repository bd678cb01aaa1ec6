using HxPlugins.Cell.Shapes;

namespace HxPlugins.Cell;

/// <summary>
/// One stream's labyrinth in a triply periodic minimal surface, up to Re 50 to 150. dh is 4 x volume / wetted area, and the velocity is
/// the mean over the fluid. The whole wall is primary surface.
/// </summary>
internal sealed class TpmsModel(CellSolver solver) : ShapeModel(solver, new()
{
    Id = "cell/tpms",
    Title = "Gyroid, diamond or primitive lattice, solved",
    Source = Method,
    Parameters = [Lattice, CellSize, Porosity],
    Ranges = [SteadyUpTo(150, Measurements)],
    ExpectedError = new(0.3, 0.2, Unmeasured) { Source = ErrorSource.Assumed },
    Example = """{ "lattice": "gyroid", "cellSize": "4 mm", "porosity": 0.5 }""",
})
{
    private static readonly ChoiceParameter Lattice =
        new("lattice", ["gyroid", "diamond", "primitive"], "The minimal surface") { Default = "gyroid" };

    private static readonly NumberParameter CellSize = new("cellSize", Dimension.Length, "Edge of the cube that repeats");

    private static readonly NumberParameter Porosity =
        new("porosity", Dimension.None, "One labyrinth's share of the volume; 0.5 leaves the wall no thickness") { Maximum = 0.5 };

    protected override (IShape Shape, double Size) ShapeOf(Arguments arguments) =>
        (new MinimalSurface(arguments[Lattice], arguments[Porosity]), arguments[CellSize]);

    protected override Passage Complete(Passage passage, Arguments arguments) =>
        passage with { Sigma = arguments[Porosity], Flow = FlowKind.External };
}
