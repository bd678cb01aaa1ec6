namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>What is known only once a model's example is bound: the ranges that depend on the geometry, and the spreads.</summary>
internal static class ExampleRanges
{
    /// <summary>None if the example cannot be bound here, as when it is faulty, or if binding it starts a slow solve.</summary>
    public static IReadOnlyList<ValidRange> Of(LoadedModel model, Catalog catalog) => WithSpreads(model, catalog).Ranges;

    /// <summary>The same, and the spreads across the range of Re, for air if the model takes it.</summary>
    public static (ValidRange[] Ranges, Spread[] Spreads) WithSpreads(LoadedModel model, Catalog catalog)
    {
        using var stop = new CancellationTokenSource();
        using var scope = new SolveScope(new StopAtFirstReport(stop), stop.Token);
        ValidRange[] ranges = [];
        try
        {
            BoundSurface surface = ExampleJob.SurfaceOf(model, catalog).Bind();
            ranges = [.. surface.Surface.Ranges];
            return (ranges, SpreadsOf(surface));
        }
        catch (Exception e) when (e is InputException or SurfaceException or OperationCanceledException)
        {
            return (ranges, []);
        }
    }

    private static Spread[] SpreadsOf(BoundSurface surface)
    {
        const int Steps = 100;
        double low = Nearest(10, surface.Ranges.Reynolds), high = Nearest(1e6, surface.Ranges.Reynolds);
        double pr = Nearest(0.71, surface.Ranges.Prandtl);
        return [.. Enumerable.Range(0, Steps + 1).Select(step => surface.SpreadAt(low * Math.Pow(high / low, (double)step / Steps), pr))];

        static double Nearest(double value, (double Lowest, double Highest) ends) => Math.Min(Math.Max(value, ends.Lowest), ends.Highest);
    }

    private sealed class StopAtFirstReport(CancellationTokenSource stop) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => stop.Cancel();
    }
}
