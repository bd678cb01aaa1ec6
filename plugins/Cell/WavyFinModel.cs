using HxPlugins.Cell.Shapes;
using static HxPlugins.Cell.Sizes;

namespace HxPlugins.Cell;

/// <summary>Fins that follow a sine between two plates, up to Re 300. Re, f and Nu are on the rectangle s by H.</summary>
internal sealed class WavyFinModel(CellSolver solver) : ShapeModel(solver, new()
{
    Id = "cell/wavy-fin",
    Title = "Wavy fin, solved",
    Source = Method,
    Parameters = [FinSpacing, FinDensity, FinHeight, FinThickness, Wavelength, WaveHeight],
    Ranges = [SteadyUpTo(300, "wavy/awad-muzychka")],
    ExpectedError = new(0.15, 0.3, Unmeasured) { Source = ErrorSource.Assumed },
    Example = """{ "finSpacing": "1 mm", "finHeight": "4 mm", "finThickness": "0.1 mm", "wavelength": "5 mm", "waveHeight": "1 mm" }""",
})
{
    protected override (IShape Shape, double Size) ShapeOf(Arguments arguments)
    {
        double gap = Gap(arguments);
        return (new WavyFin(Ratio(arguments[FinHeight], gap), Ratio(arguments[Wavelength], gap), Ratio(arguments[WaveHeight], gap)), gap);
    }

    protected override Passage Complete(Passage passage, Arguments arguments) => Finned(passage, arguments, isContinuous: true);
}
