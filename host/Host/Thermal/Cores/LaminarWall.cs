namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>
/// The wall of a laminar duct in a core, which has neither one temperature (T) nor even heating (H1):
/// <code>
/// Nu = Nu_H1 - beta (Nu_H1 - Nu_T)        beta = (UA / (h A)) (1 -+ C / C_other), held to -1..1
/// </code>
/// beta is how fast the difference between wall and bulk decays, over how fast it would at one temperature. The rule is this project's,
/// and is within 1 % of two-dimensional solutions for plates, or 3.1 % in a core that is mostly entrance.
/// </summary>
internal static class LaminarWall
{
    // A turbulent Nu hardly depends on the wall, so the rule fades over the transition, and beyond it costs nothing.
    private const double LastLaminar = 2300, FirstTurbulent = 4000;

    /// <summary>Nu_H1 / Nu_T - 1 for a film at the bulk's temperature; 0 where the rule does not apply.</summary>
    /// <exception cref="SurfaceException">The model has no value with even heating.</exception>
    public static double GainOfEvenHeating(in Film film)
    {
        if (film.EvaluatedRe >= FirstTurbulent || film.Surface.EvenlyHeated is not { } even)
        {
            return 0;
        }

        double laminar = 1 - Means.SmoothStep((film.EvaluatedRe - LastLaminar) / (FirstTurbulent - LastLaminar));
        return laminar * ((Film.Of(even, film.MassFlux, film.Bulk).Nu / film.Nu) - 1);
    }

    /// <summary>What the h of a wall at one temperature is multiplied by.</summary>
    /// <param name="gain">See <see cref="GainOfEvenHeating"/>.</param>
    /// <param name="share">The side's share of the core's resistance.</param>
    /// <param name="decay">See <see cref="FlowPattern.DecayOfDifference"/>.</param>
    public static double Factor(double gain, double share, double decay) => 1 + (gain * (1 - Math.Clamp(share * decay, -1, 1)));
}
