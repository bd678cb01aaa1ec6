namespace HxPlugins.Sections;

/// <summary>The ten-point Gauss-Legendre rule on [0, 1], exact to degree 19.</summary>
internal static class GaussLegendre
{
    public const int Count = 10;

    private const int DeepestHalving = 24;

    public static ReadOnlySpan<double> Points =>
    [
        0.013046735741414128, 0.06746831665550773, 0.16029521585048778, 0.2833023029353764, 0.4255628305091844,
        0.5744371694908156, 0.7166976970646236, 0.8397047841495122, 0.9325316833444923, 0.9869532642585859,
    ];

    public static ReadOnlySpan<double> Weights =>
    [
        0.033335672154344034, 0.07472567457529018, 0.109543181257991, 0.13463335965499826, 0.1477621123573765,
        0.1477621123573765, 0.13463335965499826, 0.109543181257991, 0.07472567457529018, 0.033335672154344034,
    ];

    /// <summary>Integrates a smooth function, halving the interval wherever that changes the result by more than the tolerance.</summary>
    public static double Integrate(Func<double, double> function, double from, double to, double relativeTolerance = 1e-10)
    {
        double whole = Rule(function, from, to), size = Rule(t => Math.Abs(function(t)), from, to);
        return Halve(function, from, to, whole, relativeTolerance * size, DeepestHalving);
    }

    private static double Halve(Func<double, double> function, double from, double to, double whole, double tolerance, int depth)
    {
        double middle = (from + to) / 2, left = Rule(function, from, middle), right = Rule(function, middle, to);
        return depth > 0 && Math.Abs(left + right - whole) > tolerance
            ? Halve(function, from, middle, left, tolerance, depth - 1) + Halve(function, middle, to, right, tolerance, depth - 1)
            : left + right;
    }

    private static double Rule(Func<double, double> function, double from, double to)
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
        {
            sum += Weights[i] * function(from + (Points[i] * (to - from)));
        }

        return sum * (to - from);
    }
}
