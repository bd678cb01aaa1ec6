using static System.Math;
using static HxPlugins.Constructions.Passages;
using static HxPlugins.Constructions.Sizes;

namespace HxPlugins.Constructions;

/// <summary>A pipe within a pipe, in legs that both streams go through in turn. Its mass and volume leave out the shell's metal.</summary>
internal sealed class DoublePipe : IConstruction
{
    private static readonly NumberParameter Legs = Count("legs", "Straight legs in series; a hairpin has two", most: 200, usual: 1);
    private static readonly NumberParameter LegLength = Size("legLength", "Length of a leg");
    private static readonly NumberParameter PipeDiameter = Size("pipeDiameter", "Outer diameter of the inner pipe");
    private static readonly NumberParameter PipeWall = Size("pipeWall", "Thickness of the inner pipe's wall");
    private static readonly NumberParameter ShellDiameter = Size("shellDiameter", "Bore of the outer pipe");
    private static readonly ChoiceParameter Material = Metals.Choice("material", "the inner pipe", "carbon-steel");

    public ConstructionDescription Description { get; } = new()
    {
        Id = "double-pipe",
        Title = "Pipe within a pipe, in one or more legs",
        Parameters = [Inside, Legs, LegLength, PipeDiameter, PipeWall, ShellDiameter, Material],
        Models = [RoundTube.Model],
        Sketch = Sketches.Of("double-pipe"),
        Example = """
            {
              "parameters": {
                "inside": "cold", "legs": 6, "legLength": "6 m", "pipeDiameter": "42.2 mm", "pipeWall": "3.56 mm",
                "shellDiameter": "62.7 mm"
              },
              "hot": { "fluid": "water", "massFlow": "1.5 kg/s", "inletTemperature": "85 degC", "pressure": "4 bar" },
              "cold": { "fluid": "water", "massFlow": "1.2 kg/s", "inletTemperature": "20 degC", "pressure": "4 bar" }
            }
            """,
    };

    public Hardware Build(Arguments arguments, ISides sides)
    {
        (double legs, double length, double shell) = (arguments[Legs], arguments[LegLength], arguments[ShellDiameter]);
        RoundTube pipe = RoundTube.From(arguments, PipeDiameter, PipeWall);
        Require(shell > pipe.Diameter, "the pipe does not fit in the shell. shellDiameter is a bore, and must be more than pipeDiameter.");
        var inPipe = new HardwareSide(pipe.FitInside(arguments, sides), length, legs)
        {
            Fittings = re => (legs - 1) * Fittings.WeldedReturn(re, pipe.Bore),
        };

        Passage passage = sides.Fit(
            !HotIsInside(arguments),
            RoundTube.Model,
            ("shape", "annulus"), ("outerDiameter", shell), ("innerDiameter", pipe.Diameter), ("heated", "inner"));
        double annulus = PI / 4 * ((shell * shell) - (pipe.Diameter * pipe.Diameter));
        var inShell = new HardwareSide(FlowAreaIn(passage, annulus, shell - pipe.Diameter, "an annulus"), length, legs)
        {
            // A model that does not know which wall is heated would count the shell too.
            Area = passage.Fin is null ? PI * pipe.Diameter * length * legs : null,
            Fittings = _ => (legs - 1) * Fittings.AnnulusReturn,
        };
        HardwareWall wall = pipe.WallOf(arguments.MetalOf(Material), legs * length);
        return Join(arguments, inPipe, inShell, wall, PI / 4 * shell * shell * legs * length) with
        {
            Notes = ["The loss in the connections is not included."],
        };
    }
}
