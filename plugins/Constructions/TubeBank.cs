using static HxPlugins.Constructions.Sizes;
using static HxPlugins.Constructions.TubeBundle;

namespace HxPlugins.Constructions;

/// <summary>Bare or finned tubes between header boxes, as in an air-cooler or an economiser.</summary>
internal sealed class TubeBank : IConstruction
{
    private const string Bare = "bank/gnielinski", Finned = "bank/finned";

    private static readonly NumberParameter Passes = Count("passes", "Passes of the tubes' stream", most: 100, usual: 1);

    private static readonly ChoiceParameter Layout =
        new("layout", ["staggered", "inline"], "Whether every other row is shifted by half a pitch") { Default = "staggered" };

    private static readonly NumberParameter FinDiameter =
        Size("finDiameter", "Outer diameter of a fin; none if left out", isOptional: true);

    private static readonly NumberParameter FinSpacing = Size("finSpacing", "Clear gap between two fins", isOptional: true);

    private static readonly NumberParameter FinDensity =
        new("finDensity", Dimension.InverseLength, "Fins per length of tube") { Replaces = FinSpacing };

    private static readonly NumberParameter FinThickness = Size("finThickness", "Thickness of a fin", isOptional: true);
    private static readonly ChoiceParameter TubeMaterial = Metals.Choice("tubeMaterial", "the tubes", "carbon-steel");

    public ConstructionDescription Description { get; } = new()
    {
        Id = "tube-bank",
        Title = "Bank of bare or finned tubes between header boxes",
        Parameters =
        [
            Inside, Rows, TubesPerRow, Passes, Layout, .. Geometry, FinDiameter, FinSpacing, FinDensity, FinThickness, TubeMaterial,
            FinMaterial, Fittings.ConnectionDiameter,
        ],
        Models = [RoundTube.Model, Bare, Finned],
        Sketch = Sketches.Of("tube-bank"),
        Example = """
            {
              "parameters": {
                "inside": "hot", "rows": 4, "tubesPerRow": 40, "passes": 4, "tubeLength": "6 m", "tubeDiameter": "25.4 mm",
                "tubeWall": "2.1 mm", "transversePitch": "63.5 mm", "finDiameter": "57.2 mm", "finDensity": "10 /in",
                "finThickness": "0.4 mm", "connectionDiameter": "100 mm"
              },
              "hot": { "fluid": "water", "massFlow": "15 kg/s", "inletTemperature": "90 degC", "pressure": "4 bar" },
              "cold": { "fluid": "air", "faceVelocity": "3 m/s", "inletTemperature": "35 degC" }
            }
            """,
    };

    public Hardware Build(Arguments arguments, ISides sides)
    {
        double passes = arguments[Passes], tubes = arguments[Rows] * arguments[TubesPerRow];
        Require(passes <= tubes, "there are more passes than tubes. Lower passes.");
        (string, object)[] fins = FinsOf(arguments);
        bool isStaggered = arguments[Layout] == "staggered";
        Hardware bank = TubeBundle.Build(
            arguments,
            sides,
            arguments.MetalOf(TubeMaterial),
            passes,
            (re, _) => Fittings.HeaderBoxes(re, passes),
            new Outside(fins is [] ? Bare : Finned, arguments[TubeDiameter], isStaggered, fins));
        const string InLine =
            "finned tubes are taken as staggered, and in line h can be a third lower. Stagger them, or take the duty as an upper bound";
        return bank with
        {
            Notes = tubes % passes == 0 ? bank.Notes : [UnequalTubes, .. bank.Notes],
            Caveat = isStaggered || fins is [] ? UnequalPasses(tubes, passes, "tubes") : InLine,
        };
    }

    private static (string, object)[] FinsOf(Arguments arguments)
    {
        double? thickness = arguments.Find(FinThickness), density = arguments.Find(FinDensity);
        switch (arguments.Find(FinDiameter), thickness, arguments.Find(FinSpacing) ?? (1 / density) - thickness)
        {
            case (null, null, null) when density is null:
                return [];
            case ({ } diameter, { } t, { } s):
                Require(s > 0, "the fins leave no gap between them. Check finDensity, finThickness, and their units.");
                return [("finDiameter", diameter), ("finSpacing", s), ("finDensity", 1 / (s + t)), ("finThickness", t)];
            default:
                throw new SurfaceException("fins need all of finDiameter, finThickness, and finDensity or finSpacing. Add the others.");
        }
    }
}
