namespace HxPlugins.Hosting.Input;

/// <summary>Undoes what a CAD tool's export does to an outline. A polygon that is valid as it stands is never changed.</summary>
internal static class Outlines
{
    // As shares of the outline's size, an export may move a point by Rounding, and walls that are nearer than Touching touch.
    private const double Rounding = 2e-3;
    private const double Touching = 1e-7;

    public static double SizeOf(Point[] polygon) => Math.Max(Spread(polygon.Select(p => p.X)), Spread(polygon.Select(p => p.Y)));

    /// <summary>Drops the coordinate that does not vary; null if all three do. A point of two coordinates has z = 0.</summary>
    public static Point[]? Flatten(double[][] points)
    {
        double[] spreads = [.. Enumerable.Range(0, 3).Select(axis => Spread(points.Select(point => point.ElementAtOrDefault(axis))))];
        int flat = Array.LastIndexOf(spreads, spreads.Min());
        (int x, int y) = (flat == 0 ? 1 : 0, flat == 2 ? 1 : 2);
        return spreads[flat] > Rounding * spreads.Max()
            ? null
            : Array.ConvertAll(points, point => new Point(point[x], point.ElementAtOrDefault(y)));
    }

    /// <summary>Where a corner is written twice, a hair apart, and that makes the walls cross, leaves out the second.</summary>
    public static Point[] Mend(Point[] polygon)
    {
        double size = SizeOf(polygon);
        int[] corners = [.. Enumerable.Range(0, polygon.Length).Where(i => i == 0 || !IsWithin(Touching, polygon[i], polygon[i - 1]))];
        corners = corners.Length > 1 && IsWithin(Touching, polygon[corners[^1]], polygon[0]) ? corners[..^1] : corners;
        HashSet<Point> extra = [];
        for (int i = 0; i < corners.Length && corners.Length > 3; i++)
        {
            (Point before, Point a, Point b, Point after) = (At(i - 1), At(i), At(i + 1), At(i + 2));
            if (IsWithin(Rounding, a, b) && 2 * Distance(a, b) < Math.Min(Distance(before, a), Distance(b, after))
                && Meet(before, a, b, after))
            {
                extra.Add(i + 1 == corners.Length ? a : b);
            }
        }

        return extra.Count == 0 ? polygon : Array.FindAll(polygon, point => !extra.Contains(point));

        Point At(int i) => polygon[corners[(i + corners.Length) % corners.Length]];

        bool IsWithin(double share, Point a, Point b) => Distance(a, b) <= share * size;

        bool Meet(Point before, Point a, Point b, Point after) =>
            (Side(before, a, b) * Side(before, a, after) < 0 && Side(b, after, before) * Side(b, after, a) < 0)
            || IsWithin(Touching, a, Nearest(b, after, a)) || IsWithin(Touching, b, Nearest(before, a, b));
    }

    private static double Spread(IEnumerable<double> values) => values.Max() - values.Min();

    private static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private static int Side(Point from, Point to, Point point) =>
        (((to.X - from.X) * (point.Y - from.Y)) - ((to.Y - from.Y) * (point.X - from.X))).CompareTo(0);

    /// <summary>The point of an edge that is nearest to another point.</summary>
    private static Point Nearest(Point from, Point to, Point point)
    {
        (double dx, double dy) = (to.X - from.X, to.Y - from.Y);
        double along = Math.Clamp((((point.X - from.X) * dx) + ((point.Y - from.Y) * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return new Point(from.X + (along * dx), from.Y + (along * dy));
    }
}
