namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>
/// Whether one mean temperature stands for the tested side. Reduction keeps the published one-lump method, so where the properties vary
/// too much, the f and j that it gives belong to no one Re.
/// </summary>
internal static class MeanPropertyCheck
{
    // Where the side has no model, f and j are taken to follow these powers of Re.
    private const double LaminarFSlope = -1, TurbulentFSlope = -0.25, JSlope = -0.4;

    private const double Limit = 0.05;

    public static Issue? IssueOf(Rig rig, MeasuredSide tested, MeasuredSide other, HeatBalance balance, RunResults results)
    {
        (MeasuredSide hot, MeasuredSide cold) = rig.TestsHot ? (tested, other) : (other, tested);
        var capacities = new Capacities(hot.Capacity, cold.Capacity);
        Slopes slopes = SlopesOf(tested);
        double friction = 0, h = 0;
        for (int place = 0; place < 2; place++)
        {
            (double hotShare, double coldShare) = LumpError.HeatShares(place, rig.Pattern, balance.UA, capacities);
            StreamReading reading = tested.Reading;
            FluidProperties local = reading.Fluid.At(double.Lerp(reading.In, reading.Out, rig.TestsHot ? hotShare : coldShare));
            double viscosity = local.Viscosity / tested.Bulk.Viscosity, conductivity = local.Conductivity / tested.Bulk.Conductivity;
            friction += Math.Pow(viscosity, -slopes.F) * tested.Bulk.Density / local.Density / 2;
            h += Math.Pow(viscosity, -1 - slopes.J) * Math.Cbrt(local.Prandtl / tested.Bulk.Prandtl) * conductivity / 2;
        }

        double inF = results.F is null ? 0 : Math.Abs(friction - 1), inJ = results.J is null ? 0 : Math.Abs(h - 1);
        if (!(Math.Max(inF, inJ) > Limit))
        {
            return null;
        }

        string message = $"the properties vary so much along the core that {(inF > inJ ? "f" : "j")} at their mean may be "
            + $"{FlagLimits.Percent(Math.Max(inF, inJ))} off. Test with a smaller change of temperature";
        return Issue.Beyond(IssueCode.TooFewSegments, inF > inJ ? "fError" : "jError", Math.Max(inF, inJ), Limit, message);
    }

    private static Slopes SlopesOf(MeasuredSide side) =>
        side.Geometry.Surface is { } surface && surface.Evaluate(side.Re, side.Bulk.Prandtl).Status != Status.Error
            ? surface.EvaluateSlopes(side.Re, side.Bulk.Prandtl)
            : new Slopes(side.Re < FlagLimits.LastLaminarRe ? LaminarFSlope : TurbulentFSlope, JSlope);
}
