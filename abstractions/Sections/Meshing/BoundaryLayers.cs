namespace HxPlugins.Sections;

/// <summary>
/// Prepares a mesh for a thin thermal boundary layer. Walls get short edges, except along a narrow gap: there the long triangles
/// are cut lengthwise instead, so that the cost hardly grows with the length of a slot.
/// </summary>
/// <param name="thickness">That of the boundary layer.</param>
internal sealed class BoundaryLayers(double thickness)
{
    // The longest edge along a heated wall, and the most by which a wall in a gap may bulge from its chord, in layer thicknesses.
    private const double LongestWallEdge = 1.8;
    private const double LargestBulge = 0.25;

    // A triangle across a gap counts as long if its longest edge is this many times its shortest.
    private const double LeastElongation = 1.8;

    public void DivideWalls(TriangleMesh mesh)
    {
        foreach (WallPiece piece in mesh.Triangles.Where(IsLong).SelectMany(triangle => triangle.Walls).OfType<WallPiece>())
        {
            piece.IsAlongGap = true;
        }

        mesh.DivideWalls(piece => piece.IsAlongGap
            ? piece.Bulge > LargestBulge * thickness
            : piece.Wall.IsHeated && (piece.End - piece.Start).Length > LongestWallEdge * thickness);
    }

    /// <summary>Gives a copy with the layers. Refinement goes on in the mesh without them, where it cannot break them up.</summary>
    public TriangleMesh Overlay(TriangleMesh mesh)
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

        return points.Count == 0 ? mesh : mesh.WithVerticesInGaps(points);
    }

    private static bool IsLong(Triangle triangle) =>
        triangle.SpansGap && triangle.Size > LeastElongation * triangle.EdgeLength(triangle.ShortestEdge);

    private static bool IsInGap(Triangle triangle) => triangle.SpansGap && Array.Exists(triangle.Walls, piece => piece?.IsAlongGap == true);

    private Point[] Across(Point start, Point end)
    {
        Point gap = end - start;
        double fraction = Math.Min(1.0 / 3, thickness / gap.Length);
        return gap.Length > thickness ? [start + (fraction * gap), end - (fraction * gap)] : [];
    }
}
