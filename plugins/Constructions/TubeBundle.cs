using static System.Math;
using static HxPlugins.Constructions.Passages;
using static HxPlugins.Constructions.Sizes;

namespace HxPlugins.Constructions;

/// <summary>Rows of round tubes across a stream: what a coil and a tube bank have in common.</summary>
internal static class TubeBundle
{
    public static readonly NumberParameter Rows = Count("rows", "Rows of tubes that the outside stream crosses", most: 200);
    public static readonly NumberParameter TubesPerRow = Count("tubesPerRow", "Tubes in each row", most: 2000);
    public static readonly NumberParameter TubeLength = Size("tubeLength", "Length of a tube in the stream");
    public static readonly NumberParameter TubeDiameter = Size("tubeDiameter", "Outer diameter of a tube");
    public static readonly NumberParameter TubeWall = Size("tubeWall", "Thickness of a tube's wall");
    public static readonly NumberParameter TransversePitch = Size("transversePitch", "From tube to tube within a row");

    public static readonly NumberParameter LongitudinalPitch =
        Size("longitudinalPitch", "From row to row; by default the tubes form equilateral triangles, or squares in line", isOptional: true);

    public static readonly ChoiceParameter FinMaterial = Metals.Choice("finMaterial", "the fins", "aluminium");

    /// <summary>The parameters after the counts.</summary>
    public static IReadOnlyList<Parameter> Geometry { get; } = [TubeLength, TubeDiameter, TubeWall, TransversePitch, LongitudinalPitch];

    /// <param name="arguments">They have this type's parameters.</param>
    /// <param name="sides">The host's.</param>
    /// <param name="tubeMetal">That of the tubes.</param>
    /// <param name="passes">How many tubes the inside stream goes through in turn.</param>
    /// <param name="fittings">Its loss without the connections, given its Re and the bore.</param>
    /// <param name="outside">The surface round the tubes.</param>
    public static Hardware Build(
        Arguments arguments, ISides sides, Metal tubeMetal, double passes, Func<double, double, double> fittings, Outside outside)
    {
        (double rows, double perRow, double length) = (arguments[Rows], arguments[TubesPerRow], arguments[TubeLength]);
        double pt = arguments[TransversePitch], pl = arguments.Find(LongitudinalPitch) ?? (outside.IsStaggered ? pt * Sqrt(3) / 2 : pt);
        RoundTube tube = RoundTube.From(arguments, TubeDiameter, TubeWall);
        Require(pt > outside.RootDiameter, "neighbouring tubes overlap. Check tubeDiameter, transversePitch, and their units.");

        double flowArea = tube.FitInside(arguments, sides) * rows * perRow / passes;
        double connections = Fittings.Connections(arguments, flowArea);
        var inTubes = new HardwareSide(flowArea, length, passes) { Fittings = re => fittings(re, tube.Bore) + connections };

        Passage passage = sides.Fit(
            !HotIsInside(arguments),
            outside.Model,
            [
                ("layout", outside.IsStaggered ? "staggered" : "inline"), ("tubeDiameter", outside.RootDiameter), ("transversePitch", pt),
                ("longitudinalPitch", pl), ("rows", rows), .. outside.Fins,
            ]);
        Require(passage.Fin is not null || outside.Fins is [], NoFins);
        Require(
            passage.FlowArea is null,
            "the outer surface is made of channels, and does not fit round tubes. Choose a model of a bank or a coil.");
        double face = perRow * pt * length, gap = FlowAreaPerWidthIn(passage, pt, "the pitch of these tubes");
        RequireTubes(passage, 4 * gap * pl / passage.HydraulicDiameter / (PI * outside.RootDiameter));
        var across = new HardwareSide(gap * perRow * length, rows * pl)
        {
            FrontalArea = face,
            FinMetal = arguments.MetalOf(FinMaterial),
        };
        return Join(arguments, inTubes, across, tube.WallOf(tubeMetal, rows * perRow * length), face * rows * pl) with
        {
            Layout = new FlowLayout.TubeRows((int)rows, HotIsInside(arguments)),
            Notes = Fittings.NoteOfConnections(arguments),
        };
    }

    /// <summary>Refuses a bank whose area is not that of these tubes, less the part that any fins cover.</summary>
    /// <param name="passage">The surface's.</param>
    /// <param name="nominal">4 Ac L / dh over the area of the bare tubes.</param>
    private static void RequireTubes(Passage passage, double nominal)
    {
        double share = nominal * (passage.HeatedAreaRatio ?? 1) * (1 - (passage.Fin?.AreaFraction ?? 0));
        if (passage.Fin is null ? share is > 1.1 or < 0.9 : passage.Flow == FlowKind.External && share is > 1.1 or < 0.3)
        {
            throw new SurfaceException(FormattableString.Invariant($"the outer surface gives the tubes {share:G3} times their real area. ")
                + "If its hydraulicDiameter is not 4 Ac L / A, give it a heatedAreaRatio, which is A over 4 Ac L / dh.");
        }
    }

    /// <summary>The surface round the tubes.</summary>
    /// <param name="Model">Its default.</param>
    /// <param name="RootDiameter">That of a tube with any collar.</param>
    /// <param name="IsStaggered">Whether every other row is shifted by half a pitch.</param>
    /// <param name="Fins">What is known of its fins.</param>
    public sealed record Outside(string Model, double RootDiameter, bool IsStaggered, (string, object)[] Fins);
}
