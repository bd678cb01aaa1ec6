namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>The conductance k A / L of the metal along each stream, in W/K, summed over the passes.</summary>
/// <remarks>In counterflow and parallel cores the two are one.</remarks>
internal readonly record struct WallConduction(double AlongHot, double AlongCold);
