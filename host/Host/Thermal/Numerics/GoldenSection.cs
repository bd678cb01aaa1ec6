namespace HxPlugins.Hosting.Thermal.Numerics;

/// <summary>The search for a minimum. Math.NET's throws if that lies at an end of the interval, which here is an ordinary answer.</summary>
internal static class GoldenSection
{
    // These narrow the interval to a millionth, which leaves an error of about 1e-12 in the value.
    private const int Steps = 29;

    private static readonly double Ratio = (Math.Sqrt(5) - 1) / 2;

    /// <summary>Where a function that falls and then rises is least.</summary>
    public static double Least<TState>(TState state, Func<TState, double, double> function, double from, double to)
    {
        double near = double.Lerp(from, to, 1 - Ratio), atNear = function(state, near);
        for (int step = 0; step < Steps; step++)
        {
            // The interval is turned round whenever that keeps the known point the nearer to its start.
            double far = double.Lerp(from, to, Ratio), atFar = function(state, far);
            (from, to, near, atNear) = atFar < atNear ? (near, to, far, atFar) : (far, from, near, atNear);
        }

        return near;
    }
}
