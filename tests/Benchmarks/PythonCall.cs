namespace HxPlugins.Benchmarks;

/// <summary>What it costs to reach the host from Python, through ctypes and the C library.</summary>
internal sealed class PythonCall : IBenchmark
{
    private const int Count = 1_000_000;

    public IEnumerable<Figure> Run(Bench bench)
    {
        string library = bench.Scratch("native");
        Bench.Run("sh", Repository.PathOf("host/Native/build.sh"), library);

        BoundSurface fin = bench.Host.Bind(
            "osf/muzychka", ("finSpacing", 1.5e-3), ("finHeight", 6.2e-3), ("finThickness", 0.1e-3), ("stripLength", 3.2e-3));
        double[] re = [.. Enumerable.Range(0, Count).Select(i => 100 * Math.Pow(100, i / (Count - 1.0)))];
        double[] f = new double[Count], j = new double[Count];
        var status = new Status[Count];
        string[] peer = [Bench.Peer("through_ctypes.py"), Repository.PathOf("examples/python"), library, $"{Count}"];

        // The two sides take turns, so that a busy spell on the machine does not fall on one alone.
        (double Kept, double Fresh, double[] Python)[] rounds =
        [
            .. Enumerable.Range(0, 3).Select(_ => (
                Bench.Fastest(() => fin.Evaluate(re, 0.71, f, j, status)),
                Bench.Fastest(() => fin.Evaluate(re, 0.71, new double[Count], new double[Count], new Status[Count])),
                Bench.Numbers(Python.Program, peer))),
        ];
        Bench.CheckSame(f.Sum() + j.Sum(), rounds[0].Python[2], 1e-10);
        yield return Compare("kept", rounds.Min(round => round.Python[0]), rounds.Min(round => round.Kept));
        yield return Compare("new", rounds.Min(round => round.Python[1]), rounds.Min(round => round.Fresh));
    }

    private static Figure Compare(string arrays, double python, double dotnet) =>
        Figure.Within($"`osf/muzychka` from Python, a million points into {arrays} arrays", python, "the same in .NET", dotnet, 1.3);
}
