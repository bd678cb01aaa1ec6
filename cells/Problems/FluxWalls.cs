using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;
using HxPlugins.Cells.Geometry;

namespace HxPlugins.Cells.Problems;

/// <summary>The cut cells of a mesh, for walls that give one heat flux: each cell is heated in proportion to its wetted area.</summary>
internal sealed class FluxWalls
{
    // A face that the flow crosses must conduct, even if all its corners are in the solid.
    private const float LeastOpening = 0.01f;

    [MethodImpl(Simd.Hot)]
    public FluxWalls(StaggeredMesh mesh)
    {
        Layout layout = mesh.Layout;
        var cuts = new CutCells(mesh.Grid);
        for (int axis = 0; axis < 3; axis++)
        {
            float[] links = cuts.Links[axis], areas = mesh.Areas[axis], volumes = mesh.Velocities[axis].Volume;
            foreach (int i in layout.Cells)
            {
                links[i] = areas[i] > 0 ? Math.Max(links[i], LeastOpening * areas[i] * areas[i] / volumes[i]) : links[i];
            }

            layout.Wrap(links);
        }

        bool[] isInside = Region.Largest(layout, [.. cuts.Links.Select(links => Array.ConvertAll(links, link => link > 0))]).Contains;
        double area = 0, moment = 0;
        foreach (int i in layout.Cells)
        {
            if (isInside[i])
            {
                cuts.Volume[i] = Math.Max(cuts.Volume[i], LeastOpening * mesh.CellVolume[i]);
                (area, moment) = (area + cuts.Wetted[i], moment + cuts.WallMoment[i]);
            }
            else
            {
                cuts.Volume[i] = cuts.Wetted[i] = cuts.Links[0][i] = cuts.Links[1][i] = cuts.Links[2][i] = 0;
            }
        }

        Network = new Network(layout, mesh.Coarsening, cuts.Volume, cuts.Links, walls: null);
        Shares = Array.ConvertAll(cuts.Wetted, wetted => (float)(wetted / area));
        WallDistance = moment / area;
    }

    public Network Network { get; }

    /// <summary>Each cell's share of the wetted area.</summary>
    public float[] Shares { get; }

    /// <summary>The mean, over the wetted area, of the signed distance from a cell's centre to its wall.</summary>
    public double WallDistance { get; }
}
