using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Geometry;

/// <summary>The fluid's volume, the wetted area and the open faces of every cell of a grid.</summary>
internal sealed class CutCells
{
    private readonly Grid grid;

    // For each of the six faces, lower before upper: its open share, as seen from inside the cell.
    private readonly float[][] openings;

    public CutCells(Grid grid)
    {
        this.grid = grid;
        Layout layout = grid.Layout;
        (openings, Links) = (layout.NewFields(6), layout.NewFields(3));
        (Volume, Wetted, WallMoment) = (layout.NewField(), layout.NewField(), layout.NewField());
        var corners = new Corners(grid);
        grid.ForEachRow((i, j) => CutRow(corners, i, j));
        Array.ForEach(openings, layout.Wrap);
        grid.ForEachRow((i, j) =>
        {
            for (int face = 0; face < 6; face++)
            {
                JoinRow(i, j, face);
            }
        });
    }

    public float[] Volume { get; }

    public float[] Wetted { get; }

    /// <summary>The wetted area times the distance from the centre to the wall, which is negative if the centre is in the solid.</summary>
    public float[] WallMoment { get; }

    /// <summary>For each axis, the open area of a cell's lower face over the distance between the centres.</summary>
    public float[][] Links { get; }

    /// <summary>By the divergence theorem, the open faces give the wall's area and normal, and with those the volume.</summary>
    [MethodImpl(Simd.Hot)]
    private void CutRow(Corners corners, int i, int j)
    {
        double scale = grid.Metric(grid.Rulers[0].Centres[i], grid.Rulers[1].Centres[j]).Scale;
        Span<double> crossings = stackalloc double[24];
        for (int k = 1, at = grid.Layout.Index(i, j, 1); k <= grid.Rulers[2].Count; k++, at++)
        {
            int solid = corners.Examine(i, j, k, crossings);
            if (solid == 255)
            {
                continue;
            }

            var cut = new CutCell(solid, crossings);
            Position size = grid.Widths(i, j, k) with { S = scale * grid.Rulers[0].Width(i) };
            Position wall = solid == 0 ? default : cut.WallPoint();
            double open = 0, moment = 0, squares = 0;
            for (int axis = 0; axis < 3; axis++)
            {
                double lower = solid == 0 ? 1 : cut.Opening(axis, 0), upper = solid == 0 ? 1 : cut.Opening(axis, 1);
                (openings[2 * axis][at], openings[(2 * axis) + 1][at]) = ((float)lower, (float)upper);
                open += lower + upper;
                moment += (lower - upper) * wall[axis];
                squares += (lower - upper) * (lower - upper) / (size[axis] * size[axis]);
            }

            Volume[at] = (float)(size.Product * Math.Clamp(((open / 2) + moment) / 3, 1e-9, 1));
            (Wetted[at], WallMoment[at]) = ((float)(size.Product * Math.Sqrt(squares)), (float)(size.Product * moment));
        }
    }

    /// <summary>A face conducts where it is open from both sides, and is a flat wall where it is open from one.</summary>
    [MethodImpl(Simd.Hot)]
    private void JoinRow(int i, int j, int face)
    {
        int axis = face / 2, side = (2 * (face % 2)) - 1;
        Ruler ruler = grid.Rulers[axis];
        Position middle = grid.Centre(i, j, 1).Moved(axis, side * grid.Widths(i, j, 1)[axis] / 2);
        double scale = grid.Metric(middle.S, middle.N).Scale, areaScale = axis == 0 ? 1 : scale, lengthScale = axis == 0 ? scale : 1;
        (CellEnd end, int endCell) = side < 0 ? (ruler.Axis.First, 1) : (ruler.Axis.Last, ruler.Count);
        for (int k = 1, at = grid.Layout.Index(i, j, 1); k <= grid.Rulers[2].Count; k++, at++)
        {
            int along = axis == 0 ? i : axis == 1 ? j : k;
            float own = openings[face][at], other = openings[face ^ 1][at + (side * grid.Layout.Strides[axis])];
            if (own == 0 || (along == endCell && end == CellEnd.Mirror))
            {
                continue;
            }

            double area = areaScale * grid.Widths(i, j, k).Product / ruler.Width(along), wall = own > other ? area * (own - other) : 0;
            Wetted[at] += (float)wall;
            WallMoment[at] += (float)(wall * lengthScale * ruler.Width(along) / 2);
            if (side < 0)
            {
                Links[axis][at] = (float)(area * (own < other ? own : other) / (lengthScale * ruler.Gap(along)));
            }
        }
    }
}
