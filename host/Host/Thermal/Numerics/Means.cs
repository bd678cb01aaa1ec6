namespace HxPlugins.Hosting.Thermal.Numerics;

/// <summary>Means whose textbook forms are 0/0 in the most ordinary cases, written so that nothing cancels.</summary>
internal static class Means
{
    /// <summary>(a - b) / ln(a / b), for positive a and b.</summary>
    public static double Logarithmic(double a, double b)
    {
        double z = (a - b) / (a + b);
        return z == 0 ? a : Math.Abs(z) < 0.5 ? (a - b) / (2 * Math.Atanh(z)) : (a - b) / Math.Log(a / b);
    }

    /// <summary>(1 - exp(-x)) / x: the mean of exp(-t) from 0 to x.</summary>
    public static double OfDecay(double x)
    {
        if (x < 1e-8)
        {
            return 1 - (x / 2);
        }

        if (x > 0.5)
        {
            return (1 - Math.Exp(-x)) / x;
        }

        double t = Math.Tanh(x / 2);
        return 2 * t / (1 + t) / x;
    }

    /// <summary>1 / (1 - exp(-x)) - 1 / x: how far the mean of exp(-t) from 0 to x lies from its start towards its end.</summary>
    public static double PlaceOfMean(double x) => x < 1e-3 ? 0.5 + (x / 12) : ((1 / OfDecay(x)) - 1) / x;

    /// <summary>tanh(x) / x, the efficiency of a straight fin. The exponential is several times as fast as the runtime's tanh.</summary>
    public static double OfFin(double x)
    {
        if (x < 0.01)
        {
            return 1 - (x * x * ((1.0 / 3) - (x * x * ((2.0 / 15) - (x * x * 17 / 315)))));
        }

        double decay = Math.Exp(-2 * x);
        return (1 - decay) / ((1 + decay) * x);
    }

    /// <summary>Rises from 0 at x = 0 to 1 at x = 1, and is level at both ends and beyond them.</summary>
    public static double SmoothStep(double x) => x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - (2 * x));
}
