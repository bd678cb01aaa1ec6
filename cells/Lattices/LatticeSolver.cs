using System.Collections.Concurrent;
using HxPlugins.Cells.Geometry;
using HxPlugins.Cells.Problems;
using HxPlugins.Sections;
using Jobs = System.Collections.Generic.List<(double Cost, System.Action Work)>;

namespace HxPlugins.Cells.Lattices;

/// <summary>
/// Solves the nodes of one lattice, and keeps the meshes and flows that later nodes will need. Every node is solved from a cold start
/// by one thread, so its value depends on nothing else that was solved.
/// </summary>
internal sealed class LatticeSolver(Shape shape, LatticeAxes axes)
{
    // In bytes. A large grid is solved on fewer threads, so that all solves together stay within WorkingMemory.
    private const double WorkingMemory = 450e6, BytesPerCell = 1000;

    // No steady flow through a fixed bed is known to be unstable below this.
    private const double AlwaysStable = 15;

    // The indices of two of the three grids. The coarsest is 0.
    private const int Middle = 1, Finest = 2;

    private readonly StaggeredMesh?[] meshes = new StaggeredMesh?[3];
    private readonly ConcurrentDictionary<(int Column, int Grid), SolvedFlow> flows = [];

    public Shape Shape => shape;

    public LatticeAxes Axes => axes;

    /// <summary>The mesh on which pictures are made.</summary>
    public StaggeredMesh MiddleMesh => MeshOf(Middle);

    /// <summary>Solves the heat nodes, and the flows of their columns, and adds them to the nodes as each is finished.</summary>
    public void Solve(NodeKey[] wanted, ConcurrentDictionary<NodeKey, LatticeNode> nodes)
    {
        // The fastest flows take longest, so they start first.
        int[] columns = [.. wanted.Select(key => key.Column).Distinct().OrderDescending()];
        int[] unsolved = Array.FindAll(columns, column => !flows.ContainsKey((column, Middle)) || !flows.ContainsKey((column, Finest)));
        Jobs meshing = [.. from grid in (int[])[2, 1, 0] select (0.2, (Action)(() => Prepare(MeshOf(grid), wanted[0].Wall)))];
        Jobs flow =
        [
            .. from column in unsolved select (4.0, (Action)(() => SolveCoarseFlows(column))),
            .. from column in unsolved select (6.0, (Action)(() => SolveFlow(column, Finest))),
        ];
        Jobs collecting = [(0, () => Array.ForEach(columns, column => nodes[NodeKey.Flow(column)] = FlowNode(column)))];
        Jobs heat =
        [
            .. from key in wanted
               orderby key.Row descending
               select (1.0, (Action)(() => nodes[key] = nodes[NodeKey.Flow(key.Column)].HasValue ? HeatNode(key) : LatticeNode.Failed)),
        ];

        string task = Invariant($"solving a periodic cell for Re {axes.ReynoldsAt(columns[^1]):F0} to {axes.ReynoldsAt(columns[0]):F0}");
        int workers = (int)Math.Clamp(WorkingMemory / (BytesPerCell * shape.Footprint), 1, Environment.ProcessorCount);
        new ParallelStages(task, workers).Run(meshing, flow, collecting, heat);
    }

    private static void Prepare(StaggeredMesh mesh, WallCondition wall) => _ = mesh.HeatNodes(wall);

    private StaggeredMesh MeshOf(int grid) => meshes[grid] ??= new StaggeredMesh(shape, LatticeNode.Grids[grid]);

    private void SolveCoarseFlows(int column)
    {
        SolveFlow(column, 0);
        SolveFlow(column, Middle);
    }

    private void SolveFlow(int column, int grid)
    {
        if (flows.ContainsKey((column, grid)))
        {
            return;
        }

        double re = axes.ReynoldsAt(column);
        bool isLost = flows.Any(other => other.Key.Column == column && other.Value.Fluxes is null);
        Flow? flow = isLost ? null : new Flow(MeshOf(grid), re);
        flows[(column, grid)] = flow?.Settle() == true
            ? new SolvedFlow(flow.FRe, grid == Middle && re > AlwaysStable && !flow.IsStable(), flow.Fluxes())
            : new SolvedFlow(double.NaN, false, null);
    }

    private LatticeNode FlowNode(int column)
    {
        LatticeNode node = LatticeNode.FromGrids([.. Enumerable.Range(0, 3).Select(grid => flows[(column, grid)].FRe)]);
        return node.HasValue ? node with { IsUnstable = flows[(column, Middle)].IsUnstable } : node;
    }

    private LatticeNode HeatNode(NodeKey key)
    {
        double[] values = new double[3];
        Heat? heat = null;
        for (int grid = 0; grid < 3; grid++)
        {
            heat = Heat.Solve(MeshOf(grid), flows[(key.Column, grid)].Fluxes!, axes.PecletAt(key.Column, key.Row), key.Wall);
            if (heat is null)
            {
                return LatticeNode.Failed;
            }

            values[grid] = heat.Nu;
        }

        return LatticeNode.FromGrids(values) with { EntranceUnits = heat!.EntranceUnits() };
    }

    /// <summary>The flow of one column on one grid. It has no fluxes if the iteration did not converge.</summary>
    private sealed record SolvedFlow(double FRe, bool IsUnstable, float[][]? Fluxes);
}
