namespace HxPlugins.Hosting.Thermal.Moisture;

/// <summary>
/// Moist air as an ideal mixture, by chapter 1 of the ASHRAE Handbook of Fundamentals (2017). T is in K, and W in kg for each kg of dry
/// air. At 27 degC, 47 % and 1 atm, W is 0.010465, the dew point 14.74 degC and the wet bulb 19.01 degC.
/// </summary>
internal static class Psychrometrics
{
    public const double Freezing = 273.15, VapourCp = 1860, LiquidCp = 4186;

    /// <summary>The molar mass of water over that of air.</summary>
    public const double MolarRatio = 0.621945;

    private const double TriplePoint = 273.16, Coldest = 100, CriticalPoint = 647;

    /// <summary>In J/kg, from liquid at 0 degC.</summary>
    public static double VapourEnthalpy(double t) => 2501000 + (VapourCp * (t - Freezing));

    /// <inheritdoc cref="VapourEnthalpy"/>
    public static double LiquidEnthalpy(double t) => LiquidCp * (t - Freezing);

    /// <summary>Over water, or over ice below the triple point, in Pa.</summary>
    public static double SaturationPressure(double t) => Math.Exp(LnSaturationPressure(t).Value);

    /// <summary>W, from the vapour's pressure and the whole. It is infinite where they leave no air.</summary>
    public static double Ratio(double vapour, double pressure) =>
        vapour < pressure ? MolarRatio * vapour / (pressure - vapour) : double.PositiveInfinity;

    public static double SaturatedRatio(double t, double pressure) => Ratio(SaturationPressure(t), pressure);

    /// <summary>dWs / dT.</summary>
    public static double SaturatedSlope(double t, double pressure)
    {
        (double ln, double slope) = LnSaturationPressure(t);
        double ratio = Ratio(Math.Exp(ln), pressure);
        return slope * ratio * (1 + (ratio / MolarRatio));
    }

    public static double VapourPressure(double ratio, double pressure) => pressure * ratio / (ratio + MolarRatio);

    /// <summary>For a positive W. ln ps is so nearly linear in 1 / T that two Newton steps are enough.</summary>
    public static double DewPoint(double ratio, double pressure)
    {
        // The first guess is Clausius and Clapeyron's, from the triple point's 611.66 Pa, with L / R in K for ice and for water.
        double wanted = Math.Log(VapourPressure(ratio, pressure)), rise = wanted - Math.Log(611.66);
        double t = 1 / ((1 / TriplePoint) - (rise / (rise < 0 ? 6140 : 5330)));
        for (int step = 0; step < 2 && t > Coldest; step++)
        {
            (double ln, double slope) = LnSaturationPressure(t);
            t /= 1 + ((ln - wanted) / (slope * t));
        }

        return t;
    }

    public static double RatioFromWetBulb(double dryBulb, double wetBulb, double pressure)
    {
        (double t, double tw, double ws) = (dryBulb - Freezing, wetBulb - Freezing, SaturatedRatio(wetBulb, pressure));
        return tw >= 0
            ? (((2501 - (2.326 * tw)) * ws) - (1.006 * (t - tw))) / (2501 + (1.86 * t) - (4.186 * tw))
            : (((2830 - (0.24 * tw)) * ws) - (1.006 * (t - tw))) / (2830 + (1.86 * t) - (2.1 * tw));
    }

    /// <summary>Hyland and Wexler's formulas, which hold from -100 to 200 degC, with their slopes.</summary>
    private static (double Value, double Slope) LnSaturationPressure(double temperature)
    {
        double t = Math.Clamp(temperature, Coldest, CriticalPoint);
        ReadOnlySpan<double> c = t < TriplePoint
            ? [-5674.5359, 6.3925247, -9.677843e-3, 6.2215701e-7, 2.0747825e-9, -9.484024e-13, 4.1635019]
            : [-5800.2206, 1.3914993, -0.048640239, 4.1764768e-5, -1.4452093e-8, 0, 6.5459673];
        return (
            (c[0] / t) + c[1] + (t * (c[2] + (t * (c[3] + (t * (c[4] + (t * c[5]))))))) + (c[6] * Math.Log(t)),
            ((c[6] - (c[0] / t)) / t) + c[2] + (t * ((2 * c[3]) + (t * ((3 * c[4]) + (t * 4 * c[5]))))));
    }
}
