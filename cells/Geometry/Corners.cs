using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Geometry;

/// <summary>
/// The inside test at the corners of a grid's cells. At the end of a span, where a flat wall may lie, the cells on the two sides each
/// have a corner of their own, just inside them.
/// </summary>
internal sealed class Corners
{
    // A corner at the end of a span is moved inside its cell by this share of the cell's width, so that it is not in a flat wall.
    private const double Inset = 1e-6;

    private readonly Grid grid;
    private readonly double[][] places = new double[3][];
    private readonly int[][] lowest = new int[3][];
    private readonly int[] strides;
    private readonly bool[] isSolid;
    private readonly Dictionary<int, double> crossings = [];

    [MethodImpl(Simd.Hot)]
    public Corners(Grid grid)
    {
        this.grid = grid;
        for (int axis = 0; axis < 3; axis++)
        {
            (places[axis], lowest[axis]) = Mark(grid.Rulers[axis]);
        }

        strides = [places[1].Length * places[2].Length, places[2].Length, 1];
        isSolid = new bool[places[0].Length * strides[0]];
        int index = 0;
        foreach (double s in places[0])
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            foreach (double n in places[1])
            {
                foreach (double z in places[2])
                {
                    isSolid[index++] = grid.IsSolid(new Position(s, n, z));
                }
            }
        }
    }

    /// <summary>Gives the arguments of a cell's <see cref="CutCell"/>: returns its solid corners, and fills in its crossings.</summary>
    [MethodImpl(Simd.Hot)]
    public int Examine(int i, int j, int k, Span<double> edges)
    {
        int origin = (lowest[0][i] * strides[0]) + (lowest[1][j] * strides[1]) + lowest[2][k], solid = 0;
        for (int corner = 0; corner < 8; corner++)
        {
            solid |= isSolid[origin + OffsetOf(corner)] ? 1 << corner : 0;
        }

        for (int edge = 0; solid is not (0 or 255) && edge < 24; edge++)
        {
            edges[edge] = CutCell.IsCrossed(solid, edge / 3, edge % 3) ? Crossing(origin + OffsetOf(edge / 3), edge % 3) : 0;
        }

        return solid;
    }

    private static (double[] Places, int[] Lowest) Mark(Ruler ruler)
    {
        List<double> places = [];
        int[] lowest = new int[ruler.Count + 1];
        for (int cell = 1; cell <= ruler.Count; cell++)
        {
            if (ruler.IsBreak[cell])
            {
                places.Add(ruler.Faces[cell] + (Inset * ruler.Width(cell)));
            }

            lowest[cell] = places.Count - 1;
            places.Add(ruler.Faces[cell + 1] - (ruler.IsBreak[cell + 1] ? Inset * ruler.Width(cell) : 0));
        }

        return ([.. places], lowest);
    }

    private int OffsetOf(int corner) => ((corner & 1) * strides[0]) + (((corner >> 1) & 1) * strides[1]) + (corner >> 2);

    private double Crossing(int lower, int axis)
    {
        if (!crossings.TryGetValue((3 * lower) + axis, out double share))
        {
            int along = lower / strides[axis] % places[axis].Length;
            double length = places[axis][along + 1] - places[axis][along];
            var at = new Position(places[0][lower / strides[0]], places[1][lower % strides[0] / strides[1]], places[2][lower % strides[1]]);
            share = isSolid[lower] ? 1 - grid.WallShare(at.Moved(axis, length), axis, -length) : grid.WallShare(at, axis, length);
            crossings[(3 * lower) + axis] = share;
        }

        return share;
    }
}
