namespace HxPlugins.Hosting.Thermal.Moisture;

/// <summary>The water that a core takes out of its hotter stream.</summary>
/// <param name="Flow">In kg/s.</param>
/// <param name="Enthalpy">What it carries away in W, from liquid at 0 degC.</param>
/// <param name="WetFraction">The share of the area on which it forms.</param>
internal readonly record struct Condensate(double Flow, double Enthalpy, double WetFraction)
{
    public Condensate Times(double factor) => this with { Flow = factor * Flow, Enthalpy = factor * Enthalpy };

    public Condensate Plus(double weight, Condensate other) =>
        new(Flow + (weight * other.Flow), Enthalpy + (weight * other.Enthalpy), WetFraction + (weight * other.WetFraction));
}
