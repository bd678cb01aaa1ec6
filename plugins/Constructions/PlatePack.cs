using static System.Math;
using static HxPlugins.Constructions.Sizes;

namespace HxPlugins.Constructions;

/// <summary>A gasketed or brazed pack. n chevron plates make n - 1 channels, the first of them cold; n - 2 pass heat.</summary>
internal sealed class PlatePack : IConstruction
{
    private const string Chevrons = "chevron/martin";

    private static readonly NumberParameter Plates =
        new("plates", Dimension.None, "Plates in all, with the two at the ends") { IsInteger = true, Minimum = 3, Maximum = 1200 };

    private static readonly NumberParameter Width = Size("plateWidth", "Width of a plate between its gaskets");
    private static readonly NumberParameter Length = Size("plateLength", "From port to port");
    private static readonly NumberParameter Thickness = Size("plateThickness", "Thickness of the sheet");
    private static readonly NumberParameter Depth = Size("corrugationDepth", "Pressed depth of a plate, which is the mean gap between two");
    private static readonly NumberParameter Wavelength = Size("wavelength", "From crest to crest, square to them");

    private static readonly NumberParameter Enlargement =
        new("enlargement", Dimension.None, "True area over flat area") { Minimum = 1.001, Maximum = 3, Replaces = Wavelength };

    private static readonly NumberParameter Angle =
        new("angle", Dimension.Angle, "Of the corrugations from the flow, so that 60 deg is a hard plate") { Maximum = 89 * PI / 180 };

    private static readonly NumberParameter PortDiameter = Size("portDiameter", "Bore of a port");
    private static readonly NumberParameter HotPasses = Count("hotPasses", "Passes of the hot stream", most: 10, usual: 1);
    private static readonly NumberParameter ColdPasses = Count("coldPasses", "Passes of the cold stream", most: 10, usual: 1);
    private static readonly ChoiceParameter Material = Metals.Choice("material", "the plates", "stainless-316");

    public ConstructionDescription Description { get; } = new()
    {
        Id = "plate-pack",
        Title = "Pack of chevron plates, gasketed or brazed",
        Parameters =
            [Plates, Width, Length, Thickness, Depth, Wavelength, Enlargement, Angle, PortDiameter, HotPasses, ColdPasses, Material],
        Models = [Chevrons],
        Sketch = Sketches.Of("plate-pack"),
        Example = """
            {
              "parameters": {
                "plates": 41, "plateWidth": "220 mm", "plateLength": "640 mm", "plateThickness": "0.5 mm", "corrugationDepth": "2.5 mm",
                "wavelength": "9 mm", "angle": "60 deg", "portDiameter": "60 mm"
              },
              "hot": { "fluid": "water", "massFlow": "4 kg/s", "inletTemperature": "80 degC", "pressure": "4 bar" },
              "cold": { "fluid": "water", "massFlow": "5 kg/s", "inletTemperature": "40 degC", "pressure": "4 bar" }
            }
            """,
    };

    public Hardware Build(Arguments arguments, ISides sides)
    {
        (double plates, double width, double length, double b) = (arguments[Plates], arguments[Width], arguments[Length], arguments[Depth]);
        double wavelength = arguments.Find(Wavelength) ?? WavelengthOf(b, arguments[Enlargement]);
        double enlargement = arguments.Find(Enlargement) ?? EnlargementOf(b, wavelength);
        double plate = width * length * enlargement, area = (plates - 2) * plate, t = arguments[Thickness];
        (double hotChannels, double coldChannels) = (Floor((plates - 1) / 2), Ceiling((plates - 1) / 2));
        Require(arguments[PortDiameter] < width, "the port is wider than the plate. Check portDiameter, plateWidth, and their units.");

        var wall = new HardwareWall(arguments.MetalOf(Material), t, area, plates * plate * t);
        bool areEven = hotChannels % arguments[HotPasses] == 0 && coldChannels % arguments[ColdPasses] == 0;
        double volume = plates * (b + t) * width * length;
        return new Hardware(Side(isHot: true, hotChannels, HotPasses), Side(isHot: false, coldChannels, ColdPasses), wall, volume)
        {
            Layout = new FlowLayout.PlatePack((int)plates),
            Caveat = UnequalPasses(hotChannels, arguments[HotPasses], "hot channels")
                ?? UnequalPasses(coldChannels, arguments[ColdPasses], "cold channels"),
            Notes = areEven ? [] : ["The channels do not divide evenly among the passes, whose velocities are taken as equal."],
        };

        HardwareSide Side(bool isHot, double channels, NumberParameter passes)
        {
            Require(channels >= arguments[passes], $"there are fewer channels than {passes.Name}. Add plates, or lower it.");
            Passage passage = sides.Fit(
                isHot,
                Chevrons,
                ("corrugationDepth", b), ("wavelength", wavelength), ("enlargement", enlargement), ("angle", arguments[Angle]));
            Require(
                passage.Fin is null && passage.HydraulicDiameter <= 2.02 * b,
                "the surface does not fit between these plates. Choose a model of a channel between bare plates, or check its sizes.");
            double flowArea = channels / arguments[passes] * width * b;
            double ports = arguments[passes] * Fittings.InOpening(Fittings.Ports, arguments[PortDiameter], flowArea);
            return new HardwareSide(flowArea, length, arguments[passes]) { Area = area, Fittings = _ => ports, HasManifold = true };
        }
    }

    /// <summary>Martin's three-point rule for the arc of a sine.</summary>
    private static double EnlargementOf(double depth, double wavelength)
    {
        double x = PI * depth / wavelength;
        return (1 + Sqrt(1 + (x * x)) + (4 * Sqrt(1 + (x * x / 2)))) / 6;
    }

    /// <summary>That rule solved for x = pi depth / wavelength: with u = sqrt(1 + x^2), it is (c - u)^2 = 8 (1 + u^2).</summary>
    private static double WavelengthOf(double depth, double enlargement)
    {
        double c = (6 * enlargement) - 1, u = (Sqrt((8 * c * c) - 56) - c) / 7;
        return PI * depth / Sqrt((u * u) - 1);
    }
}
