namespace HxPlugins;

/// <summary>A dimensionless quantity across the passage. The model's doc page gives the scales.</summary>
/// <param name="Name">For example <c>velocity</c> or <c>temperature</c>.</param>
/// <param name="Positions">Distances from the wall, ascending.</param>
/// <param name="Values">The quantity at each position.</param>
public sealed record Profile(string Name, IReadOnlyList<double> Positions, IReadOnlyList<double> Values);
