using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Geometry;

/// <summary>
/// Tells apart shapes that are nearly equal. A grid places a wall only to a small share of a division, so two shapes can be the same on
/// the finest grid and differ on a coarser one. If they shared their results, those would be of whichever was solved first.
/// </summary>
internal static class WallPlaces
{
    // Every third row of cells is followed each way, which costs about as much as asking once about each of a third of the cells.
    private const int RowSpacing = 3;

    /// <summary>A checksum of the places, to the last bit, at which lines along the three axes meet a wall.</summary>
    public static Checksum Of(PeriodicCell cell)
    {
        var grid = new Grid(cell, Grid.Finest, 1);
        Checksum sum = Checksum.Empty;
        for (int axis = 0; axis < 3; axis++)
        {
            (int first, int second) = ((axis + 1) % 3, (axis + 2) % 3);
            Ruler ruler = grid.Rulers[axis];
            double[] stops = [ruler.Start, .. ruler.Centres[1..^1], ruler.Start + ruler.Length];
            foreach (double a in Rows(grid.Rulers[first]))
            {
                SolveScope.CancellationToken.ThrowIfCancellationRequested();
                foreach (double b in Rows(grid.Rulers[second]))
                {
                    sum = AddLine(sum, grid, default(Position).Moved(first, a).Moved(second, b), axis, stops);
                }
            }
        }

        return sum;
    }

    private static IEnumerable<double> Rows(Ruler ruler) => ruler.Centres[1..^1].Where((_, row) => row % RowSpacing == 1);

    [MethodImpl(Simd.Hot)]
    private static Checksum AddLine(Checksum sum, Grid grid, Position origin, int axis, double[] stops)
    {
        bool wasSolid = grid.IsSolid(origin.Moved(axis, stops[0]));
        for (int i = 1; i < stops.Length; i++)
        {
            bool isSolid = grid.IsSolid(origin.Moved(axis, stops[i]));
            if (isSolid != wasSolid)
            {
                (double fluid, double solid) = isSolid ? (stops[i - 1], stops[i]) : (stops[i], stops[i - 1]);
                for (int bit = 0; bit < 52; bit++)
                {
                    double middle = (fluid + solid) / 2;
                    (fluid, solid) = grid.IsSolid(origin.Moved(axis, middle)) ? (fluid, middle) : (middle, solid);
                }

                sum = sum.Add<double>([solid]);
            }

            wasSolid = isSolid;
        }

        return sum;
    }
}
