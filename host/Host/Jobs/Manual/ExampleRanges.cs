namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>The ranges that depend on the geometry, which are known only once a model's example is bound.</summary>
internal static class ExampleRanges
{
    /// <summary>None if the example cannot be bound here, as when it is faulty, or if binding it starts a slow solve.</summary>
    public static IReadOnlyList<ValidRange> Of(LoadedModel model, Catalog catalog)
    {
        using var stop = new CancellationTokenSource();
        using var scope = new SolveScope(new StopAtFirstReport(stop), stop.Token);
        try
        {
            return [.. ExampleJob.SurfaceOf(model, catalog).Bind().Surface.Ranges];
        }
        catch (Exception e) when (e is InputException or SurfaceException or OperationCanceledException)
        {
            return [];
        }
    }

    private sealed class StopAtFirstReport(CancellationTokenSource stop) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => stop.Cancel();
    }
}
