using static HxPlugins.Sections.PointMath;

namespace HxPlugins.Sections;

/// <summary>
/// The constrained Delaunay triangulation of a polygon with holes. A front of open edges starts as the walls, and each open edge
/// is closed by the visible vertex from which it looks widest.
/// </summary>
internal sealed class GiftWrapping
{
    private readonly List<OpenEdge> front = [];
    private OpenEdge? lastObstacle;

    public void AddWall(Vertex start, Vertex end, WallPiece wall) => front.Add(new OpenEdge(start, end, wall, null));

    public List<Triangle> Triangulate()
    {
        List<Triangle> triangles = [];
        while (front.Count > 0)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            OpenEdge edge = front[^1];
            var triangle = new Triangle(edge.Start, edge.End, FindApex(edge));
            triangles.Add(triangle);
            for (int i = 0; i < 3; i++)
            {
                Attach(triangle, i);
            }
        }

        return triangles;
    }

    private Vertex FindApex(OpenEdge edge)
    {
        Point a = edge.Start.At, b = edge.End.At;
        var byCotangent = new PriorityQueue<int, double>(front.Count);
        for (int i = 0; i < front.Count; i++)
        {
            Point c = front[i].Start.At;
            if (Orientation(a, b, c) is > 0 and double area)
            {
                byCotangent.Enqueue(i, (a - c).Dot(b - c) / area);
            }
        }

        while (byCotangent.TryDequeue(out int candidate, out _))
        {
            if (IsClear(a, b, front[candidate].Start.At))
            {
                return front[candidate].Start;
            }
        }

        throw TriangleMesh.Failure();
    }

    // One wall tends to hide many candidates, so the last obstacle is tried first.
    private bool IsClear(Point a, Point b, Point c)
    {
        if (lastObstacle?.Obstructs(a, b, c) != true)
        {
            lastObstacle = front.Find(edge => edge.Obstructs(a, b, c));
        }

        return lastObstacle is null;
    }

    private void Attach(Triangle triangle, int edge)
    {
        Vertex start = triangle.Start(edge), end = triangle.End(edge);
        int found = front.FindLastIndex(open => open.Start == start && open.End == end);
        if (found < 0)
        {
            front.Add(new OpenEdge(end, start, null, triangle));
            return;
        }

        triangle.Walls[edge] = front[found].Wall;
        if (front[found].Behind is { } neighbour)
        {
            triangle.Link(edge, neighbour);
        }

        front.RemoveAt(found);
    }

    private sealed record OpenEdge(Vertex Start, Vertex End, WallPiece? Wall, Triangle? Behind)
    {
        public bool Obstructs(Point a, Point b, Point c)
        {
            Point p = Start.At, q = End.At;
            bool isInside = Orientation(a, b, p) > 0 && Orientation(b, c, p) >= 0 && Orientation(c, a, p) >= 0 && p != c;
            return isInside || LinesCross(a, c, p, q) || LinesCross(b, c, p, q);
        }
    }
}
