namespace HxPlugins.Testing;

/// <summary>A point, and what the one-point method gave there on one thread.</summary>
internal readonly record struct EvaluatedPoint(double Re, double Pr, Factors Factors)
{
    public double Nusselt => Factors.J * Re * Math.Cbrt(Pr);
}
