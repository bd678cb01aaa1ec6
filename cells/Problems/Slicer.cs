using HxPlugins.Cells.Geometry;

namespace HxPlugins.Cells.Problems;

/// <summary>Draws fields on a plane along the flow and on one across it, with one mirror image on each axis.</summary>
/// <param name="mesh">The fields' mesh.</param>
/// <param name="metres">The mesh's unit of length.</param>
internal sealed class Slicer(StaggeredMesh mesh, double metres)
{
    // These bound what a picture adds to the size of a report.
    private const int MostPixels = 12_000, LongestSide = 400;

    private readonly Grid grid = mesh.Grid;

    /// <param name="speed">At the cells' centres.</param>
    /// <param name="temperature">The same, or null.</param>
    public Slice[] Cut(float[] speed, float[]? temperature)
    {
        (string Name, float[]? Values)[] fields = [("Speed over its mean", speed), ("(T - Tw) / (Tbulk - Tw)", temperature)];
        double s = grid.Rulers[0].Centres[1], z = grid.Rulers[2].Centres[BusiestLayer(speed)];
        return
        [
            .. from field in fields
               where field.Values is not null
               from slice in (Slice[])[
                   Draw($"{field.Name}, along the flow", field.Values!, 0, (a, n) => new Position(a, n, z)),
                   Draw($"{field.Name}, across the flow", field.Values!, 2, (a, n) => new Position(s, n, a))]
               select slice,
        ];
    }

    private static (double Low, double High) Unfolded(Ruler ruler) =>
        ruler.Axis.Last == CellEnd.Mirror ? (ruler.Start, ruler.Start + (2 * ruler.Length))
        : (ruler.Start - (ruler.Axis.First == CellEnd.Mirror ? ruler.Length : 0), ruler.Start + ruler.Length);

    private static double Fold(Ruler ruler, double at) => ruler.Axis.IsPeriodic
        ? at
        : ruler.Start + ruler.Length - Math.Abs(ruler.Length - Math.Abs(at - ruler.Start));

    /// <summary>The cell whose centre is just below a place, and the share of the way to the next.</summary>
    private static (int Cell, double Share) Locate(Ruler ruler, double at)
    {
        at = ruler.Wrap(at);
        at = ruler.Axis.IsPeriodic ? at : Math.Clamp(at, ruler.Centres[1], ruler.Centres[ruler.Count]);
        int found = Array.BinarySearch(ruler.Centres, at), cell = Math.Clamp(found < 0 ? ~found - 1 : found, 0, ruler.Count);
        return (cell, (at - ruler.Centres[cell]) / ruler.Gap(cell + 1));
    }

    /// <summary>The layer in z that has most flow.</summary>
    private int BusiestLayer(float[] speed) => Enumerable.Range(1, mesh.Layout.Counts[2]).MaxBy(k =>
    {
        double sum = 0;
        grid.ForEachRow((i, j) => sum += speed[mesh.Layout.Index(i, j, k)] * mesh.CellVolume[mesh.Layout.Index(i, j, k)]);
        return sum / grid.Rulers[2].Width(k);
    });

    /// <summary>Goes over the plane in the grid's coordinates, in small steps, and fills the pixel that each lands on.</summary>
    private Slice Draw(string name, float[] field, int axis, Func<double, double, Position> plane)
    {
        mesh.Layout.Wrap(field);
        ((double left, double right), (double low, double high)) = (Unfolded(grid.Rulers[axis]), Unfolded(grid.Rulers[1]));
        double bend = axis == 0 ? Math.Abs(grid.Bend) : 0, width = right - left, height = high - low + (2 * bend);
        double pixel = Math.Max(Math.Sqrt(width * height / MostPixels), Math.Max(width, height) / LongestSide);
        int columns = (int)Math.Ceiling(width / pixel), rows = (int)Math.Ceiling(height / pixel), fineness = bend > 0 ? 4 : 1;
        double[] values = [.. Enumerable.Repeat(double.NaN, columns * rows)];
        double along = width / columns / fineness, across = height / rows / fineness;
        for (double a = left + (along / 2); a < right; a += along)
        {
            for (double n = low + (across / 2); n < high; n += across)
            {
                (double x, double y) = axis == 0 ? grid.Place(a, n) : (a, n);
                int column = (((int)Math.Floor((x - left) / width * columns) % columns) + columns) % columns;
                int at = (Math.Clamp((int)((high + bend - y) / height * rows), 0, rows - 1) * columns) + column;
                values[at] = double.IsNaN(values[at]) ? ValueAt(field, plane(a, n)) : values[at];
            }
        }

        return new Slice(name, width * metres, height * metres, columns, values);
    }

    private double ValueAt(float[] field, Position unfolded)
    {
        var at = new Position(unfolded.S, Fold(grid.Rulers[1], unfolded.N), Fold(grid.Rulers[2], unfolded.Z));
        if (grid.IsSolid(at))
        {
            return double.NaN;
        }

        ((int i, double u), (int j, double v), (int k, double w)) =
            (Locate(grid.Rulers[0], at.S), Locate(grid.Rulers[1], at.N), Locate(grid.Rulers[2], at.Z));
        return double.Lerp(double.Lerp(Row(i, j), Row(i, j + 1), v), double.Lerp(Row(i + 1, j), Row(i + 1, j + 1), v), u);

        double Row(int a, int b) => double.Lerp(field[mesh.Layout.Index(a, b, k)], field[mesh.Layout.Index(a, b, k + 1)], w);
    }
}
