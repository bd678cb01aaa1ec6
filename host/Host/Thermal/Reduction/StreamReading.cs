namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>The readings of one stream.</summary>
internal readonly record struct StreamReading(CheckedFluid Fluid, double Flow, double In, double Out)
{
    public double Mean => (In + Out) / 2;

    /// <summary>The reading that the same heat would give with no loss of pressure, which differs for a real gas.</summary>
    public StreamReading WithoutThrottling(double? drop) => drop is null || !Fluid.Fluid.Description.HasOneEnthalpyDatum
        ? this
        : this with { Out = new Inflow(new Inflow(Fluid, Flow, In).Lowered(drop.Value), Flow, Out).OutletAfter(0, -drop.Value, Out) };
}
