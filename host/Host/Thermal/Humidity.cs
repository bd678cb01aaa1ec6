namespace HxPlugins.Hosting.Thermal;

/// <summary>The water in air that enters an exchanger, in whichever measure it is known. The default is dry air.</summary>
public readonly record struct Humidity
{
    // Saturated air whose state was rounded may seem to hold this much more.
    private const double Rounding = 1.001;

    private readonly Measure measure;
    private readonly double value;

    private Humidity(Measure measure, double value) => (this.measure, this.value) = (measure, value);

    private enum Measure
    {
        Ratio,
        Relative,
        DewPoint,
        WetBulb,
    }

    /// <summary>In kg of water for each kg of dry air.</summary>
    public static Humidity Ratio(double ratio) => new(Measure.Ratio, ratio);

    /// <summary>From 0 to 1. Below freezing it is over ice.</summary>
    public static Humidity Relative(double share) => new(Measure.Relative, share);

    /// <summary>In K.</summary>
    public static Humidity DewPoint(double temperature) => new(Measure.DewPoint, temperature);

    /// <summary>In K.</summary>
    public static Humidity WetBulb(double temperature) => new(Measure.WetBulb, temperature);

    /// <inheritdoc/>
    public override string ToString() => $"{Key.Name} {Wording.Number(value)}";

    private Key Key => SideKeys.Humidities[(int)measure];

    /// <summary>Null if it is in another measure.</summary>
    internal double? ValueOf(NumberParameter key) => Key.Parameter == key ? value : null;

    /// <summary>The humidity ratio of air at a temperature and a pressure.</summary>
    /// <exception cref="SurfaceException">No such air exists.</exception>
    internal double RatioAt(double temperature, double pressure)
    {
        // A solver that takes slopes at dry or saturated air steps just beyond it.
        double value = measure > Measure.Relative ? this.value
            : this.value is < 0 and > 1 - Rounding ? 0
            : measure == Measure.Relative && this.value is > 1 and < Rounding ? 1
            : this.value;
        if (Inputs.Within((NumberParameter)Key.Parameter, value) is { } beyond)
        {
            throw new IssueException(beyond);
        }

        double ratio = measure switch
        {
            Measure.Relative => Psychrometrics.Ratio(value * Psychrometrics.SaturationPressure(temperature), pressure),
            Measure.DewPoint => Psychrometrics.SaturatedRatio(value, pressure),
            Measure.WetBulb => Psychrometrics.RatioFromWetBulb(temperature, value, pressure),
            _ => value,
        };
        string? problem = !double.IsFinite(ratio) ? "needs more vapour than the whole pressure. Lower it, or raise the pressure"
            : ratio < 0 ? "is lower than that of dry air at this temperature. Raise it"
            : ratio > Rounding * Psychrometrics.SaturatedRatio(temperature, pressure)
                ? "is more than saturated air has at the inlet's temperature and pressure. Lower it"
            : null;
        return problem is null ? ratio : throw Inputs.Problem(Key.Name, $"{Key.Name} {problem}, and check its unit.");
    }
}
