using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using HxPlugins.Cells.Geometry;
using HxPlugins.Cells.Problems;
using HxPlugins.Sections;

namespace HxPlugins.Cells.Lattices;

/// <summary>One shape's results at fixed values of Re and Pr, read or solved when a point near them is asked for. Thread-safe.</summary>
internal sealed class Lattice(Shape shape, LatticeAxes axes, SolveQueue queue, NodeFile? file)
{
    private readonly ConcurrentDictionary<NodeKey, LatticeNode> nodes = [];
    private readonly SplinePatch?[] patches = new SplinePatch?[3 * axes.LastColumn * LatticeAxes.LastRow];
    private string? refusal;

    public LatticeAxes Axes => axes;

    /// <summary>The patch that holds a place on the axes, or the nearest.</summary>
    /// <exception cref="SurfaceException">The shape cannot be solved.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SplinePatch PatchAt(double atColumn, double atRow, WallCondition wall)
    {
        int column = Math.Clamp((int)atColumn, 0, axes.LastColumn - 1), row = Math.Clamp((int)atRow, 0, LatticeAxes.LastRow - 1);
        return Volatile.Read(ref Slot(column, row, wall)) ?? SolvePatch(column, row, wall);
    }

    /// <summary>Pictures of a flow, which is solved for them on the middle grid; none if it has no steady solution.</summary>
    public IReadOnlyList<Slice> Slices(double re, double pr, WallCondition wall, double size) => queue.InTurn(() =>
    {
        IReadOnlyList<Slice> slices = [];
        new ParallelStages("drawing a periodic cell", 1).Run([(1, Draw)]);
        return slices;

        void Draw()
        {
            StaggeredMesh mesh = queue.SolverFor(shape, axes).MiddleMesh;
            var flow = new Flow(mesh, re);
            if (re <= axes.MaxReynolds && flow.Settle())
            {
                bool hasHeat = re * pr is >= LatticeAxes.LeastPeclet and <= LatticeAxes.GreatestPeclet;
                Heat? heat = hasHeat ? Heat.Solve(mesh, flow.Fluxes(), re * pr, wall) : null;
                slices = new Slicer(mesh, shape.Diameter * size).Cut(flow.Speed(), heat?.Profile());
            }
        }
    });

    private ref SplinePatch? Slot(int column, int row, WallCondition wall) =>
        ref patches[((((int)wall * axes.LastColumn) + column) * LatticeAxes.LastRow) + row];

    private SplinePatch SolvePatch(int column, int row, WallCondition wall) => queue.InTurn(() =>
    {
        try
        {
            return refusal is null ? Find(column, row, wall) : throw new SurfaceException(refusal);
        }
        catch (ShapeException e)
        {
            refusal = e.Message;
            throw new SurfaceException(refusal);
        }
    });

    private SplinePatch Find(int column, int row, WallCondition wall)
    {
        if (Slot(column, row, wall) is null)
        {
            Volatile.Write(ref Slot(column, row, wall), Build(column, row, wall));
        }

        return Slot(column, row, wall)!;
    }

    /// <summary>Where a corner has no value, the patch below is extended, so that rating and sizing can pass through.</summary>
    private SplinePatch Build(int column, int row, WallCondition wall)
    {
        if (axes.PecletAt(column + 1, row + 1) > LatticeAxes.GreatestPeclet)
        {
            return Extend(column, row - 1, wall, Caveats.BeyondGrid);
        }

        CompleteNodes(column, row, wall);
        LatticeNode[] flows = [NodeAt(NodeKey.Flow(column)), NodeAt(NodeKey.Flow(column + 1))];
        if (!Array.TrueForAll(flows, flow => flow.HasValue))
        {
            return Extend(column - 1, row, wall, Caveats.Unsettled);
        }

        if (!Enumerable.Range(0, 4).All(corner => NodeAt(new NodeKey(column + (corner / 2), row + (corner % 2), wall)).HasValue))
        {
            return Extend(column, row - 1, wall, Caveats.HeatUnsettled);
        }

        bool isUnstable = Array.Exists(flows, flow => flow.IsUnstable);
        return new SplinePatch(column, row, wall, NodeAt) { Caveat = isUnstable ? Caveats.Unstable : null };
    }

    private SplinePatch Extend(int column, int row, WallCondition wall, string caveat)
    {
        if (column < 0 || row < 0)
        {
            throw new SurfaceException("the solver's iteration does not converge on this cell. Check the sizes and their units.");
        }

        // The patch below keeps a caveat of its own, unless this one is about the flow, which matters more than one about the heat.
        SplinePatch below = Find(column, row, wall);
        return caveat != Caveats.Unsettled && below.Caveat is not null ? below : below with { Caveat = caveat };
    }

    private LatticeNode NodeAt(NodeKey key) => nodes.GetValueOrDefault(key, LatticeNode.Failed);

    /// <summary>Reads or solves the nodes around a patch.</summary>
    private void CompleteNodes(int column, int row, WallCondition wall)
    {
        if (Missing(column, row, wall).Length > 0)
        {
            file?.Load(nodes);
        }

        if (Missing(column, row, wall) is not { Length: > 0 } missing)
        {
            return;
        }

        int known = nodes.Count;
        try
        {
            queue.SolverFor(shape, axes).Solve(missing, nodes);
        }
        finally
        {
            // What was finished before a cancellation is kept too.
            if (nodes.Count > known)
            {
                file?.Save(nodes);
            }
        }
    }

    private NodeKey[] Missing(int column, int row, WallCondition wall) =>
    [
        .. from i in Enumerable.Range(column - 1, 4)
           where i >= 0 && i <= axes.LastColumn && (!nodes.TryGetValue(NodeKey.Flow(i), out LatticeNode flow) || flow.HasValue)
           from j in Enumerable.Range(row - 1, 4)
           where j >= 0 && j <= LatticeAxes.LastRow && axes.PecletAt(i, j) <= LatticeAxes.GreatestPeclet
           let key = new NodeKey(i, j, wall)
           where !nodes.ContainsKey(key)
           select key,
    ];
}
