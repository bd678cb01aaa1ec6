namespace HxPlugins;

/// <summary>
/// What rating needs to know of a surface. A core with free-flow area Ac and length L has the heat-transfer area 4 Ac L / dh.
/// </summary>
/// <param name="HydraulicDiameter">dh in m: the length in Re and Nu, 4 x free volume / wetted area.</param>
public readonly record struct Passage(double HydraulicDiameter)
{
    /// <summary>The free-flow area of one channel or tube in m2, where the surface is made of countable ones.</summary>
    public double? FlowArea { get; init; }

    /// <summary>The free-flow area of one layer per unit of its width in m2/m, where the surface comes in layers.</summary>
    public double? FlowAreaPerWidth { get; init; }

    /// <summary>The fins, or null where the whole area is primary surface.</summary>
    public Fin? Fin { get; init; }
}
