using MathNet.Numerics;

namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>
/// The exact relations between effectiveness and NTU (Kays and London, chapter 2), for any NTU from 0 and any Cr from 0 to 1.
/// They are written with D(x) = (1 - exp(-x)) / x, so that none is 0 / 0 at Cr = 0 or 1.
/// </summary>
internal static class Effectiveness
{
    // Poisson probabilities further from their mean than this many standard deviations are below rounding.
    private const double Deviations = 9;

    // Beyond this mean, the normal limit of the crossflow series is within 1e-10 of it.
    private const double LongestSeries = 1e6;

    /// <summary>(1 - exp(-NTU (1 - Cr))) / (1 - Cr exp(-NTU (1 - Cr))).</summary>
    public static double Counterflow(double ntu, double cr)
    {
        double reach = ntu * D(ntu * (1 - cr));
        return reach / (1 + (cr * reach));
    }

    /// <summary>(1 - exp(-NTU (1 + Cr))) / (1 + Cr).</summary>
    public static double Parallel(double ntu, double cr) => ntu * D(ntu * (1 + cr));

    /// <summary>Both streams unmixed.</summary>
    public static double Crossflow(double ntu, double cr) => ntu * cr > LongestSeries ? MasonLimit(ntu, ntu * cr) : Mason(ntu, ntu * cr);

    /// <summary>1 - exp(-(1 - exp(-Cr NTU)) / Cr).</summary>
    public static double CminMixed(double ntu, double cr)
    {
        double exponent = ntu * D(cr * ntu);
        return exponent * D(exponent);
    }

    /// <summary>(1 - exp(-Cr (1 - exp(-NTU)))) / Cr.</summary>
    public static double CmaxMixed(double ntu, double cr)
    {
        double lane = ntu * D(ntu);
        return lane * D(cr * lane);
    }

    /// <summary>1 / (1 / (1 - exp(-NTU)) + Cr / (1 - exp(-Cr NTU)) - 1 / NTU).</summary>
    public static double BothMixed(double ntu, double cr) => ntu / ((1 / D(ntu)) + (1 / D(cr * ntu)) - 1);

    /// <summary>Equal passes in overall counterflow. The NTU that each would need in true counterflow add up.</summary>
    public static double InCounterSeries(double onePass, double cr, int passes) =>
        onePass >= 1 ? 1 : Math.Min(1, Counterflow(passes * CounterflowNtu(onePass, cr), cr));

    /// <summary>Equal passes in overall parallel flow. Each works on the difference that the earlier ones have left.</summary>
    public static double InParallelSeries(double onePass, double cr, int passes)
    {
        double sum = 0;
        for (int pass = 0; pass < passes; pass++)
        {
            sum += onePass * (1 - ((1 + cr) * sum));
        }

        return sum;
    }

    public static double CounterflowNtu(double effectiveness, double cr) =>
        effectiveness / Means.Logarithmic(1 - effectiveness, 1 - (effectiveness * cr));

    public static double ParallelNtu(double effectiveness, double cr) =>
        effectiveness / Means.Logarithmic(1, 1 - (effectiveness * (1 + cr)));

    private static double D(double x) => Means.OfDecay(x);

    /// <summary>
    /// Mason's series: the sum over n of P(X > n) P(Y > n) / y, for Poisson variables of means x = NTU and y = Cr NTU.
    /// Its leading terms are all 1 / y, so they are counted and not summed. Y's probabilities are held divided by y, which may be 0.
    /// </summary>
    private static double Mason(double x, double y)
    {
        double spread = Deviations * Math.Sqrt(y), first = Math.Max(0, Math.Floor(y - spread));
        (double sum, double tailX, double tailY, double nextX, double nextY) = first == 0
            ? (0.0, x * Means.OfDecay(x), Means.OfDecay(y), x * Math.Exp(-x), Math.Exp(-y))
            : (first / y, 1.0, 1 / y, Poisson(first + 1, x), Poisson(first + 1, y) / y);
        for (double n = first; n < y + spread + 12; n++)
        {
            sum += tailX * tailY;
            (tailX, tailY) = (tailX - nextX, tailY - nextY);
            (nextX, nextY) = (nextX * x / (n + 2), nextY * y / (n + 2));
        }

        return sum;
    }

    /// <summary>The series is 1 - E[max(Y - X, 0)] / y, and Y - X tends to a normal variable.</summary>
    private static double MasonLimit(double x, double y)
    {
        double width = Math.Sqrt(2 * (x + y)), z = (x - y) / width;
        return 1 - (width / 2 * ((Math.Exp(-z * z) / Math.Sqrt(Math.PI)) - (z * SpecialFunctions.Erfc(z))) / y);
    }

    private static double Poisson(double n, double mean) => Math.Exp((n * Math.Log(mean)) - mean - SpecialFunctions.GammaLn(n + 1));
}
