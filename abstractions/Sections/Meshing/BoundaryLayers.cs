namespace HxPlugins.Sections;

/// <summary>
/// Prepares a mesh for a thin thermal boundary layer. The temperature changes fast across the layer and slowly along it, so a few long
/// triangles do the work of many small ones. Along a narrow gap the walls are never cut short, so that the cost hardly grows with the
/// length of a slot.
/// </summary>
/// <param name="thickness">That of the boundary layer.</param>
/// <param name="linesEveryWall">Whether every heated wall gets a row of long triangles. Otherwise only gaps do.</param>
internal sealed class BoundaryLayers(double thickness, bool linesEveryWall)
{
    // In layer thicknesses: the longest edge along a heated wall without a row and with one, the depth of that row, and the most by
    // which a wall in a gap may bulge from its chord. With a row, the first mesh is fine enough for most sections.
    private const double LongestBareEdge = 1.8;
    private const double LongestLinedEdge = 8;
    private const double Depth = 1.7;
    private const double LargestBulge = 0.25;

    // A triangle across a gap counts as long if its longest edge is this many times its shortest.
    private const double LeastElongation = 1.8;

    public void DivideWalls(TriangleMesh mesh)
    {
        foreach (WallPiece piece in mesh.Triangles.Where(IsLong).SelectMany(triangle => triangle.Walls).OfType<WallPiece>())
        {
            piece.IsAlongGap = true;
        }

        double longest = (linesEveryWall ? LongestLinedEdge : LongestBareEdge) * thickness;
        mesh.DivideWalls(piece => piece.IsAlongGap ? piece.Bulge > LargestBulge * thickness : piece.Wall.IsHeated && piece.Chord > longest);
    }

    /// <summary>Gives a copy with the layers. Refinement goes on in the mesh without them, where it cannot break them up.</summary>
    public TriangleMesh Overlay(TriangleMesh mesh)
    {
        List<Point> points = linesEveryWall ? AlongWalls(mesh) : InGaps(mesh);
        return points.Count == 0 ? mesh : mesh.WithLayerVertices(points, clearance: linesEveryWall ? Depth * thickness / 2 : 0);
    }

    private static bool IsLong(Triangle triangle) =>
        triangle.SpansGap && triangle.Size > LeastElongation * triangle.EdgeLength(triangle.ShortestEdge);

    private static bool IsInGap(Triangle triangle) => triangle.SpansGap && Array.Exists(triangle.Walls, piece => piece?.IsAlongGap == true);

    private List<Point> AlongWalls(TriangleMesh mesh)
    {
        List<Point> points = [];
        foreach (Triangle triangle in mesh.Triangles)
        {
            for (int edge = 0; edge < 3; edge++)
            {
                // The triangle at a shorter piece is thin enough as it is.
                if (triangle.Walls[edge] is { Wall.IsHeated: true } piece && piece.Chord > Depth * thickness)
                {
                    points.Add(Inside(triangle.Start(edge), piece.Tangent(0), towardsPiece: 1));
                    points.Add(Inside(triangle.End(edge), piece.Tangent(1), towardsPiece: -1));
                }
            }
        }

        return points;
    }

    // The point at the row's depth on the line that halves a vertex's corner. A sharp inner corner gets one for each of its walls.
    private Point Inside(Vertex vertex, Point tangent, int towardsPiece)
    {
        var inwards = new Point(-tangent.Y, tangent.X);
        double along = towardsPiece * Math.Max(-1, 1 / Math.Tan(vertex.Corner / 2));
        return vertex.At + (Depth * thickness / tangent.Length * (inwards + (along * tangent)));
    }

    private List<Point> InGaps(TriangleMesh mesh)
    {
        HashSet<(int, int)> seen = [];
        List<Point> points = [];
        foreach (Triangle triangle in mesh.Triangles.FindAll(IsInGap))
        {
            Vertex start = triangle.Start(triangle.ShortestEdge), end = triangle.End(triangle.ShortestEdge);
            if (seen.Add((Math.Min(start.Index, end.Index), Math.Max(start.Index, end.Index))))
            {
                points.AddRange(Across(start.At, end.At));
            }
        }

        return points;
    }

    private Point[] Across(Point start, Point end)
    {
        Point gap = end - start;
        double fraction = Math.Min(1.0 / 3, thickness / gap.Length);
        return gap.Length > thickness ? [start + (fraction * gap), end - (fraction * gap)] : [];
    }
}
