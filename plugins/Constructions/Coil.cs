using HxPlugins.Shared;
using static HxPlugins.Constructions.Sizes;
using static HxPlugins.Constructions.TubeBundle;

namespace HxPlugins.Constructions;

/// <summary>Staggered tubes through plate fins, joined by bends into circuits. The fins' collars add two thicknesses to a tube.</summary>
internal sealed class Coil : IConstruction
{
    private const string Fins = "coil/wang";

    private static readonly NumberParameter Circuits =
        Count("circuits", "Paths that the tubes' stream is split into; by default one for each tube of a row", 2000, isOptional: true);

    private static readonly ChoiceParameter TubeMaterial = Metals.Choice("tubeMaterial", "the tubes", "copper");

    public ConstructionDescription Description { get; } = new()
    {
        Id = "coil",
        Title = "Coil of round tubes through plate fins, in circuits",
        Parameters =
        [
            Inside, Rows, TubesPerRow, Circuits, .. Geometry, FinParameters.Spacing, FinParameters.Density, FinParameters.Thickness,
            TubeMaterial, FinMaterial, Fittings.ConnectionDiameter,
        ],
        Models = [RoundTube.Model, Fins],
        Sketch = Sketches.Of("coil"),
        Example = """
            {
              "parameters": {
                "inside": "hot", "rows": 4, "tubesPerRow": 20, "circuits": 10, "tubeLength": "1 m", "tubeDiameter": "12.7 mm",
                "tubeWall": "0.4 mm", "transversePitch": "31.75 mm", "finDensity": "10 /in", "finThickness": "0.12 mm"
              },
              "hot": { "fluid": "water", "volumeFlow": "1 L/s", "inletTemperature": "60 degC", "pressure": "3 bar" },
              "cold": { "fluid": "air", "faceVelocity": "2.5 m/s", "inletTemperature": "10 degC" }
            }
            """,
    };

    public Hardware Build(Arguments arguments, ISides sides)
    {
        double tubes = arguments[Rows] * arguments[TubesPerRow], circuits = arguments.Find(Circuits) ?? arguments[TubesPerRow];
        Require(circuits <= tubes, "there are more circuits than tubes. Lower circuits, to rows x tubesPerRow at most.");

        // A bend joins two neighbours in a row, so its diameter is the transverse pitch.
        double passes = tubes / circuits, bendRadius = arguments[TransversePitch] / 2, t = arguments[FinParameters.Thickness];
        Hardware coil = TubeBundle.Build(
            arguments,
            sides,
            arguments.MetalOf(TubeMaterial),
            passes,
            (re, bore) => Fittings.InAndOut + ((passes - 1) * Fittings.Bend(re, bendRadius / bore)),
            new Outside(Fins, arguments[TubeDiameter] + (2 * t), IsStaggered: true, FinParameters.Known(arguments)));
        const string Unequal = "The tubes do not divide evenly among the circuits, which are taken as equal.";
        return double.IsInteger(passes) ? coil : coil with { Notes = [Unequal, .. coil.Notes] };
    }
}
