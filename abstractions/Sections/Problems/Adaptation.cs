namespace HxPlugins.Sections;

/// <summary>
/// Solves, refines the mesh where the error is, and solves again, until a tolerance is met or the allowance of work is
/// spent.
/// </summary>
internal static class Adaptation
{
    // Work is counted in triangles over all rounds. A boundary layer needs more modes, so each of its triangles costs more.
    private const int MostWork = 4 * TriangleMesh.MostTriangles;
    private const int CostWithLayer = 5;
    private const int LeastWorkOfRound = MostWork / 30;

    // Refinement aims below the tolerance, since a slightly finer mesh costs less than another round.
    private const double Aim = 0.4;

    // One round marks the triangles that hold all but this share of the error, and shrinks those at a corner at most 64 times.
    private const double ShareLeftEachRound = 0.03;
    private const double SteepestGrading = 1.0 / 64;

    // Of the part that is solved, in hydraulic diameters. A more slender section is lined only in its gaps, since in a long taper a full
    // lining hides part of the error from the estimate.
    private const double LongestLinedPerimeter = 10;

    /// <summary>Gives the most accurate result that was found, and its relative error.</summary>
    /// <param name="shape">The section.</param>
    /// <param name="tolerance">The relative error to reach.</param>
    /// <param name="problem">Solves on one mesh.</param>
    /// <param name="layer">The thickness of a boundary layer to be resolved, in hydraulic diameters.</param>
    public static (T Result, double Error) Solve<T>(
        Outline shape, double tolerance, Func<VelocityField, (T Result, MeshError Error)> problem, double? layer = null)
    {
        using var reporter = new SlowSolveReporter(layer is null ? "a duct's section" : "a duct's thermal entrance");
        SectionSize size = shape.Size();
        var mesh = new TriangleMesh(shape);

        // A polygon is never fully lined, which keeps its released values to the last digits.
        bool linesEveryWall = shape.IsCurved && size.Perimeter <= LongestLinedPerimeter * size.HydraulicDiameter;
        BoundaryLayers? layers = layer is { } thickness ? new(thickness * size.HydraulicDiameter, linesEveryWall) : null;
        layers?.DivideWalls(mesh);
        (T Result, double Error) best = (default!, double.PositiveInfinity);
        for (int work = 0; work < MostWork;)
        {
            TriangleMesh solved = layers?.Overlay(mesh) ?? mesh;
            reporter.StartRound(solved, (double)work / MostWork);
            (T result, MeshError error) = problem(new VelocityField(new FunctionSpace(solved), size));
            best = error.Total < best.Error ? (result, error.Total) : best;
            work += Math.Max(LeastWorkOfRound, solved.Triangles.Count * (layers is null ? 1 : CostWithLayer));
            bool isHopeless = solved.IsFull || (error.Other > tolerance && error.Other > error.OfMesh);
            if (error.Total <= tolerance || isHopeless || !mesh.Refine(Mark(mesh, Collect(error, solved, mesh), tolerance)))
            {
                break;
            }
        }

        return double.IsFinite(best.Error) ? best : throw TriangleMesh.Failure();
    }

    private static MeshError Collect(MeshError error, TriangleMesh solved, TriangleMesh original)
    {
        double[] errors = new double[original.Triangles.Count];
        solved.Triangles.ForEach(triangle => errors[(triangle.Source ?? triangle).Index] += error.ByElement[triangle.Index]);
        return error with { ByElement = errors };
    }

    // Marks the fewest triangles that hold the excess error (Dorfler 1996).
    private static List<Triangle> Mark(TriangleMesh mesh, MeshError error, double tolerance)
    {
        List<Triangle> worstFirst = [.. mesh.Triangles];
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
