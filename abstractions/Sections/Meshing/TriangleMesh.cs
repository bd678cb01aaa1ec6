namespace HxPlugins.Sections;

/// <summary>
/// A Delaunay mesh of a section, refined by inserting circumcentres and dividing walls (Ruppert 1995). Unlike Ruppert's, it
/// keeps long triangles that span a narrow gap: they suit the flow there, and a sliver or a cusp then needs only a few.
/// </summary>
internal sealed class TriangleMesh
{
    /// <summary>Refinement stops at this size, which bounds the time and memory of a solve.</summary>
    public const int MostTriangles = 10_000;

    // Nothing shorter is divided. The outline is of unit size, and is rounded to about twelve decimals.
    private const double ShortestEdge = 1e-9;

    // A triangle is divided if it has an angle under 16 degrees, and a wall if it faces an angle over 120 degrees.
    private const double LargestRadiusOverEdge = 1.8;
    private const double CosineOfWidestAngleAtWall = -0.5;

    private readonly Queue<Triangle> unseen = new();
    private Predicate<WallPiece>? isTooCoarse;
    private int triangleCount;

    public TriangleMesh(Outline outline)
    {
        var wrapping = new GiftWrapping();
        foreach (List<WallPiece> loop in WallDivision.Divide(outline))
        {
            Vertex[] vertices = [.. loop.Select((piece, i) => StartOf(piece, loop[(i + loop.Count - 1) % loop.Count]))];
            for (int i = 0; i < loop.Count; i++)
            {
                wrapping.AddWall(vertices[i], vertices[(i + 1) % loop.Count], loop[i]);
            }
        }

        Triangles = wrapping.Triangulate();
        triangleCount = Triangles.Count;
        Refine([]);
    }

    private TriangleMesh(TriangleMesh original)
    {
        (triangleCount, VertexCount) = (original.triangleCount, original.VertexCount);
        Triangles = original.Triangles.ConvertAll(old => old.Copy());
        foreach (Triangle old in original.Triangles)
        {
            for (int edge = 0; edge < 3; edge++)
            {
                Triangles[old.Index].Walls[edge] = old.Walls[edge];
                Triangles[old.Index].Neighbours[edge] = old.Neighbours[edge] is { } next ? Triangles[next.Index] : null;
            }
        }
    }

    public List<Triangle> Triangles { get; }

    public int VertexCount { get; private set; }

    public bool IsFull => triangleCount >= MostTriangles;

    public static SurfaceException Failure() =>
        new("The section cannot be meshed: it has a gap, spike or edge that is too fine for its size. Widen or remove that detail.");

    /// <summary>Divides the given triangles, then any that are badly shaped or too large for a vertex. False if nothing could be.</summary>
    public bool Refine(List<Triangle> marked)
    {
        int before = triangleCount;
        Triangles.ForEach(unseen.Enqueue);
        foreach (Triangle triangle in marked)
        {
            // Dividing a nearby wall instead may leave the triangle standing.
            for (bool progress = true; progress && !triangle.IsRemoved && !IsFull;)
            {
                progress = Divide(triangle);
            }
        }

        while (unseen.TryDequeue(out Triangle? triangle))
        {
            if (!triangle.IsRemoved && Improve(triangle))
            {
                unseen.Enqueue(triangle);
            }
        }

        Triangles.RemoveAll(triangle => triangle.IsRemoved);
        for (int i = 0; i < Triangles.Count; i++)
        {
            Triangles[i].Index = i;
        }

        return triangleCount > before;
    }

    /// <summary>Divides the walls until none of their pieces is too coarse.</summary>
    public void DivideWalls(Predicate<WallPiece> isTooCoarse)
    {
        this.isTooCoarse = isTooCoarse;
        Refine([]);
        this.isTooCoarse = null;
    }

    /// <summary>A copy with vertices where long triangles may meet, at those of the points that are in the fluid and have room.</summary>
    public TriangleMesh WithLayerVertices(List<Point> points, double clearance)
    {
        var copy = new TriangleMesh(this);
        foreach (Point point in points)
        {
            if (!copy.IsFull && copy.Triangles.FindLast(triangle => !triangle.IsRemoved && triangle.Contains(point)) is { } seed)
            {
                copy.AddLayerVertex(seed, point, clearance);
            }
        }

        copy.Refine([]);
        return copy;
    }

    private static bool IsTooLarge(Triangle triangle) => Array.Exists(triangle.Vertices, vertex => triangle.Size > vertex.SizeLimit);

    private static bool IsSkinny(Triangle triangle) => !triangle.SpansGap
        && (triangle.Circumcentre() - triangle.Start(0).At).Length > LargestRadiusOverEdge * triangle.EdgeLength(triangle.ShortestEdge);

    private static bool IsFlatAgainst(Triangle triangle, int edge)
    {
        Point u = triangle.Start(edge).At - triangle.Opposite(edge).At, v = triangle.End(edge).At - triangle.Opposite(edge).At;
        return u.Dot(v) < CosineOfWidestAngleAtWall * u.Length * v.Length;
    }

    private Vertex StartOf(WallPiece piece, WallPiece previous) =>
        new(VertexCount++, piece.Start, bordersGap: true) { Corner = piece.StartsWall ? previous.Wall.CornerWith(piece.Wall) : Math.PI };

    private bool Improve(Triangle triangle)
    {
        int curved = -1;
        for (int edge = 0; edge < 3; edge++)
        {
            if (triangle.Walls[edge] is not { } piece)
            {
                continue;
            }

            bool needsDividing = IsFlatAgainst(triangle, edge) || isTooCoarse?.Invoke(piece) is true;
            if (needsDividing && !IsFull && DivideWall(triangle, edge))
            {
                return true;
            }

            curved = piece.Wall.IsCurved && (curved < 0 || triangle.EdgeLength(edge) > triangle.EdgeLength(curved)) ? edge : curved;
        }

        // A folded element cannot be solved on, so it is mended even in a full mesh.
        return curved >= 0 && triangle.Element.IsFolded
            ? triangleCount < 1.2 * MostTriangles && DivideWall(triangle, curved)
            : !IsFull && (IsSkinny(triangle) || IsTooLarge(triangle)) && Divide(triangle);
    }

    private bool Divide(Triangle triangle)
    {
        if (triangle.Size < ShortestEdge)
        {
            return false;
        }

        Point centre = triangle.Circumcentre();
        var cavity = new Cavity(triangle, centre);
        return cavity.FindEncroachedWall() is { } wall
            ? DivideWall(wall.Owner, wall.Edge)
            : Adopt(cavity.Fill(new Vertex(VertexCount, centre, bordersGap: false)), growth: 2);
    }

    // Where a layer meets a mirror, its vertex lies on the mirror and divides it.
    private void AddLayerVertex(Triangle seed, Point point, double clearance)
    {
        var cavity = new Cavity(seed, point);
        if (cavity.HasRoom(clearance))
        {
            WallPiece? met =
                Array.Find(seed.Walls, piece => piece is not null && point.DistanceToLine(piece.Start, piece.End) < ShortestEdge);
            double at = met is null ? 0 : (point - met.Start).Length / met.Chord;
            Adopt(cavity.Fill(new Vertex(VertexCount, point, bordersGap: true), met, at), growth: met is null ? 2 : 1);
        }
    }

    private bool DivideWall(Triangle triangle, int edge)
    {
        if (triangle.EdgeLength(edge) < ShortestEdge)
        {
            return false;
        }

        // Cutting opposite a close vertex lines up the two sides of a gap, so that its long triangles are right-angled.
        WallPiece piece = triangle.Walls[edge]!;
        Point chord = piece.End - piece.Start;
        double foot = (triangle.Opposite(edge).At - piece.Start).Dot(chord) / chord.Dot(chord);
        double at = IsFlatAgainst(triangle, edge) ? Math.Clamp(foot, 0.1, 0.9) : 0.5;
        var vertex = new Vertex(VertexCount, piece.At(at), bordersGap: true);
        return Adopt(new Cavity(triangle, vertex.At).Fill(vertex, piece, at), growth: 1);
    }

    private bool Adopt(List<Triangle> fan, int growth)
    {
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        if (fan.Count == 0)
        {
            return false;
        }

        VertexCount++;
        triangleCount += growth;
        Triangles.AddRange(fan);
        fan.ForEach(unseen.Enqueue);
        return true;
    }
}
