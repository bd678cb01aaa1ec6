namespace HxPlugins.Benchmarks;

/// <summary>f and Nu from rib/james, through the loaded plugin on one thread.</summary>
internal sealed class RibbedTube : IBenchmark
{
    private const int Count = 10;
    private const double Pr = 5.1;
    private const string What = "`rib/james`, one point";

    public IEnumerable<Figure> Run(Bench bench)
    {
        BoundSurface tube = bench.Host.Bind(
            "rib/james", ("diameter", 36.83e-3), ("ribHeight", 0.7366e-3), ("ribPitch", 7.366e-3), ("ribWidth", 0.38e-3));
        double[] re = [.. Enumerable.Range(0, Count).Select(i => 1e4 * Math.Pow(10, i / (Count - 1.0)))];
        double[] f = new double[Count], j = new double[Count];
        var status = new Status[Count];
        void Sweep() => tube.Evaluate(re, Pr, f, j, status);

        // The plugin keeps the flows that it has solved, so each call gets Reynolds numbers that it has not seen.
        double fresh = Bench.Fastest(Sweep, prepare: () => re = [.. re.Select(Math.BitIncrement)]) / Count;
        yield return Figure.Faster(What, fresh, "SciPy `solve_banded`, to our tolerance of 1e-10", SciPy(tube, re, "1e-10"), 8);
        yield return Figure.Faster(What, fresh, "the same, stopped at 1e-4", SciPy(tube, re, "1e-4"));

        double reused = Bench.Fastest(Sweep) / Count;
        yield return Figure.Faster("`rib/james`, a further Pr at the same Re", reused, "a first Pr", fresh);
    }

    private static double SciPy(BoundSurface tube, double[] re, string tolerance)
    {
        double[] printed = Bench.Numbers(Python.Program, Bench.Peer("ribbed_tube.py"), $"{Count}", tolerance);
        for (int i = 0; i < Count; i++)
        {
            Bench.CheckSame(tube.Evaluate(re[i], Pr).F, printed[1 + (2 * i)], 1e-3);
            Bench.CheckSame(tube.Evaluate(re[i], Pr).Nu, printed[2 + (2 * i)], 1e-3);
        }

        return printed[0];
    }
}
