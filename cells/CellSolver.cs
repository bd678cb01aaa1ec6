using System.Runtime.CompilerServices;
using HxPlugins.Cells.Geometry;
using HxPlugins.Cells.Lattices;

namespace HxPlugins.Cells;

/// <summary>
/// Solves cells for a plugin's <see cref="CellModel"/>s, and remembers the results in memory and on disk. Thread-safe: register one
/// as a singleton and share it between the models.
/// </summary>
/// <param name="context">The host supplies it. Its cache folder is where results are kept between runs.</param>
public sealed class CellSolver(PluginContext context)
{
    // A lattice takes some tens of kilobytes. One that is forgotten stays with its surfaces, and on disk.
    private const int KeptLattices = 1024;

    private readonly Lock gate = new();
    private readonly SolveQueue queue = new();
    private readonly ConditionalWeakTable<PeriodicCell, Shape> shapes = [];
    private readonly ConditionalWeakTable<Shape, string> names = [];
    private readonly OrderedDictionary<string, Lattice> lattices = [];

    /// <summary>Checks and measures a cell, which takes about a tenth of a second the first time.</summary>
    internal Shape ShapeOf(PeriodicCell cell) => shapes.GetValue(cell, static cell => new Shape(cell));

    internal Lattice LatticeOf(Shape shape, double maxReynolds)
    {
        string ofShape = names.GetValue(shape, static shape => $"{shape.Fingerprint}-{WallPlaces.Of(shape.Cell)}");
        string name = Invariant($"{ofShape}-{maxReynolds:R}");
        lock (gate)
        {
            if (!lattices.TryGetValue(name, out Lattice? lattice))
            {
                NodeFile? file = context.CacheFolder is { } folder ? new NodeFile(folder, name) : null;
                lattices[name] = lattice = new Lattice(shape, new LatticeAxes(maxReynolds), queue, file);
            }

            if (lattices.Count > KeptLattices)
            {
                lattices.RemoveAt(0);
            }

            return lattice;
        }
    }
}
