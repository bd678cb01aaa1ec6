namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>One stream as it leaves.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Drop">The pressure that it has lost, if that is known.</param>
/// <param name="Entropy">What that loss has generated, in W/K.</param>
internal readonly record struct Outflow(double Temperature, double? Drop, double Entropy)
{
    /// <summary>The part of the drop that is not friction or acceleration.</summary>
    public double FittingsDrop { get; init; }
}
