namespace HxPlugins.Sections;

/// <summary>Reports the progress of a solve, but only once it has turned out to be slow.</summary>
/// <param name="task">What is being solved, in a few words.</param>
internal sealed class SlowSolveReporter(string task) : IDisposable
{
    // A solve is slow once its rounds add up to more triangles than this, which takes a few tenths of a second.
    private const int MostSilentTriangles = 2000;

    private int triangles;

    private bool IsSlow => triangles > MostSilentTriangles;

    /// <param name="mesh">That of the round.</param>
    /// <param name="share">How much of the allowance of work has been spent.</param>
    public void StartRound(TriangleMesh mesh, double share)
    {
        triangles += mesh.Triangles.Count;
        if (IsSlow)
        {
            SolveScope.Report(task, share);
        }
    }

    public void Dispose()
    {
        if (IsSlow)
        {
            SolveScope.Report(task, 1);
        }
    }
}
