namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>
/// Whether free convection would stir a laminar duct, by Brown and Gauvin's horizontal tube:
/// <code>
/// Nu = 1.75 [Gz + 0.012 (Gz Gr^(1/3))^(4/3)]^(1/3)        Gz = Re Pr dh / length,  Gr = g |rho_wall - rho| rho dh^3 / mu^2
/// </code>
/// It has no developed limit and no known scatter, and a duct may not be level, so it gives a flag and no correction.
/// </summary>
internal static class BuoyancyCheck
{
    private const double Gravity = 9.80665;

    // A smaller gain than this is within the doubt of any laminar Nu. Below Gz 10 the formula is out of its range, and only a large one
    // counts.
    private const double LeastGain = 1.1, LeastGainWhenDeveloped = 1.5, LeastGraetz = 10;

    public static Issue? IssueOf(SolvedSide side, FlagLimits limits)
    {
        if (side.Side.Geometry is not { Surface.IsDuct: true } geometry || !(side.Solution.Duty > 0))
        {
            return null;
        }

        // The mean of what UA would be multiplied by.
        double multiple = 1;
        foreach (Station station in side.Solution.Stations)
        {
            LocalFilm local = station.FilmOf(side.IsHot);
            double gain = local.Film.Re < FlagLimits.LastLaminarRe ? GainAt(local, geometry.Length!.Value) : 1;
            double saved = gain > 1 ? local.Resistance - geometry.Resistance(gain * local.H) : 0;
            multiple += station.Share * ((1 / (1 - (station.UA * saved))) - 1);
        }

        double change = side.Solution.DutyChange(side.Core, multiple);
        if (!(change > limits.Duty))
        {
            return null;
        }

        string message = "buoyancy in the laminar flow is left out, and in a level duct it would raise the duty by about "
            + $"{FlagLimits.Describe(change)}. Take the duty as a lower bound, or make the flow faster or the duct narrower";
        return Issue.Beyond(IssueCode.Buoyancy, "dutyError", change, limits.Duty, message);
    }

    /// <summary>Their Nu over ours, but no more than over their own without buoyancy.</summary>
    private static double GainAt(LocalFilm local, double length)
    {
        (FluidProperties bulk, double dh) = (local.Film.Bulk, local.Film.Surface.HydraulicDiameter);
        double lift = Math.Abs(local.Fluid.At(local.Temperature + local.WallMinusBulk).Density - bulk.Density);
        double grashof = Gravity * lift * bulk.Density * dh * dh * dh / (bulk.Viscosity * bulk.Viscosity);
        double graetz = local.Film.Re * bulk.Prandtl * dh / length;
        double stirred = 1.75 * Math.Cbrt(graetz + (0.012 * Math.Pow(graetz * Math.Cbrt(grashof), 4.0 / 3)));
        double gain = stirred / Math.Max(local.H * dh / bulk.Conductivity, 1.75 * Math.Cbrt(graetz));
        return gain > (graetz < LeastGraetz ? LeastGainWhenDeveloped : LeastGain) ? gain : 1;
    }
}
