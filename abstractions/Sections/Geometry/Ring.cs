using static System.FormattableString;

namespace HxPlugins.Sections;

/// <summary>One loop of a user's polygon at unit size, without the vertices that add nothing to its shape.</summary>
internal sealed class Ring
{
    /// <summary>Points nearer than this, over the size of the section, are one point.</summary>
    public const double Resolution = 1e-7;

    // A vertex is on the line between its neighbours if rounding can explain the distance.
    private const double Straightness = 4e-12;

    private readonly IReadOnlyList<Point> given;
    private readonly Point[] scaled;
    private readonly List<int> kept = [];

    public Ring(string name, IReadOnlyList<Point> vertices, Point origin, double size)
    {
        Name = name;
        given = vertices;
        scaled = new Point[vertices.Count];
        for (int i = 0; i < scaled.Length; i++)
        {
            scaled[i] = Wall.Snap(1 / size * (vertices[i] - origin));
        }

        DropRepeats();
        DropStraightVertices();
        if (Count < 3 || IsFlat())
        {
            throw NoArea(name);
        }
    }

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    public int Count => kept.Count;

    public Point this[int i] => scaled[kept[i % Count]];

    public static SurfaceException NoArea(string name) =>
        new($"The polygon is not valid: {name} has no area. Give at least three vertices that are not on one line.");

    public static int Compare(Point a, Point b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y);

    /// <summary>Names an edge by the user's own numbering of the vertices.</summary>
    public string DescribeEdge(int i) => Invariant($"from vertex {kept[i] + 1} to {kept[(i + 1) % Count] + 1}");

    /// <summary>Fixes the winding and the first vertex, so that neither affects the solution. The ring must not cross itself.</summary>
    public void Orient(bool anticlockwise)
    {
        int first = 0;
        for (int i = 1; i < Count; i++)
        {
            first = Compare(this[i], this[first]) < 0 ? i : first;
        }

        // The leftmost vertex is convex, so the turn there is the turn of the whole ring.
        bool turnsLeft = PointMath.Orientation(this[first + Count - 1], this[first], this[first + 1]) > 0;
        bool reverse = anticlockwise ? !turnsLeft : turnsLeft;
        int[] old = [.. kept];
        for (int i = 0; i < old.Length; i++)
        {
            kept[i] = old[(first + (reverse ? old.Length - i : i)) % old.Length];
        }
    }

    /// <summary>A point is inside if a ray from it to the right crosses an odd number of edges.</summary>
    public bool Contains(Point point)
    {
        int crossings = 0;
        for (int i = 0; i < Count; i++)
        {
            Point a = this[i], b = this[i + 1];
            bool risesPast = a.Y <= point.Y && point.Y < b.Y, fallsPast = b.Y <= point.Y && point.Y < a.Y;
            bool isLeftOfEdge = PointMath.Orientation(a, b, point) > 0;
            crossings += (risesPast && isLeftOfEdge) || (fallsPast && !isLeftOfEdge) ? 1 : 0;
        }

        return crossings % 2 == 1;
    }

    public Wall[] GivenWalls() => Walls(i => given[i]);

    public Wall[] ScaledWalls() => Walls(i => scaled[i]);

    private Wall[] Walls(Func<int, Point> vertex)
    {
        var walls = new Wall[Count];
        for (int i = 0; i < Count; i++)
        {
            walls[i] = Wall.Line(vertex(kept[i]), vertex(kept[(i + 1) % Count]));
        }

        return walls;
    }

    private void DropRepeats()
    {
        for (int i = 0; i < scaled.Length; i++)
        {
            if (Count == 0 || (scaled[i] - scaled[kept[^1]]).Length > Resolution)
            {
                kept.Add(i);
            }
        }

        while (Count > 1 && (scaled[kept[^1]] - this[0]).Length <= Resolution)
        {
            kept.RemoveAt(Count - 1);
        }
    }

    private void DropStraightVertices()
    {
        for (int i = Count - 1; i >= 0 && Count >= 3; i--)
        {
            if (this[i].DistanceToLine(this[i + Count - 1], this[i + 1]) <= Straightness)
            {
                kept.RemoveAt(i);
            }
        }
    }

    private bool IsFlat()
    {
        Point reach = default;
        for (int i = 1; i < Count; i++)
        {
            reach = (this[i] - this[0]).Length > reach.Length ? this[i] - this[0] : reach;
        }

        return kept.TrueForAll(i => Math.Abs(reach.Cross(scaled[i] - this[0])) <= Resolution * reach.Length);
    }
}
