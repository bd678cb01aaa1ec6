namespace HxPlugins;

/// <summary>Friction and heat transfer at one point.</summary>
/// <param name="F">The Fanning friction factor: a quarter of Darcy's.</param>
/// <param name="J">The Colburn factor, Nu / (Re Pr^(1/3)).</param>
public readonly record struct Factors(double F, double J)
{
    /// <summary>Converts from a source that gives the Nusselt number.</summary>
    public static Factors FromNusselt(double f, double nu, double re, double pr) => new(f, nu / (re * Math.Cbrt(pr)));
}
