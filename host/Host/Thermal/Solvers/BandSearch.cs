namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>Finds the bands of a rating from its solution and two more, by the first-order reliability method.</summary>
/// <remarks>
/// A model's error is one offset for its whole surface, so each side has one normal variable z for ln h and one for ln f. Two sides of one
/// model share theirs. The duty rises with both h, so each end of its band is its value at the most telling point of the circle |z| =
/// 1.645. That point follows from the sides' resistances alone. A drop depends on its own f, and through the temperatures on h; the two add
/// as squares.
/// </remarks>
internal static class BandSearch
{
    // After calibration: the spreads of the slopes of ln j and ln f with ln Re, and of other sizes of the same hardware.
    private const double JSlope = 0.1, FSlope = 0.15, OtherJ = 0.05, OtherF = 0.1;

    // Water on the fins lowers the air's share of the resistance. From dry to wet, this much of a side's error is no longer made up for.
    private const double OfWetting = 0.3;

    // What is assumed of a model with no known error, to judge how calibration has shared it between the sides.
    private const double Unknown = 0.3;

    /// <exception cref="SurfaceException">A model or a fluid has no value.</exception>
    public static RatingBands Of(RatingResult rated)
    {
        // The ends have fewer digits than the result, which a band that is all but nothing could then miss.
        RatingBands rough = Workspace.Lend(rated.Value.Core.With(side => side), Of, mayAdd: false);
        return rough with
        {
            Duty = rough.Duty?.Holding(rated.Duty),
            UA = rough.UA?.Holding(rated.UA),
            HotPressureDrop = rough.HotPressureDrop?.Holding(rated.Hot.PressureDrop!.Value),
            ColdPressureDrop = rough.ColdPressureDrop?.Holding(rated.Cold.PressureDrop!.Value),
        };
    }

    private static RatingBands Of(Core core)
    {
        core.IsRough = true;
        CoreSolution solution = Rating.Solve(core, null);
        SolvedSide hot = new(core, solution, isHot: true), cold = new(core, solution, isHot: false);
        if (!hot.Side.HasSurface && !cold.Side.HasSurface)
        {
            return new RatingBands { Note = "no side has a model, so there is no band." };
        }

        (Spread ofHot, Spread ofCold) = (SpreadOf(hot), SpreadOf(cold));
        SolvedSide[][] ends =
            (ofHot.J, ofCold.J) is ({ } hotJ, { } coldJ) ? [End(hot, cold, -hotJ, -coldJ), End(hot, cold, hotJ, coldJ)] : [];
        (Band? hotDrop, Band? coldDrop) = core.Turn(Drop(hot, ofHot.F, ends, 0), Drop(cold, ofCold.F, ends, 1));
        Side? unsure = (ofHot.F + ofHot.J) is null ? hot.Side : (ofCold.F + ofCold.J) is null ? cold.Side : null;
        return new RatingBands
        {
            Duty = Across(ends, end => core.Turn(end.Duty)),
            UA = Across(ends, end => end.UA),
            HotPressureDrop = hotDrop,
            ColdPressureDrop = coldDrop,
            Note = unsure is null
                ? null
                : $"{unsure.Geometry!.Surface!.Model.Id} states no error, so what rests on it has no band. Give the side measured points.",
        };
    }

    private static Band? Across(SolvedSide[][] ends, Func<CoreSolution, double> value) =>
        ends is [var low, var high] ? Band.Between(value(low[0].Solution), value(high[0].Solution)) : null;

    /// <summary>The means over a side. An h that is given is exact.</summary>
    private static Spread SpreadOf(SolvedSide side)
    {
        if (!side.Side.HasSurface)
        {
            return new Spread(0, 0);
        }

        (double? f, double? j) = (0, 0);
        foreach (Station station in side.Solution.Stations)
        {
            ref readonly Film film = ref station.FilmOf(side.IsHot).Film;
            Spread here = film.Surface.SpreadAt(film.EvaluatedRe, film.Bulk.Prandtl);
            (f, j) = (f + (station.Share * here.F), j + (station.Share * here.J));
        }

        if (side.Core.Geometry.Calibration is not { } calibration)
        {
            return new Spread(f, j);
        }

        // One factor has made up for the errors of both sides, which holds only while they keep their shares of the resistance.
        Calibration.Point point = calibration.SideOf(side.Side.Name);
        double distance = Math.Log(side.MeanRe / point.Re);
        double other = calibration.IsOfAnother(side.Core.Geometry.Exchanger.Construction) ? 1 : 0;
        double wetting = OfWetting * (side.Solution.Condensate.WetFraction - point.CoreWetFraction);
        double ofShares = (j ?? Unknown) * double.Hypot(1 - (point.Sensitivity / side.Sensitivity), wetting);
        double pr = side.Solution.Stations[0].FilmOf(side.IsHot).Film.Bulk.Prandtl;
        (double unlikeF, double unlikeJ) = side.Side.Geometry!.Surface!.DoubtFrom(point.Surface, side.MeanRe, pr);
        return new Spread(
            point.HasDrop ? Math.Min(f ?? Unknown, double.Hypot(FSlope * distance, (other * OtherF) + unlikeF)) : f,
            Math.Min(j ?? Unknown, double.Hypot(double.Hypot(JSlope * distance, (other * OtherJ) + unlikeJ), ofShares)));
    }

    /// <summary>Both sides at one end of the band, given the spreads of ln h with the sign of that end.</summary>
    private static SolvedSide[] End(SolvedSide hot, SolvedSide cold, double ofHot, double ofCold)
    {
        (double hotZ, double coldZ) = (Band.Reach, Band.Reach);
        if (hot.Side.Geometry!.Surface?.Model != cold.Side.Geometry!.Surface?.Model)
        {
            (double hotWeight, double coldWeight) = (hot.Sensitivity * Math.Abs(ofHot), cold.Sensitivity * Math.Abs(ofCold));
            (hotZ, coldZ) = (0, 0);
            for (int round = 0; round < 4 && hotWeight + coldWeight > 0; round++)
            {
                double angle = Math.Atan2(coldWeight * Math.Exp(-ofCold * coldZ), hotWeight * Math.Exp(-ofHot * hotZ));
                (hotZ, coldZ) = (Band.Reach * Math.Cos(angle), Band.Reach * Math.Sin(angle));
            }
        }

        Core core =
            hot.Core.With(side => side with { HFactor = side.HFactor * Math.Exp(side == hot.Side ? ofHot * hotZ : ofCold * coldZ) });
        CoreSolution solution = Rating.Solve(core, null);
        return [new SolvedSide(core, solution, isHot: true), new SolvedSide(core, solution, isHot: false)];
    }

    private static Band? Drop(SolvedSide side, double? spread, SolvedSide[][] ends, int index)
    {
        if (!side.Side.HasSurface || spread is not { } sigma)
        {
            return null;
        }

        // Wet fins have up to twice the friction of dry ones.
        double wetAtPoint = side.Core.Geometry.Calibration?.SideOf(side.Side.Name) is { HasDrop: true } point ? point.WetFraction : 0;
        double drop = side.Outflow.Drop!.Value, wetter = Math.Log((1 + side.WetFraction) / (1 + wetAtPoint));
        double[] byHeat = [0, .. ends.Select(end => end[index].Outflow.Drop!.Value - drop)];
        double low = Join(-1, With(-double.Hypot(Band.Reach * sigma, Math.Min(0, wetter))), drop + byHeat.Min());
        double high = Join(1, With(double.Hypot(Band.Reach * sigma, Math.Max(0, wetter))), drop + byHeat.Max());

        // Where the gas would choke, it loses all its pressure.
        double sign = side.Side.IsReversed ? -1 : 1;
        return Band.Between((sign * low) + 0.0, (sign * (double.IsFinite(high) ? high : side.Side.Inflow.Fluid.Pressure)) + 0.0);

        // The two causes multiply the drop, so their logarithms add as squares. A gas that regains pressure has no logarithm.
        double Join(int direction, double byF, double byH) => drop > 0 && byF > 0 && byH > 0
            ? drop * Math.Exp(direction * double.Hypot(Math.Log(byF / drop), Math.Log(byH / drop)))
            : drop + (direction * double.Hypot(byF - drop, byH - drop));

        double With(double log) =>
            Hydraulics.DropOrInfinity(
                side.Side with { FrictionFactor = side.Side.FrictionFactor * Math.Exp(log) }, side.Solution, side.IsHot);
    }
}
