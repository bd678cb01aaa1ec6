namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>
/// Estimates the error of rating a core as one segment, for a small part of the cost of a better solution. The films are found again
/// at the two Gauss points of the temperature profile that constant properties would give.
/// </summary>
internal static class LumpError
{
    private static readonly double[] GaussPoints = [0.5 - (0.5 / Math.Sqrt(3)), 0.5 + (0.5 / Math.Sqrt(3))];

    public static Deviation Estimate(Core core, CoreSolution lump, Outflow hotOutflow, Outflow coldOutflow)
    {
        (Inflow hot, Inflow cold) = (core.Hot.Inflow, core.Cold.Inflow);
        if (lump.Duty == 0)
        {
            return default;
        }

        Station station = Station.Of(core);
        (double hotWall, double coldWall) = lump.Stations[0].WallShares;
        double shift = 0;
        Span<double> uas = stackalloc double[2], hotGradients = stackalloc double[2], coldGradients = stackalloc double[2];
        for (int i = 0; i < GaussPoints.Length; i++)
        {
            (double hotShare, double coldShare) = HeatShares(i, core.Pattern, lump.UA, lump.Capacities);

            // The true temperatures differ from these where cp varies, and where a real gas is throttled.
            double th = double.Lerp(hot.Temperature, lump.HotOut, hotShare), tc = double.Lerp(cold.Temperature, lump.ColdOut, coldShare);
            shift += hot.Curvature(th, -hotShare * lump.Duty, lump.Capacities.Hot) + ((hotOutflow.Temperature - lump.HotOut) / 2);
            shift -= cold.Curvature(tc, coldShare * lump.Duty, lump.Capacities.Cold) + ((coldOutflow.Temperature - lump.ColdOut) / 2);
            station.MoveTo(th, tc, hotWall * (th - tc), coldWall * (th - tc));
            (uas[i], hotGradients[i], coldGradients[i]) = (station.UA, station.Hot.Gradient, station.Cold.Gradient);
        }

        return new Deviation(
            lump.DutyChange(core, Math.Max(0, 1 + ErrorOf(lump.UA, uas))) + (shift / 2 / core.InletDifference),
            ErrorOf(lump.MeanGradient(true), hotGradients),
            ErrorOf(lump.MeanGradient(false), coldGradients));
    }

    /// <summary>The share of the duty that each stream has exchanged at one of two places, which stand for half of the area each.</summary>
    public static (double Hot, double Cold) HeatShares(int place, FlowPattern pattern, double ua, Capacities capacities) =>
        pattern.HeatSharesAt(GaussPoints[place], ua / capacities.Hot, ua / capacities.Cold);

    /// <summary>Where the two places differ widely, what lies between them is uncertain too, and is added.</summary>
    private static double ErrorOf(double lump, ReadOnlySpan<double> at)
    {
        double error = Deviation.Between(lump, (at[0] + at[1]) / 2), spread = Deviation.Between(at[0] + at[1], 2 * at[0]);
        return error + Math.CopySign(spread * spread, error);
    }
}
