using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Geometry;

/// <summary>
/// One kind of node of a staggered grid, with the walls immersed: a link that meets a wall ends there, and conducts in inverse
/// proportion to the length that is left (Gibou et al. 2002). That is second order.
/// </summary>
internal sealed class Nodes
{
    /// <summary>The kind at cell centres. The kinds 0 to 2 are on the faces across that axis.</summary>
    public const int Centres = 3;

    // A wall is taken to be at least this share of a link from its node, which keeps the conductance finite.
    private const double NearestWall = 1e-3;

    // A node on a span's end may lie in a flat wall, so the shape is looked at just beside it, by this share of the node's width.
    private const double Beside = 1e-4;

    private readonly Grid grid;
    private readonly int kind;
    private readonly double[][] places, widths;

    [MethodImpl(Simd.Hot)]
    public Nodes(Grid grid, int kind)
    {
        (this.grid, this.kind) = (grid, kind);
        places = [.. grid.Rulers.Select((ruler, axis) => axis == kind ? ruler.Faces : ruler.Centres)];
        widths = [.. grid.Rulers.Select((ruler, axis) =>
            Enumerable.Range(1, ruler.Count).Select<int, double>(axis == kind ? ruler.Gap : ruler.Width).Prepend(0).ToArray())];
        IsFluid = new bool[grid.Layout.Length];
        grid.ForEachRow((i, j) =>
        {
            for (int k = 1; k <= grid.Rulers[2].Count; k++)
            {
                IsFluid[grid.Layout.Index(i, j, k)] = !IsBlocked(i, j, k);
            }
        });
        grid.Layout.Wrap(IsFluid);
    }

    /// <summary>Which nodes are unknowns. Some may be taken out before <see cref="Connect"/> is called.</summary>
    public bool[] IsFluid { get; }

    /// <summary>A field that has a value at each node in the fluid.</summary>
    /// <param name="inPlane">The value from the node's place in s and n, and its widths in those.</param>
    /// <param name="perDepth">Whether that value is to be multiplied by the node's width in z.</param>
    public float[] Tabulate(Func<Position, Position, double> inPlane, bool perDepth)
    {
        float[] field = grid.Layout.NewField();
        grid.ForEachRow([MethodImpl(Simd.Hot)] (i, j) =>
        {
            double value = inPlane(PlaceOf(i, j, 1), WidthsOf(i, j, 1));
            for (int k = 1, at = grid.Layout.Index(i, j, 1); k <= grid.Rulers[2].Count; k++, at++)
            {
                field[at] = IsFluid[at] ? (float)(perDepth ? value * widths[2][k] : value) : 0;
            }
        });
        return field;
    }

    public Network Connect(Coarsening? coarsening)
    {
        float[][] links = grid.Layout.NewFields(3), walls = grid.Layout.NewFields(3);
        grid.ForEachRow((i, j) =>
        {
            for (int axis = 0; axis < 3; axis++)
            {
                ConnectRow(i, j, axis, -1, links[axis], walls[axis]);
                ConnectRow(i, j, axis, 1, links[axis], walls[axis]);
            }
        });
        float[] volume = Tabulate((at, size) => grid.Metric(at.S, at.N).Scale * size.S * size.N, perDepth: true);
        return new Network(grid.Layout, coarsening, volume, links, walls);
    }

    private static int Along(int axis, int i, int j, int k) => axis == 0 ? i : axis == 1 ? j : k;

    private Position PlaceOf(int i, int j, int k) => new(places[0][i], places[1][j], places[2][k]);

    private Position WidthsOf(int i, int j, int k) => new(widths[0][i], widths[1][j], widths[2][k]);

    /// <summary>How far to each side of a node to look: 0 unless it is on the end of a span.</summary>
    private double Offset(int i, int j, int k) =>
        kind != Centres && Along(kind, i, j, k) is int face && grid.Rulers[kind].IsBreak[face] ? Beside * widths[kind][face] : 0;

    [MethodImpl(Simd.Hot)]
    private bool IsBlocked(int i, int j, int k)
    {
        Position at = PlaceOf(i, j, k);
        double offset = Offset(i, j, k);
        return offset == 0
            ? grid.IsSolid(at)
            : (Along(kind, i, j, k) == 1 && !grid.Layout.Periodic[kind])
                || grid.IsSolid(at.Moved(kind, -offset))
                || grid.IsSolid(at.Moved(kind, offset));
    }

    [MethodImpl(Simd.Hot)]
    private void ConnectRow(int i, int j, int axis, int side, float[] links, float[] walls)
    {
        double scale = double.NaN;
        for (int k = 1, index = grid.Layout.Index(i, j, 1); k <= grid.Rulers[2].Count; k++, index++)
        {
            bool isLinked = IsFluid[index + (side * grid.Layout.Strides[axis])];
            if (!IsFluid[index] || (isLinked && side > 0))
            {
                continue;
            }

            int along = Along(axis, i, j, k);
            double distance = places[axis][along + side] - places[axis][along];
            if (double.IsNaN(scale))
            {
                Position middle = PlaceOf(i, j, k).Moved(axis, distance / 2);
                scale = axis == 0 ? 1 / grid.Metric(middle.S, middle.N).Scale : grid.Metric(middle.S, middle.N).Scale;
            }

            double conductance = scale * WidthsOf(i, j, k).Product / (widths[axis][along] * Math.Abs(distance));
            if (isLinked)
            {
                links[index] = (float)conductance;
                continue;
            }

            // At the edge of a fin, half of the link runs along its face.
            Position at = PlaceOf(i, j, k);
            double offset = axis == kind ? 0 : Offset(i, j, k);
            double before = WallFactor(offset == 0 ? at : at.Moved(kind, -offset), axis, along, distance);
            double factor = offset == 0 ? before : (before + WallFactor(at.Moved(kind, offset), axis, along, distance)) / 2;
            walls[index] += (float)(conductance * factor);
        }
    }

    /// <summary>The factor on the conductance of a link: its length over the distance to the wall, or 0 at a mirror.</summary>
    [MethodImpl(Simd.Hot)]
    private double WallFactor(Position at, int axis, int along, double distance)
    {
        Ruler ruler = grid.Rulers[axis];
        (CellEnd end, int endCell) = distance < 0 ? (ruler.Axis.First, 1) : (ruler.Axis.Last, ruler.Count);
        bool leavesBox = axis != kind && !ruler.Axis.IsPeriodic && along == endCell;
        double reach = leavesBox ? 0.5 : 1;
        if (grid.IsSolid(at.Moved(axis, (1 - Beside) * reach * distance)))
        {
            return 1 / Math.Max(reach * grid.WallShare(at, axis, reach * distance), NearestWall);
        }

        return leavesBox && end == CellEnd.Mirror ? 0 : 1 / reach;
    }
}
