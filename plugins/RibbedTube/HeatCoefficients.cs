namespace HxPlugins.RibbedTube;

/// <summary>What a closure gives the energy equation. The Nusselt numbers are on the tube's diameter.</summary>
/// <param name="FaceNusselt">Of the front and back of a rib.</param>
/// <param name="CrestNusselt">Of its top.</param>
/// <param name="TurbulentPrandtl">Eddy viscosity over eddy diffusivity.</param>
internal readonly record struct HeatCoefficients(double FaceNusselt, double CrestNusselt, double TurbulentPrandtl)
{
    /// <summary>James et al., section V.1.</summary>
    public static HeatCoefficients OfSmoothTube(double pr) => new(0, 0, pr < 1 ? 0.9 : 1);
}
