namespace HxPlugins.Hosting;

/// <summary>f, j or both at one point, from a rig or from a supplier.</summary>
/// <param name="Re">The Reynolds number on the surface's hydraulic diameter.</param>
/// <param name="F">The Fanning friction factor, which is a quarter of Darcy's.</param>
/// <param name="J">The Colburn factor.</param>
/// <param name="Pr">The Prandtl number. Without it, j is taken as measured at whatever Pr the surface is evaluated at.</param>
public readonly record struct MeasuredPoint(double Re, double? F = null, double? J = null, double? Pr = null);
