namespace HxPlugins.Hosting.Thermal.Fluids;

/// <summary>Liquid water.</summary>
internal sealed class Water() : FittedFluid(new FluidDescription
{
    Id = "water",
    Title = "Liquid water",
    Source = "Fitted to IAPWS-95, with the IAPWS viscosity of 2008 and conductivity of 2011",
    MinimumTemperature = FreezingPoint,
    MaximumTemperature = 573.15,
    MaximumPressure = 25e6,
}), IFluid
{
    private const double FreezingPoint = 273.15;
    private const double CriticalTemperature = 647.096;
    private const double CriticalPressure = 22.064e6;
    private const double CriticalDensity = 322;
    private const double TriplePressure = 611.657;

    protected override ReadOnlySpan<double> Fit => Fits.Water;

    private static (double N, int Power)[] LiquidTerms =>
        [(1.99274064, 1), (1.09965342, 2), (-0.510839303, 5), (-1.75493479, 16), (-45.5170352, 43), (-6.74694450e5, 110)];

    private static (double N, int Power)[] VapourTerms =>
        [(-2.03150240, 2), (-2.68302940, 4), (-5.38626492, 8), (-17.2991605, 18), (-44.7586581, 37), (-63.9201063, 71)];

    /// <summary>In Pa, by the IAPWS release on saturation properties (Wagner and Pruss).</summary>
    public static double VapourPressure(double temperature)
    {
        double t = Math.Max(0, 1 - (temperature / CriticalTemperature)), root = Math.Sqrt(t), cube = t * t * t;
        double sum = (t * (-7.85951783 + (1.84408259 * root)))
            + (cube * (-11.7866497 + (22.6807411 * root) - (15.9618719 * t) + (1.80122502 * cube * t * root)));
        return CriticalPressure * Math.Exp(sum * CriticalTemperature / temperature);
    }

    /// <summary>By the same release. The latent heat is Clapeyron's, T (dp/dT) (1 / rho_vapour - 1 / rho_liquid).</summary>
    public Saturation? SaturationAt(double pressure)
    {
        if (pressure is not (>= TriplePressure and < CriticalPressure))
        {
            return null;
        }

        double temperature = BoilingPoint(pressure), t = 1 - (temperature / CriticalTemperature);
        double liquid = CriticalDensity * (1 + Series(Math.Cbrt(t), LiquidTerms));
        double vapour = CriticalDensity * Math.Exp(Series(Math.Pow(t, 1.0 / 6), VapourTerms));
        return new Saturation(temperature, pressure * LogSlope(temperature) * ((1 / vapour) - (1 / liquid)));
    }

    public override string? Caveat(double temperature, double pressure) => TurnsInto(temperature, pressure) switch
    {
        Phase.Solid => "water freezes at this temperature, but is taken as liquid. Keep it warmer, or use a glycol",
        Phase.Gas => "water boils at this temperature and pressure, but is taken as liquid. Raise its pressure, or use the fluid steam",
        _ => null,
    };

    public override Phase TurnsInto(double temperature, double pressure) =>
        temperature < FreezingPoint * (1 - RangeRule.Slack) ? Phase.Solid
        : pressure < VapourPressure(temperature) ? Phase.Gas
        : Phase.Unknown;

    /// <summary>By Newton's method in 1 / T, in which ln p is nearly straight.</summary>
    private static double BoilingPoint(double pressure)
    {
        const int Steps = 6;
        double temperature = 373.15;
        for (int i = 0; i < Steps; i++)
        {
            temperature /= 1 + (Math.Log(VapourPressure(temperature) / pressure) / LogSlope(temperature));
            temperature = Math.Min(temperature, CriticalTemperature);
        }

        return temperature;
    }

    /// <summary>The slope of ln p against ln T along the boiling line.</summary>
    private static double LogSlope(double temperature)
    {
        const double Step = 1e-6;
        return Math.Log(VapourPressure(temperature) / VapourPressure(temperature * (1 - Step))) / Step;
    }

    private static double Series(double x, (double N, int Power)[] terms) => terms.Sum(term => term.N * Math.Pow(x, term.Power));
}
