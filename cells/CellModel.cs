using HxPlugins.Cells.Geometry;
using HxPlugins.Sections;

namespace HxPlugins.Cells;

/// <summary>
/// A surface model that is solved from its geometry alone, for steady, periodically developed laminar flow. A model needs only to turn
/// its own parameters into a <see cref="PeriodicCell"/>.
/// </summary>
public abstract class CellModel : ISurfaceModel
{
    // Where the range of Re ends if the model does not say, and where it may end. No duct stays laminar beyond 2300.
    private const double UsualMaxReynolds = 100, LeastMaxReynolds = 10, GreatestMaxReynolds = 2300;

    private const string Unsteady =
        "the flow may be unsteady, and a solved Nu was 29 to 80 % low on measured wavy and pin fins, or more at high Re; "
        + "use a correlation or measurements";

    private static readonly ChoiceParameter Wall =
        new("wall", ["T", "H1", "H2"], "T: one temperature. H1: even heating along the flow, one temperature across it. H2: one flux")
        {
            Default = "T",
        };

    private readonly CellSolver solver;
    private readonly double maxReynolds;
    private readonly string aboveLimit;

    /// <summary>Completes a model's description.</summary>
    /// <param name="solver">The solver, shared by the plugin's models.</param>
    /// <param name="outline">
    /// The model's own part of its description. The parameters <c>wall</c> and <c>length</c>, the output <c>solverError</c>, a range of Pr
    /// and the solver's warnings are added. The top of its range of Re, 100 if it has none, is where the flow may turn unsteady, and
    /// nothing is solved above it. The solver's own test for instability misses vortex shedding, so take it from measurements if you can.
    /// </param>
    protected CellModel(CellSolver solver, ModelDescription outline)
    {
        ArgumentNullException.ThrowIfNull(solver);
        ArgumentNullException.ThrowIfNull(outline);
        this.solver = solver;
        ValidRange? own = outline.Ranges.FirstOrDefault(range => range.Quantity == "re");
        (maxReynolds, aboveLimit) = (own?.Maximum ?? UsualMaxReynolds, own?.Note ?? Unsteady);
        if (maxReynolds is not (>= LeastMaxReynolds and <= GreatestMaxReynolds))
        {
            string problem = Invariant($"The range of Re of {outline.Id} must end between {LeastMaxReynolds} and {GreatestMaxReynolds}.");
            throw new ArgumentException(problem, nameof(outline));
        }

        Description = new ModelDescription
        {
            Id = outline.Id,
            Title = outline.Title,
            Source = outline.Source,
            Parameters = [.. outline.Parameters, Wall, CommonParameters.Length],
            Ranges =
            [
                ValidRange.Reynolds(own?.Minimum ?? 0, maxReynolds, aboveLimit),
                .. outline.Ranges.Where(range => range != own),
                ValidRange.Prandtl(0.3, double.PositiveInfinity),
            ],
            Outputs = [CellSurface.SolverError],
            ExpectedError = outline.ExpectedError ?? new(null, null, "not compared with measurements; see the output solverError"),
            Warnings =
            [
                .. outline.Warnings,
                "The flow is taken as steady, laminar and periodically developed, between smooth walls. A length changes no value.",
                "The first point of a geometry takes seconds. Results are kept on disk, and later points near it are quick.",
            ],
            Example = outline.Example,
        };
    }

    /// <inheritdoc/>
    public ModelDescription Description { get; }

    /// <inheritdoc/>
    public Surface Bind(Arguments arguments)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        (PeriodicCell cell, double size) = CellOf(arguments);
        Shape shape = solver.ShapeOf(cell);
        double limit = cell.MaxReynolds < maxReynolds ? Math.Max(cell.MaxReynolds.Value, LeastMaxReynolds) : maxReynolds;
        WallCondition wall = arguments[Wall] switch { "T" => WallCondition.T, "H1" => WallCondition.H1, _ => WallCondition.H2 };
        Passage passage = Complete(shape.PassageAt(size), arguments);
        return new CellSurface(shape, solver.LatticeOf(shape, limit), passage, wall, size, arguments.Find(CommonParameters.Length))
        {
            OwnRange = cell.MaxReynolds < maxReynolds ? ValidRange.Reynolds(0, cell.MaxReynolds.Value, aboveLimit) : null,
        };
    }

    /// <summary>Gives the cell, and the size of its unit of length in m. A cell that was used before binds at once.</summary>
    /// <exception cref="SurfaceException">The values describe no surface.</exception>
    protected abstract (PeriodicCell Cell, double Size) CellOf(Arguments arguments);

    /// <summary>Adds what rating needs and the cell does not show, such as fins or the area of one channel.</summary>
    /// <param name="passage">It has dh and the heated area; and for a box with no walls at its ends, the free-flow share.</param>
    /// <param name="arguments">The model's arguments.</param>
    protected virtual Passage Complete(Passage passage, Arguments arguments) => passage;
}
