namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>A place in a core.</summary>
/// <param name="Pass">From 0, in the order in which the hot stream meets the passes.</param>
/// <param name="AlongHot">From 0 where the hot stream enters that pass to 1 where it leaves.</param>
/// <param name="AlongCold">Likewise for the cold stream.</param>
internal readonly record struct CorePosition(int Pass, double AlongHot, double AlongCold);
