using static System.FormattableString;

namespace HxPlugins.Sections;

/// <summary>Checks a user's polygon and turns it into outlines.</summary>
internal static class PolygonOutlines
{
    public const int MostVertices = 2000;
    public const int MostHoles = 200;

    private const string OuterName = "the outline";

    /// <summary>Gives the polygon as it was drawn, and at unit size in a form that is free of its position, winding and order.</summary>
    public static (Outline Given, Outline Normalised) Read(IReadOnlyList<Point> vertices, IReadOnlyList<IReadOnlyList<Point>> holes)
    {
        CheckSize(vertices, holes);
        (Point origin, double size) = Bounds(vertices);
        var rings = new Ring[1 + holes.Count];
        rings[0] = new Ring(OuterName, vertices, origin, size);
        for (int i = 0; i < holes.Count; i++)
        {
            // A hole that is very far away has no shape left at the outline's scale.
            string name = Invariant($"hole {i + 1}");
            rings[i + 1] = holes[i].Any(vertex => (1 / size * (vertex - origin)).Length > 1000)
                ? throw Outside(name)
                : new Ring(name, holes[i], origin, size);
        }

        CheckEdges(rings);
        CheckNesting(rings);
        for (int i = 0; i < rings.Length; i++)
        {
            rings[i].Orient(anticlockwise: i == 0);
        }

        rings.AsSpan(1).Sort((a, b) => Ring.Compare(a[0], b[0]));
        return (new(Array.ConvertAll(rings, ring => ring.GivenWalls())), new(Array.ConvertAll(rings, ring => ring.ScaledWalls())));
    }

    private static void CheckSize(IReadOnlyList<Point> vertices, IReadOnlyList<IReadOnlyList<Point>> holes)
    {
        if (holes.Count > MostHoles)
        {
            throw new SurfaceException(Invariant($"The polygon has {holes.Count} holes, and the limit is {MostHoles}. Use fewer."));
        }

        long count = vertices.Count + holes.Sum(hole => (long)hole.Count);
        if (count > MostVertices)
        {
            throw new SurfaceException(
                Invariant($"The polygon has {count} vertices with its holes, and the limit is {MostVertices}. Draw it with fewer."));
        }

        if (!IsFinite(vertices) || !holes.All(IsFinite))
        {
            throw Invalid("a coordinate is not a finite number. Give each vertex as [x, y] in m.");
        }
    }

    private static bool IsFinite(IReadOnlyList<Point> vertices) => vertices.All(p => double.IsFinite(p.X) && double.IsFinite(p.Y));

    private static (Point Origin, double Size) Bounds(IReadOnlyList<Point> vertices)
    {
        Point low = new(double.MaxValue, double.MaxValue), high = new(double.MinValue, double.MinValue);
        for (int i = 0; i < vertices.Count; i++)
        {
            low = new Point(Math.Min(low.X, vertices[i].X), Math.Min(low.Y, vertices[i].Y));
            high = new Point(Math.Max(high.X, vertices[i].X), Math.Max(high.Y, vertices[i].Y));
        }

        double size = Math.Max(high.X - low.X, high.Y - low.Y);
        return double.IsNormal(size) ? (low, size) : throw (size > 0 ? Outline.OutOfScale() : Ring.NoArea(OuterName));
    }

    // Sweeps from left to right, so that only edges which overlap in x are compared.
    private static void CheckEdges(Ring[] rings)
    {
        List<Edge> edges = [];
        foreach (Ring ring in rings)
        {
            for (int i = 0; i < ring.Count; i++)
            {
                edges.Add(new Edge(ring, i, edges.Count));
            }
        }

        edges.Sort((a, b) => a.Left.CompareTo(b.Left));
        for (int i = 0; i < edges.Count; i++)
        {
            for (int k = i + 1; k < edges.Count && edges[k].Left <= edges[i].Right + Ring.Resolution; k++)
            {
                if (edges[i].Meets(edges[k]))
                {
                    throw edges[i].Order < edges[k].Order ? Contact(edges[i], edges[k]) : Contact(edges[k], edges[i]);
                }
            }
        }
    }

    private static SurfaceException Contact(Edge first, Edge second)
    {
        bool crosses = PointMath.LinesCross(first.Start, first.End, second.Start, second.End);
        string verb = crosses ? "crosses" : "touches";
        string one = first.Ring.DescribeEdge(first.Index), other = second.Ring.DescribeEdge(second.Index);
        if (first.Ring != second.Ring)
        {
            return Invalid(
                $"{second.Ring.Name} (its edge {other}) {verb} {first.Ring.Name} (its edge {one}). "
                + "Keep each hole inside the outline with a gap all round, or draw the two as one.");
        }

        string remedy = crosses
            ? "List the vertices in order round the wall."
            : "Give every fin and gap a width above 1e-7 of the section.";
        return Invalid($"{first.Ring.Name} {verb} itself, where the edge {one} meets the edge {other}. {remedy}");
    }

    private static void CheckNesting(Ring[] rings)
    {
        foreach (Ring hole in rings.AsSpan(1))
        {
            if (!rings[0].Contains(hole[0]))
            {
                throw Outside(hole.Name);
            }

            foreach (Ring other in rings.AsSpan(1))
            {
                if (other != hole && other.Contains(hole[0]))
                {
                    throw Invalid($"{hole.Name} lies inside {other.Name}, where there is no fluid. Remove it.");
                }
            }
        }
    }

    private static SurfaceException Outside(string hole) => Invalid($"{hole} lies outside the outline. Move it inside, or remove it.");

    private static SurfaceException Invalid(string fault) => new($"The polygon is not valid: {fault}");

    private sealed class Edge(Ring ring, int index, int order)
    {
        public Ring Ring => ring;

        public int Index => index;

        public int Order => order;

        public Point Start { get; } = ring[index];

        public Point End { get; } = ring[index + 1];

        public double Left => Math.Min(Start.X, End.X);

        public double Right => Math.Max(Start.X, End.X);

        // Neighbours share a vertex. If one folds back along the other, it also meets the edge beyond.
        public bool Meets(Edge other) =>
            !IsAbove(other) && !other.IsAbove(this) && !IsNextTo(other)
            && PointMath.DistanceBetweenLines(Start, End, other.Start, other.End) <= Ring.Resolution;

        private bool IsAbove(Edge other) => Math.Min(Start.Y, End.Y) > Math.Max(other.Start.Y, other.End.Y) + Ring.Resolution;

        private bool IsNextTo(Edge other) =>
            ring == other.Ring && Math.Abs(index - other.Index) is int apart && (apart == 1 || apart == ring.Count - 1);
    }
}
