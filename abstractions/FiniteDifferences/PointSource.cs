namespace HxPlugins.FiniteDifferences;

/// <summary>
/// A source of strength <c>Constant + ByValue u</c> at one node: the flux falls by that much across it. At an end with a zero slope
/// it makes a flux or a convective condition.
/// </summary>
/// <param name="Node">The index of the node.</param>
/// <param name="Constant">The strength where u is zero.</param>
/// <param name="ByValue">The strength per unit of u; negative for a sink.</param>
public readonly record struct PointSource(int Node, double Constant, double ByValue = 0);
