using static System.Math;

namespace HxPlugins.Constructions;

/// <summary>Losses K in velocity heads, given the Re of the tube.</summary>
internal static class Fittings
{
    /// <summary>A sudden contraction and a sudden expansion: into a tube from its header and out again, or through two nozzles.</summary>
    public const double InAndOut = 1.5;

    /// <summary>Both ports of a plate pack, for each pass.</summary>
    public const double Ports = 1.4;

    /// <summary>From one leg of a hairpin's annulus to the next. It is the upper end of the usual 1 to 1.5.</summary>
    public const double AnnulusReturn = 1.5;

    private const double LastLaminar = 2300, FirstTurbulent = 4000, Inch = 0.0254;

    public static readonly NumberParameter ConnectionDiameter = Sizes.Size(
        "connectionDiameter", "Bore of the inlet and outlet connections; without it their loss is not included", isOptional: true);

    /// <summary>
    /// Rennels and Hudson's smooth 180-degree bend with its own friction, K = 0.10 + F (pi r + 2.4 + 13.2 / r^4), where F is Darcy's by
    /// Konakov and r is the radius of the centreline over the bore. Laminar flow adds Hooper's 1000 / Re. K is 0.4418 at Re 1e4 and r 1.3.
    /// </summary>
    public static double Bend(double re, double r)
    {
        double darcy = Pow((1.8 * Log10(Max(re, LastLaminar))) - 1.5, -2);
        return 0.10 + (darcy * ((PI * r) + 2.4 + (13.2 / (r * r * r * r)))) + (Laminar(re) * 1000 / re);
    }

    /// <summary>Serth's rule for the entries, exits and turns of header boxes: 2 passes - 1.5, or 3.25 passes - 1.5 if laminar.</summary>
    public static double HeaderBoxes(double re, double passes) => (double.Lerp(2, 3.25, Laminar(re)) * passes) - 1.5;

    /// <summary>Hooper's welded return, K = 1000 / Re + 0.30 (1 + 1 in / bore). It is 0.6065 at Re 5e4 in 26.6 mm.</summary>
    public static double WeldedReturn(double re, double bore) => (1000 / re) + (0.30 * (1 + (Inch / bore)));

    /// <summary>A loss in a round opening, in heads of the velocity in another flow area.</summary>
    public static double InOpening(double heads, double diameter, double flowArea) =>
        heads * Pow(flowArea / (PI / 4 * diameter * diameter), 2);

    public static double Connections(Arguments arguments, double flowArea) =>
        arguments.Find(ConnectionDiameter) is { } diameter ? InOpening(InAndOut, diameter, flowArea) : 0;

    public static string[] NoteOfConnections(Arguments arguments) =>
        arguments.Has(ConnectionDiameter) ? [] : ["The loss in the connections is not included. Give connectionDiameter to have it."];

    /// <summary>Falls smoothly from 1 to 0 over the transition of a tube.</summary>
    private static double Laminar(double re)
    {
        double x = Clamp((re - LastLaminar) / (FirstTurbulent - LastLaminar), 0, 1);
        return 1 - (x * x * (3 - (2 * x)));
    }
}
