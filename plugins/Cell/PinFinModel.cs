using HxPlugins.Cell.Shapes;

namespace HxPlugins.Cell;

/// <summary>
/// Round pins between two plates, up to Re 200. dh is 4 x volume / wetted area, and the velocity is the mean over the fluid. Tall pins
/// three diameters apart have a dh of ten or so, so sparse pins stay below Re 47 on the diameter, where a lone one sheds vortices.
/// </summary>
internal sealed class PinFinModel(CellSolver solver) : ShapeModel(solver, new()
{
    Id = "cell/pin-fin",
    Title = "Round pins between plates, solved",
    Source = Method,
    Parameters = [Layout, Diameter, Height, Across, Along],
    Ranges = [SteadyUpTo(200, Measurements)],
    ExpectedError = new(
        0.4, 0.8, "our judgement, from the one measured bank of wires that is near its range; it is within 1.3 % of OpenFOAM")
    {
        Source = ErrorSource.Assumed,
    },
    Warnings = ["Re and f are on the mean velocity in the fluid and on 4 x volume / area, not on the narrowest gap."],
    Example = """
        { "layout": "staggered", "pinDiameter": "1 mm", "pinHeight": "2 mm", "transversePitch": "2 mm", "longitudinalPitch": "2 mm" }
        """,
})
{
    private static readonly ChoiceParameter Layout =
        new("layout", ["staggered", "inline"], "Whether every other row is moved by half a pitch") { Default = "staggered" };

    private static readonly NumberParameter Diameter = new("pinDiameter", Dimension.Length, "Diameter of a pin");
    private static readonly NumberParameter Height = new("pinHeight", Dimension.Length, "Clear distance between the plates");
    private static readonly NumberParameter Across = new("transversePitch", Dimension.Length, "From pin to pin within a row");
    private static readonly NumberParameter Along = new("longitudinalPitch", Dimension.Length, "From row to row");

    protected override (IShape Shape, double Size) ShapeOf(Arguments arguments) => (PinsOf(arguments), arguments[Diameter]);

    protected override Passage Complete(Passage passage, Arguments arguments)
    {
        // A round pin conducts as a straight fin of half its diameter does.
        PinFin pins = PinsOf(arguments);
        return passage with
        {
            FlowAreaPerWidth = pins.Porosity * arguments[Height],
            Fin = new Fin(arguments[Height] / 2, arguments[Diameter] / 2, pins.PinShare),
        };
    }

    private static PinFin PinsOf(Arguments arguments)
    {
        double d = arguments[Diameter];
        bool isStaggered = arguments[Layout] == "staggered";
        return new PinFin(isStaggered, Ratio(arguments[Height], d), Ratio(arguments[Across], d), Ratio(arguments[Along], d));
    }
}
