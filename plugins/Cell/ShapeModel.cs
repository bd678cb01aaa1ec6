using System.Collections.Concurrent;
using HxPlugins.Cell.Shapes;

namespace HxPlugins.Cell;

/// <summary>What the family's models share. Each finds a shape's proportions, so that all sizes of one shape are solved once.</summary>
internal abstract class ShapeModel(CellSolver solver, ModelDescription outline) : CellModel(solver, outline)
{
    protected const string Method = "Finite-volume solution of periodically developed flow, after Patankar, Liu and Sparrow 1977";
    protected const string Unmeasured = "our judgement of real cores, without data; it is within 1.3 % of OpenFOAM";
    protected const string Measurements = "measurements as empirical/table, since no correlation for this shape is bundled";

    // The solver measures a cell once for as long as the cell is kept, so a shape that comes again binds at once.
    private const int KeptCells = 1024;

    // No grid can resolve two sizes that are further apart than this.
    private const double MostExtreme = 1e4;

    private ConcurrentDictionary<IShape, PeriodicCell>? cells;

    /// <summary>A range of Re up to where the flow is steady, whose flag names what to use above it.</summary>
    protected static ValidRange SteadyUpTo(double re, string instead) => ValidRange.Reynolds(
        0,
        re,
        $"the flow may be unsteady, and a solved Nu was 29 to 80 % low on measured wavy and pin fins, or more at high Re; use {instead}");

    /// <summary>A ratio of lengths, rounded so that its last bit does not depend on their size or their units.</summary>
    protected static double Ratio(double length, double unit)
    {
        double ratio = length / unit;
        if (length > 0 && ratio is not (> 1 / MostExtreme and < MostExtreme))
        {
            throw new SurfaceException("one size is over 10000 times another, too much for a grid. Check the sizes and their units.");
        }

        return Math.Round(ratio, 12);
    }

    protected sealed override (PeriodicCell Cell, double Size) CellOf(Arguments arguments)
    {
        (IShape shape, double size) = ShapeOf(arguments);
        ConcurrentDictionary<IShape, PeriodicCell> known = LazyInitializer.EnsureInitialized(ref cells);
        if (known.Count >= KeptCells)
        {
            known.Clear();
        }

        return (known.GetOrAdd(shape, static shape => shape.ToCell()), size);
    }

    /// <summary>The proportions, and the size in m of the length that is 1 in them.</summary>
    protected abstract (IShape Shape, double Size) ShapeOf(Arguments arguments);
}
