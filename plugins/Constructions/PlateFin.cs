using static HxPlugins.Constructions.Passages;
using static HxPlugins.Constructions.Sizes;

namespace HxPlugins.Constructions;

/// <summary>A brazed stack of finned layers between parting sheets. Side bars and headers are left out of its mass and volume.</summary>
internal sealed class PlateFin : IConstruction
{
    private static readonly NumberParameter HotLayers = Count("hotLayers", "Layers of the hot stream", most: 1000);

    private static readonly NumberParameter ColdLayers =
        Count("coldLayers", "Layers of the cold stream; by default one more than hotLayers", most: 1001, isOptional: true);

    private static readonly NumberParameter Length = Size("length", "Of the core, along the hot stream");
    private static readonly NumberParameter Width = Size("width", "Of the core; in crossflow the cold stream runs along it");
    private static readonly NumberParameter SheetThickness = Size("sheetThickness", "Thickness of a parting sheet");
    private static readonly ChoiceParameter Material = Metals.Choice("material", "the sheets and the fins", "aluminium");

    public ConstructionDescription Description { get; } = new()
    {
        Id = "plate-fin",
        Title = "Stack of finned layers between flat sheets",
        Parameters = [HotLayers, ColdLayers, Length, Width, SheetThickness, Material],
        TakesCrossflow = true,
        Sketch = Sketches.Of("plate-fin"),
        Example = """
            {
              "arrangement": "crossflow",
              "parameters": { "hotLayers": 20, "coldLayers": 21, "length": "400 mm", "width": "60 mm", "sheetThickness": "0.5 mm" },
              "hot": {
                "fluid": "air", "massFlow": "0.2 kg/s", "inletTemperature": "150 degC", "pressure": "2.5 bar",
                "model": "osf/manglik-bergles",
                "parameters": { "finSpacing": "1.9 mm", "finHeight": "6.2 mm", "finThickness": "0.15 mm", "stripLength": "6 mm" }
              },
              "cold": {
                "fluid": "air", "faceVelocity": "5 m/s", "inletTemperature": "25 degC", "model": "osf/manglik-bergles",
                "parameters": { "finSpacing": "1.5 mm", "finHeight": "8 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" }
              }
            }
            """,
    };

    public Hardware Build(Arguments arguments, ISides sides)
    {
        Stack stack = Stack.From(arguments, HotLayers, ColdLayers);
        (double length, double width, double sheet) = (arguments[Length], arguments[Width], arguments[SheetThickness]);
        Passage hot = sides.Fit(isHot: true, null), cold = sides.Fit(isHot: false, null);
        Require((hot.Rows ?? cold.Rows) is null, "a bank of tubes does not fit a stack. Use the construction coil or tube-bank.");
        double sheets = (stack.Hot + stack.Cold + 1) * sheet, height = (stack.Hot * HeightOf(hot)) + (stack.Cold * HeightOf(cold)) + sheets;
        HardwareSide hotSide = Side(hot, stack.Hot, length, width);
        HardwareSide coldSide = sides.AreCrossed ? Side(cold, stack.Cold, width, length) : Side(cold, stack.Cold, length, width);
        double metal = (sheets + (stack.Hot * CrestsOf(hot)) + (stack.Cold * CrestsOf(cold))) * length * width;
        var wall = new HardwareWall(arguments.MetalOf(Material), sheet, stack.Sheets * length * width, metal);
        return new Hardware(hotSide, coldSide, wall, height * length * width);

        HardwareSide Side(Passage passage, double layers, double along, double across) =>
            new(layers * across * passage.FlowAreaPerWidth!.Value, along)
            {
                FrontalArea = height * across,
                HeatedOnOneFace = stack.HeatedOnOneFace(layers),
            };
    }
}
