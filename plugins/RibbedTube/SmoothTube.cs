using System.Runtime.Intrinsics;

namespace HxPlugins.RibbedTube;

/// <summary>The smooth tube at the same Reynolds number, to which James et al. refer the drag and heat transfer of a rib.</summary>
internal static class SmoothTube
{
    // The friction formula has a pole at Re = 7. It plays no part in flow this slow.
    private const double LowestReynolds = 100;

    /// <summary>Swamee and Jain's Fanning factor f0.</summary>
    public static double Friction(double re)
    {
        double logarithm = Math.Log10(5.74) - (0.9 * Math.Log10(Math.Max(re, LowestReynolds)));
        return 0.0625 / (logarithm * logarithm);
    }

    /// <summary>The radius in wall units, (Re / 2) sqrt(f0 / 2).</summary>
    public static double RadiusPlus(double re) => re / 2 * Math.Sqrt(Friction(re) / 2);

    /// <summary>The square of the velocity u0 = 1.224 y^(1/7).</summary>
    public static Vector256<double> VelocitySquared(Vector256<double> y) => 1.224 * 1.224 * Vector256.Exp(2.0 / 7 * Vector256.Log(y));

    /// <summary>Dittus and Boelter's Nusselt number.</summary>
    public static double Nusselt(double re, double pr) => 0.023 * Math.Pow(re, 0.8) * Math.Pow(pr, 0.4);

    /// <summary>The Reynolds number at which <see cref="RadiusPlus"/> has a given value.</summary>
    public static double ReynoldsAt(double radiusPlus)
    {
        // f0 varies so slowly that each pass gains a digit or so.
        double re = radiusPlus;
        for (int pass = 0; pass < 25; pass++)
        {
            re *= radiusPlus / RadiusPlus(re);
        }

        return re;
    }
}
