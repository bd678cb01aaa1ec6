using HxPlugins.Shared;
using static HxPlugins.Constructions.Passages;
using static HxPlugins.Constructions.Sizes;

namespace HxPlugins.Constructions;

/// <summary>One row of flat tubes between two tanks, with a row of folded fins on each face. A tube is taken as a rectangle.</summary>
internal sealed class Radiator : IConstruction
{
    private const string Tube = "duct/solved", Louvers = "louver/chang";

    private static readonly NumberParameter Tubes = Count("tubes", "Flat tubes; there is one more row of fins", most: 500);
    private static readonly NumberParameter Passes = Count("passes", "Passes of the tubes' stream, side by side", most: 12, usual: 1);
    private static readonly NumberParameter TubeLength = Size("tubeLength", "Length of a tube between the tanks");
    private static readonly NumberParameter TubeDepth = Size("tubeDepth", "Outer size of a tube along the air, which is the core's depth");
    private static readonly NumberParameter TubeThickness = Size("tubeThickness", "Outer size of a tube across the air");
    private static readonly NumberParameter TubeWall = Size("tubeWall", "Thickness of a tube's wall");

    // They are optional so that a side may name a fin that has no louvers.
    private static readonly NumberParameter[] Louver =
    [
        Size("louverPitch", "From one louver to the next; needed for louvered fins", isOptional: true),
        Size("louverLength", "Length of a louver's cut; needed for louvered fins", isOptional: true),
        new("louverAngle", Dimension.Angle, "From the plane of the fin; needed for louvered fins")
        {
            Maximum = Math.PI / 2,
            IsOptional = true,
        },
    ];

    private static readonly ChoiceParameter Material = Metals.Choice("material", "the tubes and the fins", "aluminium");

    public ConstructionDescription Description { get; } = new()
    {
        Id = "radiator",
        Title = "Radiator of flat tubes and louvered fins",
        Parameters =
        [
            Inside, Tubes, Passes, TubeLength, TubeDepth, TubeThickness, TubeWall, FinParameters.Height, FinParameters.Spacing,
            FinParameters.Density, FinParameters.Thickness, .. Louver, Material, Fittings.ConnectionDiameter,
        ],
        Models = [Tube, Louvers],
        Sketch = Sketches.Of("radiator"),
        Example = """
            {
              "parameters": {
                "inside": "hot", "tubes": 42, "tubeLength": "650 mm", "tubeDepth": "26 mm", "tubeThickness": "2 mm", "tubeWall": "0.25 mm",
                "finHeight": "8 mm", "finDensity": "18 /in", "finThickness": "0.08 mm", "louverPitch": "1.2 mm", "louverLength": "6.6 mm",
                "louverAngle": "27 deg", "connectionDiameter": "32 mm"
              },
              "hot": {
                "fluid": { "name": "ethylene-glycol", "volumeFraction": 0.5 }, "volumeFlow": "120 L/min", "inletTemperature": "95 degC",
                "pressure": "2 bar"
              },
              "cold": { "fluid": "air", "faceVelocity": "5 m/s", "inletTemperature": "35 degC" }
            }
            """,
    };

    public Hardware Build(Arguments arguments, ISides sides)
    {
        (double tubes, double passes, double length) = (arguments[Tubes], arguments[Passes], arguments[TubeLength]);
        (double depth, double thickness, double wall) = (arguments[TubeDepth], arguments[TubeThickness], arguments[TubeWall]);
        (double a, double b, bool hotIsInside) = (depth - (2 * wall), thickness - (2 * wall), HotIsInside(arguments));
        Require(a > 0 && b > 0, "tubeWall leaves no bore: it must be less than half of tubeThickness. Check both, and their units.");
        Require(passes <= tubes, "there are more passes than tubes. Lower passes.");

        Passage bore = sides.Fit(hotIsInside, Tube, ("shape", "rectangle"), ("width", a), ("height", b));
        double oneTube = bore.FlowAreaPerWidth is null
            ? FlowAreaIn(bore, a * b, 2 * a * b / (a + b), "a flat tube")
            : LayerIn(bore, b, "the bore of the tubes") * a;
        double flowArea = oneTube * tubes / passes, connections = Fittings.Connections(arguments, flowArea);
        var inTubes = new HardwareSide(flowArea, length, passes) { Fittings = re => Fittings.HeaderBoxes(re, passes) + connections };

        double finHeight = arguments[FinParameters.Height], row = finHeight + arguments[FinParameters.Thickness];
        Passage fins = sides.Fit(
            !hotIsInside,
            Louvers,
            [
                ("finHeight", finHeight), ("finDepth", depth), ("tubeThickness", thickness), .. FinParameters.Known(arguments),
                .. Louver.Where(arguments.Has).Select(size => (size.Name, (object)arguments[size])),
            ]);
        Require(fins.Fin is not null, NoFins);
        double face = (((tubes + 1) * row) + (tubes * thickness)) * length;
        var across = new HardwareSide(LayerIn(fins, row, "the gap between the tubes") * (tubes + 1) * length, depth)
        {
            FrontalArea = face,
            HeatedOnOneFace = 2 / (tubes + 1),
        };

        double wallArea = (depth + thickness + a + b) * length * tubes;
        double metal = (wallArea * wall) + ((tubes + 1) * CrestsOf(fins) * length * depth);
        return Join(arguments, inTubes, across, new HardwareWall(arguments.MetalOf(Material), wall, wallArea, metal), face * depth) with
        {
            Layout = new FlowLayout.SideBySide(hotIsInside),
            Caveat = UnequalPasses(tubes, passes, "tubes"),
            Notes = [.. tubes % passes == 0 ? [] : new[] { UnequalTubes }, .. Fittings.NoteOfConnections(arguments)],
        };
    }
}
