using static System.Math;
using static HxPlugins.Pche.Channel;

namespace HxPlugins.Pche;

/// <summary>Kim et al. 2016: simulations of CO2 in zigzags of two angles, for Re 2000 to 55000 and Pr 0.7 to 1.</summary>
/// <remarks>
/// <code>
/// 32.5 degrees:  f = 0.2515 Re^-0.2031        Nu = 0.0292 Re^0.8138
/// 40 degrees:    f = 0.2881 Re^-0.1322        Nu = 0.0188 Re^0.8742
/// </code>
/// Two steps are ours: ln f and ln Nu are interpolated in the angle, and Nu is multiplied by (Pr/0.8)^(1/3), for Pr 0.65 to 2.2.
/// At 35 degrees, Re = 20000 and Pr = 0.8, f = 0.04450 and Nu = 97.37.
/// </remarks>
internal sealed class KimZigzag : ISurfaceModel
{
    private const double Gentle = 32.5 * Degree, Sharp = 40 * Degree;
    private const double SimulatedPr = 0.8, LastSimulatedPr = 1, GreatestPr = 2.2;
    private const double ErrorOfJ = 0.3, ErrorOfJAtGreatestPr = 0.4;

    private static readonly NumberParameter Angle = new("angle", Dimension.Angle, AngleSummary) { Minimum = 0, Maximum = 80 * Degree };

    public ModelDescription Description { get; } = new()
    {
        Id = "pche/kim-zigzag",
        Title = "Turbulent flow in a zigzag channel of 32.5 to 40 degrees",
        Source = "Kim et al. 2016, interpolated in the angle",
        Parameters = [.. Channel.Parameters, Angle],
        Ranges = [ValidRange.Reynolds(2000, 55000), ValidRange.Prandtl(0.65, GreatestPr), ValidRange.Of(Angle, Gentle, Sharp)],
        ExpectedError = new(
            0.5,
            ErrorOfJ,
            "our judgement, without data: it was fitted to simulations, and a fit to a measured core with rounded bends has 0.6 of its f. "
                + "Pr above 1 is our own extension, where the error of j grows to 40 %")
        {
            Source = ErrorSource.Assumed,
        },
        Example = """{ "width": "2 mm", "depth": "1 mm", "angle": "35 deg" }""",
    };

    public Surface Bind(Arguments arguments) =>
        new Bound(ZigzagOf(arguments, arguments[Angle]), Clamp((arguments[Angle] - Gentle) / (Sharp - Gentle), 0, 1));

    /// <param name="passage">The channel.</param>
    /// <param name="x">The share of the way from the gentle zigzag to the sharp one.</param>
    private sealed class Bound(Passage passage, double x) : PowerLawSurface(
        passage,
        f: (0.2515 * Pow(0.2881 / 0.2515, x), double.Lerp(-0.2031, -0.1322, x)),
        j: (0.0292 * Pow(0.0188 / 0.0292, x) / Cbrt(SimulatedPr), double.Lerp(0.8138, 0.8742, x) - 1))
    {
        public override Spread SpreadAt(double re, double pr)
        {
            double beyond = Clamp((pr - LastSimulatedPr) / (GreatestPr - LastSimulatedPr), 0, 1);
            return new Spread(F: null, Log(1 + double.Lerp(ErrorOfJ, ErrorOfJAtGreatestPr, beyond)));
        }
    }
}
