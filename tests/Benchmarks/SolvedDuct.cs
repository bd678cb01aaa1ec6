namespace HxPlugins.Benchmarks;

/// <summary>duct/solved after binding, through the loaded plugin on one thread, from laminar to turbulent flow.</summary>
internal sealed class SolvedDuct : IBenchmark
{
    private const int Count = 8192;
    private const double Pr = 0.71;
    private const string Peer = "`osf/muzychka`";

    private readonly double[] re = [.. Enumerable.Range(0, Count).Select(i => 100 * Math.Pow(100, i / (Count - 1.0)))];
    private readonly double[] f = new double[Count], j = new double[Count];
    private readonly Status[] status = new Status[Count];

    public IEnumerable<Figure> Run(Bench bench)
    {
        BoundSurface fin = bench.Host.Bind(
            "osf/muzychka", ("finSpacing", 1.5e-3), ("finHeight", 6.2e-3), ("finThickness", 0.1e-3), ("stripLength", 3.2e-3));
        BoundSurface developed = bench.Host.Bind("duct/solved", ("shape", "rectangle"), ("width", 2e-3), ("height", 1e-3));
        BoundSurface entrance = bench.Host.Bind("duct/solved", ("shape", "rectangle"), ("width", 2e-3), ("height", 1e-3), ("length", 0.05));

        yield return Figure.Within("`duct/solved`, developed, a point of a span", InSpan(developed), Peer, InSpan(fin), 3);
        yield return Figure.Within("`duct/solved` with a length, a point of a span", InSpan(entrance), Peer, InSpan(fin), 3);
        yield return Figure.Within("`duct/solved` with a length, one point", Singly(entrance), Peer, Singly(fin), 3);
    }

    private double InSpan(BoundSurface surface) => Bench.Fastest(() => surface.Evaluate(re, Pr, f, j, status)) / Count;

    private double Singly(BoundSurface surface) => Bench.Fastest(() =>
    {
        for (int i = 0; i < Count; i++)
        {
            f[i] = surface.Evaluate(re[i], Pr).F;
        }
    }) / Count;
}
