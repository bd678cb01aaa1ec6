using HxPlugins;
using static System.Math;

namespace ChevronPlate;

/// <summary>The channel between two plates whose corrugations lie at an angle to the flow.</summary>
internal sealed class Channel(double angle, double diameter, Blend transition) : Surface(new Passage(diameter))
{
    private const double Critical = 2000;

    private readonly double sin = Sin(angle), cos = Cos(angle), tan = Tan(angle), sinOfDouble = Sin(2 * angle);

    public override Factors Evaluate(double re, double pr)
    {
        double f = transition.Join(Laminar(re) * Critical, Turbulent(re) * re) / transition.Join(Critical, re);
        double nu = 0.122 * Cbrt(pr) * Pow(4 * f * re * re * sinOfDouble, 0.374);
        return Factors.FromNusselt(f, nu, re, pr);
    }

    private double Laminar(double re) => Friction(16 / re, (149 / re) + 0.9625);

    // Its f0 has a pole near Re 7, which must not show through the blend.
    private double Turbulent(double re) => Friction(Pow((1.56 * Log(Max(re, 200))) - 3, -2), 9.75 * Pow(re, -0.289));

    /// <summary>Joins the friction of flow along the furrows, f0, and across them, f1.</summary>
    private double Friction(double f0, double f1) =>
        Pow((cos / Sqrt((0.045 * tan) + (0.09 * sin) + (f0 / cos))) + ((1 - cos) / Sqrt(3.8 * f1)), -2);
}
