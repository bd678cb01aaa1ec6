namespace HxPlugins.Hosting.Thermal.Moisture;

/// <summary>What becomes of the humid stream of a core: the cooled one, if both are humid.</summary>
/// <param name="SensibleDuty">With the sign of the duty.</param>
/// <param name="Condensate">The water that it loses.</param>
/// <param name="Ratio">W at its outlet.</param>
/// <param name="RelativeHumidity">There.</param>
internal sealed record AirResult(double SensibleDuty, Condensate Condensate, double Ratio, double RelativeHumidity)
{
    /// <summary>Null if neither stream's humidity is given.</summary>
    public static AirResult? Of(SolvedSide hotter, SolvedSide colder)
    {
        SolvedSide side = hotter.Side.HumidityRatio is null ? colder : hotter;
        if (side.Side.HumidityRatio is not { } entering)
        {
            return null;
        }

        (double t, double pressure, double duty) = (side.Outflow.Temperature, side.Side.Inflow.Fluid.Pressure, side.Solution.Duty);
        Condensate water = side.IsHot ? side.Solution.Condensate : default;
        double left = entering - (water.Flow > 0 ? water.Flow / side.Side.DryFlow : 0);
        double ratio = Math.Min(left, Psychrometrics.SaturatedRatio(t, pressure));
        double sensible = water.Flow > 0 ? Math.Clamp(new WetOutlet(side.Side, t).SensibleHeat(t, ratio), 0, duty) : duty;
        double relative = Psychrometrics.VapourPressure(ratio, pressure) / Psychrometrics.SaturationPressure(t);
        return new AirResult(side.Core.Turn(sensible), water, ratio, Math.Min(1, relative));
    }
}
