namespace HxPlugins.Sections;

/// <summary>
/// The triangles that a new point displaces (Bowyer and Watson): those whose circumcircles hold it, on this side of any
/// wall.
/// </summary>
internal sealed class Cavity
{
    private readonly Point point;
    private readonly List<Triangle> triangles;
    private readonly List<RimEdge> rim = [];

    public Cavity(Triangle seed, Point point)
    {
        this.point = point;
        triangles = [seed];
        HashSet<Triangle> taken = [seed];
        for (int i = 0; i < triangles.Count; i++)
        {
            for (int edge = 0; edge < 3; edge++)
            {
                if (triangles[i].Neighbours[edge] is not { } next || (next != seed && !next.CircumcircleContains(point)))
                {
                    rim.Add(new RimEdge(triangles[i], edge));
                }
                else if (taken.Add(next))
                {
                    triangles.Add(next);
                }
            }
        }
    }

    /// <summary>The longest wall edge that hides the point or would be crowded by it.</summary>
    public RimEdge? FindEncroachedWall() =>
        rim.Where(side => side.Wall is not null && (!Faces(side) || (side.Start.At - point).Dot(side.End.At - point) < 0))
            .MaxBy(side => side.Owner.EdgeLength(side.Edge));

    /// <summary>Whether the point is at least so far from every vertex, and from every wall but a mirror.</summary>
    public bool HasRoom(double clearance) => rim.TrueForAll(side => clearance
        <= (side.Wall is { Wall.IsMirror: false } ? point.DistanceToLine(side.Start.At, side.End.At) : (side.Start.At - point).Length));

    /// <summary>
    /// Replaces the triangles by a fan round the vertex, leaving out the wall piece that it divides, if any. Where rounding
    /// or a curved wall would make the fan overlap itself, nothing changes and the fan is empty.
    /// </summary>
    public List<Triangle> Fill(Vertex vertex, WallPiece? divided = null, double at = 0)
    {
        List<RimEdge> sides = rim.FindAll(side => divided is null || side.Wall != divided);
        if (rim.Count != triangles.Count + 2 || !sides.TrueForAll(Faces))
        {
            return [];
        }

        triangles.ForEach(triangle => triangle.IsRemoved = true);
        List<Triangle> fan = sides.ConvertAll(side => side.Rebuild(vertex));
        Dictionary<Vertex, Triangle> byStart = fan.ToDictionary(triangle => triangle.Start(0));
        foreach (Triangle triangle in fan)
        {
            if (byStart.TryGetValue(triangle.End(0), out Triangle? next))
            {
                triangle.Link(1, next);
            }
        }

        foreach (Triangle triangle in fan)
        {
            triangle.Walls[1] = triangle.Neighbours[1] is null ? divided?.Before(at) : null;
            triangle.Walls[2] = triangle.Neighbours[2] is null ? divided?.After(at) : null;
        }

        return fan;
    }

    private bool Faces(RimEdge side)
    {
        Point along = side.End.At - side.Start.At;
        return along.Cross(point - side.Start.At) > 1e-12 * along.Dot(along);
    }

    /// <summary>One edge of a triangle.</summary>
    internal sealed record RimEdge(Triangle Owner, int Edge)
    {
        public Vertex Start => Owner.Start(Edge);

        public Vertex End => Owner.End(Edge);

        public WallPiece? Wall => Owner.Walls[Edge];

        public Triangle Rebuild(Vertex apex)
        {
            var triangle = new Triangle(Start, End, apex) { Source = Owner.Source };
            triangle.Walls[0] = Wall;
            if (Owner.Neighbours[Edge] is { } outside)
            {
                triangle.Link(0, outside);
            }

            return triangle;
        }
    }
}
