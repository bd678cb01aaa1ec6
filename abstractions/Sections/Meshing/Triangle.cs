namespace HxPlugins.Sections;

/// <summary>An anticlockwise triangle of the mesh. Edge i runs from vertex i to the next, and has either a neighbour or a wall.</summary>
internal sealed class Triangle(Vertex a, Vertex b, Vertex c)
{
    public Vertex[] Vertices { get; } = [a, b, c];

    public Triangle?[] Neighbours { get; } = new Triangle?[3];

    public WallPiece?[] Walls { get; } = new WallPiece?[3];

    public bool IsRemoved { get; set; }

    /// <summary>Its place in <see cref="TriangleMesh.Triangles"/>.</summary>
    public int Index { get; set; }

    /// <summary>In a copy of a mesh, the triangle of the original that it lies in or next to.</summary>
    public Triangle? Source { get; init; }

    /// <summary>Its finite element, which is kept for as long as refinement leaves the triangle alone.</summary>
    public Element Element { get => field ??= new Element(this); private init; }

    public double Size => Math.Max(EdgeLength(0), Math.Max(EdgeLength(1), EdgeLength(2)));

    public int ShortestEdge
    {
        get
        {
            int shorter = EdgeLength(1) < EdgeLength(0) ? 1 : 0;
            return EdgeLength(2) < EdgeLength(shorter) ? 2 : shorter;
        }
    }

    /// <summary>Whether its shortest edge crosses a gap between smooth walls.</summary>
    public bool SpansGap =>
        ShortestEdge is int edge && Walls[edge] is null && Start(edge).AllowsLongTriangles && End(edge).AllowsLongTriangles;

    public Vertex Start(int edge) => Vertices[edge];

    public Vertex End(int edge) => Vertices[(edge + 1) % 3];

    public Vertex Opposite(int edge) => Vertices[(edge + 2) % 3];

    public double EdgeLength(int edge) => (End(edge).At - Start(edge).At).Length;

    /// <summary>The edge that starts at the vertex.</summary>
    public int EdgeFrom(Vertex start) => Vertices[0] == start ? 0 : Vertices[1] == start ? 1 : 2;

    /// <summary>A triangle in the same place and with the same element, as yet without walls or neighbours.</summary>
    public Triangle Copy() => new(Start(0), Start(1), Start(2)) { Source = this, Element = Element };

    /// <summary>Makes this and another triangle neighbours across an edge of this one.</summary>
    public void Link(int edge, Triangle other)
    {
        Neighbours[edge] = other;
        other.Neighbours[other.EdgeFrom(End(edge))] = this;
    }

    public Point Circumcentre()
    {
        Point u = Vertices[1].At - Vertices[0].At, v = Vertices[2].At - Vertices[0].At;
        Point normal = (u.Dot(u) * v) - (v.Dot(v) * u);
        return Vertices[0].At + (0.5 / u.Cross(v) * new Point(normal.Y, -normal.X));
    }

    /// <summary>Whether the point is inside, or on an edge to within rounding.</summary>
    public bool Contains(Point point)
    {
        Point p = Vertices[0].At - point, q = Vertices[1].At - point, r = Vertices[2].At - point;
        double a = q.Cross(r), b = r.Cross(p), c = p.Cross(q);
        return Math.Min(a, Math.Min(b, c)) > -1e-9 * (a + b + c);
    }

    public bool CircumcircleContains(Point point)
    {
        Point p = Vertices[0].At - point, q = Vertices[1].At - point, r = Vertices[2].At - point;
        return (p.Dot(p) * q.Cross(r)) + (q.Dot(q) * r.Cross(p)) + (r.Dot(r) * p.Cross(q)) > 0;
    }
}
