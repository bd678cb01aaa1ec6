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
})
{
    private const double FreezingPoint = 273.15;
    private const double CriticalTemperature = 647.096;
    private const double CriticalPressure = 22.064e6;

    protected override ReadOnlySpan<double> Fit => Fits.Water;

    /// <summary>In Pa, by the IAPWS release on saturation properties (Wagner and Pruss).</summary>
    public static double VapourPressure(double temperature)
    {
        double t = Math.Max(0, 1 - (temperature / CriticalTemperature)), root = Math.Sqrt(t), cube = t * t * t;
        double sum = (t * (-7.85951783 + (1.84408259 * root)))
            + (cube * (-11.7866497 + (22.6807411 * root) - (15.9618719 * t) + (1.80122502 * cube * t * root)));
        return CriticalPressure * Math.Exp(sum * CriticalTemperature / temperature);
    }

    public override string? Caveat(double temperature, double pressure) => TurnsInto(temperature, pressure) switch
    {
        Phase.Solid => "water freezes at this temperature, but is taken as liquid",
        Phase.Gas => "water boils at this temperature and pressure, but is taken as liquid",
        _ => null,
    };

    public override Phase TurnsInto(double temperature, double pressure) =>
        temperature < FreezingPoint * (1 - RangeRule.Slack) ? Phase.Solid
        : pressure < VapourPressure(temperature) ? Phase.Gas
        : Phase.Unknown;
}
