using HxPlugins.Cells.Geometry;
using HxPlugins.Cells.Lattices;
using HxPlugins.Cells.Problems;
using HxPlugins.Sections;

namespace HxPlugins.Cells.Tests;

/// <summary>A cell solved on its three grids at one Re exactly, with no lattice and no interpolation.</summary>
internal sealed class Direct
{
    private readonly double re;
    private readonly (StaggeredMesh Mesh, float[][] Fluxes)[] grids;

    public Direct(PeriodicCell cell, double re)
    {
        this.re = re;
        Shape = new Shape(cell);
        StaggeredMesh[] meshes = [.. LatticeNode.Grids.Select(sixths => new StaggeredMesh(Shape, sixths))];
        Flow[] flows = Array.ConvertAll(meshes, mesh => new Flow(mesh, re));
        Assert.All(flows, flow => Assert.True(flow.Settle()));
        FRe = LatticeNode.FromGrids([.. flows.Select(flow => flow.FRe)]);
        grids = [.. meshes.Zip(flows, (mesh, flow) => (mesh, flow.Fluxes()))];
    }

    public Shape Shape { get; }

    public LatticeNode FRe { get; }

    public LatticeNode Nu(double pr, WallCondition wall) =>
        LatticeNode.FromGrids([.. grids.Select(grid => Heat.Solve(grid.Mesh, grid.Fluxes, re * pr, wall)?.Nu ?? double.NaN)]);
}
