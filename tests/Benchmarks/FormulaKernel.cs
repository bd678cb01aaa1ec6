namespace HxPlugins.Benchmarks;

/// <summary>Manglik and Bergles' strip fin as a formula file, against the same model in C#, on one thread.</summary>
internal sealed class FormulaKernel : IBenchmark
{
    private const int Count = 8192;

    public IEnumerable<Figure> Run(Bench bench)
    {
        using var host = HxHost.Create(new HxHostOptions { PluginFolders = { Repository.PathOf("tests/Fixtures/Formulas") } });
        (double ours, double sum) = Time(host, "strip/manglik-bergles");
        (double compiled, double compiledSum) = Time(host, "osf/manglik-bergles");
        Bench.CheckSame(sum, compiledSum, 1e-12);
        yield return Figure.Within("A formula file, a point of a span", ours, "the same model in C#", compiled, 1.5);
    }

    private static (double Seconds, double Sum) Time(HxHost host, string model)
    {
        BoundSurface fin = host.Bind(model, ("finSpacing", 1.5e-3), ("finHeight", 6.2e-3), ("finThickness", 1e-4), ("stripLength", 3.2e-3));
        double[] re = [.. Enumerable.Range(0, Count).Select(i => 120 * Math.Pow(80, i / (Count - 1.0)))];
        double[] f = new double[Count], j = new double[Count];
        var status = new Status[Count];
        return (Bench.Fastest(() => fin.Evaluate(re, 0.71, f, j, status)) / Count, f.Sum() + j.Sum());
    }
}
