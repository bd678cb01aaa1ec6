namespace HxPlugins.OffsetStripFin;

/// <summary>Coefficient x Re^Exponent: one branch of a regression.</summary>
internal readonly record struct PowerLaw(double Coefficient, double Exponent)
{
    /// <summary>The same law for a source whose own Re is <paramref name="reRatio"/> times ours, and whose value is scaled.</summary>
    public PowerLaw Converted(double reRatio, double valueRatio = 1) =>
        this with { Coefficient = Coefficient * valueRatio * Math.Pow(reRatio, Exponent) };

    /// <summary>The Re at which the two laws are equal.</summary>
    public double Crossing(PowerLaw other) => Math.Pow(Coefficient / other.Coefficient, 1 / (other.Exponent - Exponent));

    public T LogAt<T>(T lnRe)
        where T : struct, IReal<T> => Math.Log(Coefficient) + (Exponent * lnRe);
}
