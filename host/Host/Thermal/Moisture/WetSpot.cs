using static HxPlugins.Hosting.Thermal.Moisture.Psychrometrics;

namespace HxPlugins.Hosting.Thermal.Moisture;

/// <summary>What condenses at one place of a surface, whose fins are wet from their root up to where they reach the dew point.</summary>
/// <remarks>
/// With a Lewis factor of 1, a spot at ts takes (h / cp) (W - Ws(ts)) of water. A fin's temperature is taken as a parabola, whose tip is
/// S = 1.5 (tm - tb) above its root tb. Then
/// <code>
/// u = (td - tb) / S, held to 0..1        y = 1 - sqrt(1 - u)        b = 1 + u^2 (3 - 2 u) L Ws'(tm) / cp
/// </code>
/// where y is the wet fraction, and the mean surface tm follows from the surface efficiency at b h. When all is wet, that is Threlkeld's
/// wet fin. It is within 1.5 % of the fin's differential equation at a dry efficiency of 0.85, and within 3 % at 0.68.
/// </remarks>
/// <param name="Fraction">The share of the area that is wet.</param>
/// <param name="Drive">The mean of W - Ws over the whole area. The condensate is h / cp times this.</param>
/// <param name="Temperature">Of the condensate, in K.</param>
/// <param name="Enhancement">b.</param>
/// <param name="Slope">Ws'(tm).</param>
/// <param name="Depth">td - tb, which is negative where it is dry.</param>
internal readonly record struct WetSpot(double Fraction, double Drive, double Temperature, double Enhancement, double Slope, double Depth)
{
    // In K. A surface without fins is wet or dry. Only its b passes over this width, so that the solver's slopes are continuous.
    private const double LeastSpan = 0.2;

    private static readonly double Gauss = 0.5 / Math.Sqrt(3);

    /// <param name="air">Its temperature in K.</param>
    /// <param name="ratio">Its W.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="cp">For each kg of dry air.</param>
    /// <param name="root">The temperature of the surface between the fins.</param>
    /// <param name="mean">That of the whole surface.</param>
    public static WetSpot At(double air, double ratio, double pressure, double cp, double root, double mean)
    {
        double dewPoint = ratio > 0 ? DewPoint(ratio, pressure) : 0, below = dewPoint - root;
        if (!(below > 0))
        {
            return new WetSpot(0, 0, root, 1, 0, below);
        }

        double span = Math.Max(0, 1.5 * (mean - root)), wet = below < span ? 1 - Math.Sqrt(1 - (below / span)) : 1;
        (double t1, double t2) = (Along(wet * (0.5 - Gauss)), Along(wet * (0.5 + Gauss)));
        (double c1, double c2) = (Math.Max(0, ratio - SaturatedRatio(t1, pressure)), Math.Max(0, ratio - SaturatedRatio(t2, pressure)));

        // Far above the dew point, as on the tip of a fin in hot air, Ws has no meaning.
        double slope = Math.Min(1, SaturatedSlope(Math.Min(mean, dewPoint + 20), pressure));
        double latent = VapourEnthalpy(air) - LiquidEnthalpy(mean);
        double enhancement = 1 + (Means.SmoothStep(below / Math.Max(span, LeastSpan)) * latent * slope / cp);
        return new WetSpot(wet, wet * (c1 + c2) / 2, c1 + c2 > 0 ? ((c1 * t1) + (c2 * t2)) / (c1 + c2) : root, enhancement, slope, below);

        double Along(double z) => root + (span * z * (2 - z));
    }

    /// <summary>The heat that each kg of the condensate gives to the surface.</summary>
    public double LatentHeat(double air) => VapourEnthalpy(air) - LiquidEnthalpy(Temperature);
}
