namespace HxPlugins.Benchmarks;

/// <summary>osf/muzychka through the loaded plugin with all the host's checks, on one thread.</summary>
internal sealed class StripFinKernel : IBenchmark
{
    // Small enough for NumPy's temporary arrays to stay in cache, which is its best case.
    private const int Count = 8192;
    private const double S = 1.5e-3, H = 6.2e-3, T = 0.1e-3, L = 3.2e-3, Pr = 0.71;
    private const string What = "`osf/muzychka`, a point of a span";

    public IEnumerable<Figure> Run(Bench bench)
    {
        BoundSurface fin = bench.Host.Bind("osf/muzychka", ("finSpacing", S), ("finHeight", H), ("finThickness", T), ("stripLength", L));
        double[] re = [.. Enumerable.Range(0, Count).Select(i => 100 * Math.Pow(100, i / (Count - 1.0)))];
        double[] f = new double[Count], j = new double[Count];
        var status = new Status[Count];
        double ours = Bench.Fastest(() => fin.Evaluate(re, Pr, f, j, status)) / Count;
        double sum = f.Sum() + j.Sum();

        double[] numpy = Bench.Numbers(Python.Program, Bench.Peer("strip_fin.py"), "kernel", $"{Count}");
        Bench.CheckSame(sum, numpy[1], 1e-12);
        yield return Figure.Faster(What, ours, "NumPy", numpy[0], 3);

        double loop = Bench.Fastest(() => PowLoop(re, f, j)) / Count;
        Bench.CheckSame(sum, f.Sum() + j.Sum(), 1e-12);
        yield return Figure.Faster(What, ours, "a `Math.Pow` loop", loop, 10);

        string program = bench.Scratch("strip_fin");
        Bench.Run("gcc", "-Ofast", "-march=native", "-mprefer-vector-width=512", Bench.Peer("strip_fin.c"), "-o", program, "-lm");
        double[] c = Bench.Numbers(program, $"{Count}");
        Bench.CheckSame(sum, c[1], 1e-12);
        yield return Figure.Faster(What, ours, "C with libmvec", c[0], 1);

        double single = Bench.Fastest(() => OneByOne(fin, re, f, j)) / Count;
        yield return Figure.Faster("`osf/muzychka`, one point", single, "a `Math.Pow` loop", loop);
    }

    private static void OneByOne(BoundSurface fin, double[] re, double[] f, double[] j)
    {
        for (int i = 0; i < re.Length; i++)
        {
            SurfaceResult result = fin.Evaluate(re[i], Pr);
            (f[i], j[i]) = (result.F, result.J);
        }
    }

    private static void PowLoop(double[] re, double[] f, double[] j)
    {
        const double Dh = 4 * S * H * L / ((2 * ((S * L) + (H * L) + (T * H))) + (T * S)), E = S / H, Ratio = Dh / (2 * S * H / (S + H));
        const double FRe = 23.94 - (30.05 * E) + (32.37 * E * E) - (12.08 * E * E * E);
        const double Nu = 7.45 - (16.9 * E) + (22.1 * E * E) - (9.75 * E * E * E);
        const double Drag = 0.88 * ((H * T) + (S * T / 2)) / (2 * L * (H + S));
        double developed = Nu * Ratio / Math.Cbrt(Pr), entrance = 0.641 * Math.Cbrt(FRe * Ratio * Dh / L);
        for (int i = 0; i < re.Length; i++)
        {
            double skin = 0.074 * Math.Pow(re[i] * L / Dh, -0.2);
            double laminarF = (FRe * Ratio / re[i]) + (1.328 / Math.Sqrt(re[i] * L / Dh));
            double laminarJ5 = Math.Pow(developed / re[i], 5) + Math.Pow(entrance * Math.Pow(re[i], -2.0 / 3), 5);
            f[i] = Math.Pow(Math.Pow(laminarF, 3) + Math.Pow(skin + Drag, 3), 1.0 / 3);
            j[i] = Math.Pow(Math.Pow(laminarJ5, 3.5 / 5) + Math.Pow(skin / 2, 3.5), 1 / 3.5);
        }
    }
}
