namespace HxPlugins;

/// <summary>How f and j change with the Reynolds number, at constant Pr.</summary>
/// <param name="F">d ln f / d ln Re.</param>
/// <param name="J">d ln j / d ln Re.</param>
public readonly record struct Slopes(double F, double J);
