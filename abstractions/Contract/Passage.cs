namespace HxPlugins;

/// <summary>
/// What rating needs to know of a surface. A core with free-flow area Ac and length L has the heat-transfer area 4 Ac L / dh, unless
/// <see cref="HeatedAreaRatio"/> says otherwise. Where the section varies, Ac is the area on which the model takes its velocity.
/// </summary>
/// <param name="HydraulicDiameter">dh in m: the length in Re and Nu, usually 4 Ac L / wetted area.</param>
public readonly record struct Passage(double HydraulicDiameter)
{
    /// <summary>The free-flow area of one channel or tube in m2, where the surface is made of countable ones.</summary>
    public double? FlowArea { get; init; }

    /// <summary>The free-flow area of one layer per unit of its width in m2/m, where the surface comes in layers.</summary>
    public double? FlowAreaPerWidth { get; init; }

    /// <summary>The fins, or null where the whole area is primary surface.</summary>
    public Fin? Fin { get; init; }

    /// <summary>The heat-transfer area over 4 Ac L / dh: above 1 for a zigzag, below 1 where a wall is not heated. Null means 1.</summary>
    public double? HeatedAreaRatio { get; init; }

    /// <summary>The length on which f is defined over the core's length L, as for a zigzag's path. Null means 1.</summary>
    public double? FrictionLengthRatio { get; init; }

    /// <summary>Free-flow area over frontal area, where the surface alone fixes it, as a bank of tubes does.</summary>
    public double? Sigma { get; init; }

    /// <summary>
    /// The flow length in m, where the geometry fixes it, as the rows of a coil do. A core takes it by default, and is flagged if it has
    /// another.
    /// </summary>
    public double? FlowLength { get; init; }

    /// <summary>
    /// Whether the flow goes through ducts or around bodies, which decides how f and Nu change with the wall's temperature. Say it if you
    /// give <see cref="Sigma"/>: where it is null, a passage with a sigma counts as external, as it did in release 1.1.
    /// </summary>
    public FlowKind? Flow { get; init; }

    /// <summary>How many rows of tubes an external flow crosses. Sizing then gives each layer one tube in each row.</summary>
    public int? Rows { get; init; }

    /// <summary>The outer diameter of those tubes in m, so that rating can tell whether the other side's channels fit in them.</summary>
    public double? TubeDiameter { get; init; }
}
