namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>The hardware that a side's measured points are of.</summary>
/// <param name="Surface">Its surface, scaled to the points.</param>
/// <param name="Construction">What gave the surface its sizes, if anything did.</param>
/// <param name="Choice">What the user said of the surface there.</param>
internal sealed record Specimen(BoundSurface Surface, Construction? Construction, SurfaceChoice? Choice);
