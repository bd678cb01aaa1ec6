using HxPlugins.Sections;
using static System.Math;
using static HxPlugins.Constructions.Passages;
using static HxPlugins.Constructions.Sizes;

namespace HxPlugins.Constructions;

/// <summary>A bonded block of plates, each with a row of semi-elliptic channels etched into one face.</summary>
/// <remarks>
/// The ridges between the channels are fins of half the depth, whose thickness is the geometric mean of a ridge's least and mean ones.
/// The wall is the plate less 0.88 of the depth. Those two choices are fitted to two-dimensional conduction, and are within 4 % of it
/// for six sections, with one or two hot plates to each cold one and h up to 15,000 W/m2K in stainless steel.
/// </remarks>
internal sealed class PrintedCircuit : IConstruction
{
    private const string Straight = "pche/straight";

    private static readonly NumberParameter HotPlates = Count("hotPlates", "Plates of the hot stream", most: 2000);

    private static readonly NumberParameter ColdPlates =
        Count("coldPlates", "Plates of the cold stream; by default one more than hotPlates", most: 2001, isOptional: true);

    private static readonly NumberParameter Channels =
        Count("channelsPerPlate", "Channels in a plate; in crossflow, a cold plate has as many as fit in length", most: 2000);

    private static readonly NumberParameter Pitch = Size("channelPitch", "From channel to channel in a plate");
    private static readonly NumberParameter Width = Size("channelWidth", "Width of a channel's flat side");
    private static readonly NumberParameter Depth = Size("channelDepth", "Depth of the etch");
    private static readonly NumberParameter Thickness = Size("plateThickness", "Thickness of a plate before it is etched");
    private static readonly NumberParameter Length = Size("length", "Of the block, along the hot stream");
    private static readonly ChoiceParameter Material = Metals.Choice("material", "the plates", "stainless-316");

    public ConstructionDescription Description { get; } = new()
    {
        Id = "printed-circuit",
        Title = "Block of bonded plates with etched channels",
        Parameters = [HotPlates, ColdPlates, Channels, Pitch, Width, Depth, Thickness, Length, Material],
        Models = [Straight],
        TakesCrossflow = true,
        Sketch = Sketches.Of("printed-circuit"),
        Example = """
            {
              "parameters": {
                "hotPlates": 60, "coldPlates": 61, "channelsPerPlate": 100, "channelPitch": "2.6 mm", "channelWidth": "2 mm",
                "channelDepth": "1 mm", "plateThickness": "1.6 mm", "length": "1.2 m"
              },
              "hot": { "fluid": "co2", "massFlow": "4 kg/s", "inletTemperature": "430 degC", "pressure": "80 bar" },
              "cold": { "fluid": "co2", "massFlow": "4 kg/s", "inletTemperature": "150 degC", "pressure": "200 bar" }
            }
            """,
    };

    public Hardware Build(Arguments arguments, ISides sides)
    {
        Stack stack = Stack.From(arguments, HotPlates, ColdPlates);
        (double p, double w, double d, double t) = (arguments[Pitch], arguments[Width], arguments[Depth], arguments[Thickness]);
        Require(w < p, "the channels leave no ridge between them. Make channelWidth less than channelPitch.");
        Require(d < t, "the channels are etched through the plate. Make channelDepth less than plateThickness.");

        (double length, double width, double height) = (arguments[Length], arguments[Channels] * p, (stack.Hot + stack.Cold) * t);
        double coldChannels = sides.AreCrossed ? Floor((length / p) + 1e-9) : arguments[Channels];
        Require(coldChannels >= 1, "the block is too short for one channel across it. Check length, channelPitch, and their units.");
        Passage empty = CrossSection.SemiEllipse(w, d).Passage;
        double section = empty.FlowArea!.Value, ridgeShare = 2 * d * empty.HydraulicDiameter / (4 * section);

        double etched = 0;
        HardwareSide hot = Side(true, stack.Hot, arguments[Channels], length, width);
        HardwareSide cold = sides.AreCrossed
            ? Side(false, stack.Cold, coldChannels, width, length)
            : Side(false, stack.Cold, coldChannels, length, width);
        double volume = length * width * height;
        var wall = new HardwareWall(arguments.MetalOf(Material), t - (0.88 * d), stack.Sheets * length * width, volume - etched);
        return new Hardware(hot, cold, wall, volume);

        HardwareSide Side(bool isHot, double plates, double channels, double along, double across)
        {
            Passage passage = sides.Fit(isHot, Straight, ("shape", "semi-ellipse"), ("width", w), ("depth", d));
            double flowArea = plates * channels * FlowAreaIn(passage, section, 1.1 * empty.HydraulicDiameter, "an etched channel");

            // Channels that wind are closer than their pitch across the block.
            double winding = passage.FrictionLengthRatio ?? 1, apart = p / winding;
            Require(w < apart, "the channels wind so much that they cut into each other. Raise channelPitch, or lower their angle.");
            etched += flowArea * along * winding;
            return new HardwareSide(flowArea, along)
            {
                FrontalArea = height * across,
                Ridge = new Fin(d / 2, Sqrt((apart - w) * (apart - (PI / 4 * w))), ridgeShare),
                HeatedOnOneFace = stack.HeatedOnOneFace(plates),
            };
        }
    }
}
