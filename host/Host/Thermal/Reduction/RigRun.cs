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

/// <summary>One row of readings.</summary>
/// <param name="Line">In its file.</param>
/// <param name="Hot">The stream called hot.</param>
/// <param name="Cold">The stream called cold.</param>
/// <param name="PressureDrop">Across the tested side, if it was measured.</param>
internal sealed record RigRun(long Line, StreamReading Hot, StreamReading Cold, double? PressureDrop)
{
    /// <summary>Why the row could not be read, or null.</summary>
    public string? Problem { get; init; }

    /// <summary>What a known other side's h is multiplied by, to find the effect of its uncertainty.</summary>
    public double OtherScale { get; init; } = 1;

    /// <summary>Whether one stream is off, so that only friction is measured.</summary>
    public bool IsIsothermal => Hot.Flow == 0 || Cold.Flow == 0;
}
