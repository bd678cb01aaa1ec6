namespace HxPlugins.Sections;

/// <summary>Solves, refines the mesh where the error is, and solves again, until a tolerance is met or the allowance of work is spent.</summary>
internal static class Adaptation
{
    private const int MostRounds = 40;
    private const int MostTrianglesInAllRounds = 4 * Mesh.MostTriangles;

    // Refinement aims below the tolerance, since a slightly finer mesh costs less than another round.
    private const double Aim = 0.4;
    private const double ShareLeftEachRound = 0.03;
    private const double SteepestGrading = 1.0 / 64;

    /// <summary>Gives the most accurate result that was found, and its relative error.</summary>
    /// <param name="shape">The section.</param>
    /// <param name="tolerance">The relative error to reach.</param>
    /// <param name="problem">Solves on one mesh.</param>
    /// <param name="wallEdge">The longest edge on a wall of the first mesh, in hydraulic diameters.</param>
    public static (T Result, double Error) Solve<T>(
        Outline shape, double tolerance, Func<Flow, (T Result, MeshError Error)> problem, double wallEdge = double.PositiveInfinity)
    {
        double area = shape.Area(), perimeter = shape.Perimeter();
        var mesh = new Mesh(shape, wallEdge * 4 * area / perimeter);
        (T Result, double Error) best = (default!, double.PositiveInfinity);
        for (int round = 0, work = 0; round < MostRounds && work < MostTrianglesInAllRounds; round++)
        {
            (T result, MeshError error) = problem(new Flow(new FunctionSpace(mesh), area, perimeter));
            best = error.Total < best.Error ? (result, error.Total) : best;
            work += mesh.Triangles.Count;
            bool isHopeless = error.Other > tolerance && error.Other > error.OfMesh;
            if (error.Total <= tolerance || isHopeless || mesh.IsFull || !mesh.Refine(Mark(mesh.Triangles, error, tolerance)))
            {
                break;
            }
        }

        return double.IsFinite(best.Error) ? best : throw Mesh.Failure();
    }

    // Marks the fewest triangles that hold the excess error (Dorfler 1996).
    private static List<Triangle> Mark(List<Triangle> triangles, MeshError error, double tolerance)
    {
        List<Triangle> worstFirst = [.. triangles];
        worstFirst.Sort((a, b) => error.ByElement[b.Index].CompareTo(error.ByElement[a.Index]));
        double left = error.OfMesh, allowed = Math.Max(Aim * Math.Min(tolerance, left), ShareLeftEachRound * left);
        int count = 0;
        while (count < worstFirst.Count && left > allowed)
        {
            left -= error.ByElement[worstFirst[count++].Index];
        }

        List<Triangle> marked = worstFirst.GetRange(0, count);
        marked.ForEach(triangle => GradeCorners(triangle, Aim * tolerance / count / error.ByElement[triangle.Index]));
        return marked;
    }

    // At an inner corner the error falls only as size^(2 pi / angle), so the size that it needs is set at once, not over many rounds.
    private static void GradeCorners(Triangle triangle, double reduction)
    {
        foreach (Vertex vertex in triangle.Vertices)
        {
            if (vertex.IsInnerCorner && reduction is > 0 and < 1)
            {
                double size = triangle.Size * Math.Max(SteepestGrading, Math.Pow(reduction, vertex.Corner / Math.Tau));
                vertex.SizeLimit = Math.Min(vertex.SizeLimit, size);
            }
        }
    }
}
