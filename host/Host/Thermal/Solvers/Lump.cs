namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>
/// A core as one segment, by the effectiveness-NTU method: each film at its stream's mean temperature, and each capacity rate with the
/// mean cp between inlet and outlet. Those depend on the outlets and the walls, which are found by repeating.
/// Where that does not settle, as across a peak of cp, the duty is sought in a bracket, which is slower but sure.
/// </summary>
internal readonly struct Lump
{
    // A trial duty that is far off needs the walls' temperatures only roughly.
    private const double ShareOfMiss = 0.01;

    private const int MostRepeats = 14;

    private readonly Core core;
    private readonly DutySteps ends;
    private readonly Station station;
    private readonly double tolerance;

    private Lump(Core core, double tolerance)
    {
        this.core = core;
        this.tolerance = tolerance;
        ends = DutySteps.Of(core);
        station = Station.Of(core);
    }

    /// <param name="core">The core.</param>
    /// <param name="guess">The duty that the core is being sized for, which is tried first.</param>
    /// <exception cref="SurfaceException">A model or a fluid has no value.</exception>
    public static CoreSolution Solve(Core core, double? guess = null) =>
        new Lump(core, guess is null ? Tolerances.Usual : Tolerances.Fine).Solve(guess);

    private CoreSolution Solve(double? guess)
    {
        double qMax = core.Qmax;
        if (qMax == 0)
        {
            return StillFlow.Solve(core);
        }

        if (Repeat(guess ?? 0) is { } settled)
        {
            return SolutionAt(ends.MoveTo(Math.Min(settled, qMax)));
        }

        double start = guess ?? DutyGiven(0);
        if (!(start > 0))
        {
            return SolutionAt(ends.MoveTo(0));
        }

        var search = new Root(0, qMax) { Guess = start, Slope = 1 / start, Tolerance = tolerance };
        return SolutionAt(search.FindOrEnd(
            "the duty", (Lump: this, Start: start), static (at, duty) => ((duty - at.Lump.DutyGiven(duty)) / at.Start, at.Lump.ends)));
    }

    /// <summary>Gives the duty, or null if it does not settle.</summary>
    private double? Repeat(double guess)
    {
        (Inflow hot, Inflow cold, double difference) = (core.Hot.Inflow, core.Cold.Inflow, core.InletDifference);

        // The unknowns, as shares of the inlet difference: each stream's change of temperature, and each wall's distance from its bulk.
        const int HotChange = 0, ColdChange = 1, HotWall = 2, ColdWall = 3;
        Span<double> x = [guess / (ends.Capacities.Hot * difference), guess / (ends.Capacities.Cold * difference), 0, 0];
        Span<double> step = stackalloc double[x.Length];
        Anderson mixing = core.Take((x.Length, Depth: 3), static (_, shape) => new Anderson(shape.Length, shape.Depth));
        mixing.Restart();
        for (int i = 0; i < MostRepeats; i++)
        {
            double hotChange = Kelvin(x[HotChange]), coldChange = Kelvin(x[ColdChange]);
            double hotMean = hot.Temperature - (hotChange / 2), coldMean = cold.Temperature + (coldChange / 2);
            var c = new Capacities(hot.Capacity(hot.Temperature - hotChange), cold.Capacity(cold.Temperature + coldChange));
            station.MoveTo(hotMean, coldMean, Kelvin(x[HotWall]), Kelvin(x[ColdWall]));
            double ua = station.UA, perKelvin = core.Pattern.EffectivenessAt(c.NtuOf(ua), c) * c.Cmin;
            double driving = Math.Min(perKelvin / ua, (hotMean - coldMean) / difference);
            (double hotWall, double coldWall) = station.WallShares;
            (step[HotChange], step[ColdChange]) = ((perKelvin / c.Hot) - x[HotChange], (perKelvin / c.Cold) - x[ColdChange]);
            (step[HotWall], step[ColdWall]) = ((hotWall * driving) - x[HotWall], (coldWall * driving) - x[ColdWall]);
            double streams = Math.Abs(step[HotChange]) + Math.Abs(step[ColdChange]);
            double walls = Math.Abs(step[HotWall]) + Math.Abs(step[ColdWall]);
            if (streams <= tolerance * perKelvin / c.Cmin && walls <= Tolerances.WallSlack * tolerance * driving)
            {
                return perKelvin * difference;
            }

            if (!double.IsFinite(streams + walls))
            {
                break;
            }

            mixing.Advance(x, step);
        }

        return null;

        double Kelvin(double share) => Math.Clamp(share, 0, 1) * difference;
    }

    private CoreSolution SolutionAt(DutySteps found) => found.ToSolution(station.UA, [station]);

    /// <summary>The duty that the core gives with the properties that belong to a trial duty.</summary>
    private double DutyGiven(double trial)
    {
        ends.MoveTo(trial);
        double hotMean = (ends.Hot[0] + ends.Hot[1]) / 2, coldMean = (ends.Cold[0] + ends.Cold[1]) / 2;

        // The walls follow the duty that each UA gives. Forcing the trial duty through a cooled oil could chill its wall without end.
        Lump lump = this;
        station.Solve(hotMean, coldMean, ua =>
        {
            double given = lump.DutyWith(ua), miss = given > 0 ? Math.Min(1, Math.Abs(1 - (trial / given))) : 0;
            double settled = Math.Max(Tolerances.WallSlack * lump.tolerance, ShareOfMiss * miss);
            return (Math.Min(given / ua, Math.Max(0, hotMean - coldMean)), settled);
        });
        return DutyWith(station.UA);
    }

    private double DutyWith(double ua)
    {
        Capacities c = ends.Capacities;
        return core.Pattern.EffectivenessAt(c.NtuOf(ua), c) * c.Cmin * core.InletDifference;
    }
}
