namespace HxPlugins.Benchmarks;

/// <summary>What it costs to reach the host from Python, through ctypes and the C library.</summary>
internal sealed class PythonCall : IBenchmark
{
    private const int Count = 1_000_000;
    private const string What = "`osf/muzychka` from Python, a million points";

    public IEnumerable<Figure> Run(Bench bench)
    {
        string library = bench.Scratch("native");
        Bench.Run("sh", Repository.PathOf("host/Native/build.sh"), library);

        BoundSurface fin = bench.Host.Bind(
            "osf/muzychka", ("finSpacing", 1.5e-3), ("finHeight", 6.2e-3), ("finThickness", 0.1e-3), ("stripLength", 3.2e-3));
        double[] re = [.. Enumerable.Range(0, Count).Select(i => 100 * Math.Pow(100, i / (Count - 1.0)))];
        double[] f = new double[Count], j = new double[Count];
        var status = new Status[Count];
        double kept = Bench.Fastest(() => fin.Evaluate(re, 0.71, f, j, status), seconds: 4);
        double fresh = Bench.Fastest(() => fin.Evaluate(re, 0.71, new double[Count], new double[Count], new Status[Count]), seconds: 4);

        double[] python = Bench.Numbers(
            Bench.Python, Bench.Peer("through_ctypes.py"), Repository.PathOf("examples/python"), library, $"{Count}");
        Bench.CheckSame(f.Sum() + j.Sum(), python[2], 1e-10);
        yield return Figure.Within($"{What} into kept arrays", python[0], "the same in .NET", kept, 1.3);
        yield return Figure.Within($"{What} into new arrays", python[1], "the same in .NET", fresh, 1.3);
    }
}
