namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>What two flows and four temperatures say of a core, by the effectiveness relation (Muzychka 1999, eqs. 5.13 to 5.18).</summary>
/// <param name="Duty">In W, from the side called hot to the side called cold.</param>
/// <param name="Imbalance">The hot stream's heat less the cold one's, over their mean.</param>
/// <param name="Effectiveness">The duty over the most that the inlets allow.</param>
/// <param name="Ntu">UA over the smaller capacity rate.</param>
/// <param name="UA">In W/K.</param>
/// <param name="Source">Whose heat was taken; never <see cref="DutySource.Smaller"/>.</param>
internal sealed record HeatBalance(double Duty, double Imbalance, double Effectiveness, double Ntu, double UA, DutySource Source)
{
    /// <exception cref="SurfaceException">No core could give these readings.</exception>
    public static HeatBalance Of(RigRun run, FlowPattern pattern, DutySource source)
    {
        (StreamReading hot, StreamReading cold) = (run.Hot, run.Cold);
        RefuseCross(hot, cold, pattern);
        double hotCapacity = Capacity(hot), coldCapacity = Capacity(cold), cMin = Math.Min(hotCapacity, coldCapacity);
        double given = hotCapacity * (hot.In - hot.Out), taken = coldCapacity * (cold.Out - cold.In), mean = (given + taken) / 2;
        source = source != DutySource.Smaller ? source : hotCapacity <= coldCapacity ? DutySource.Hot : DutySource.Cold;
        double duty = source switch { DutySource.Hot => given, DutySource.Cold => taken, _ => mean };
        double effectiveness = duty / (cMin * (hot.In - cold.In));
        var capacities = new Capacities(hotCapacity, coldCapacity);
        if (!(effectiveness > 0))
        {
            throw new SurfaceException(
                "no heat passes from the hotter stream to the colder. Check that inlets and outlets are not swapped.");
        }

        if (effectiveness >= pattern.GreatestEffectiveness(capacities))
        {
            throw new SurfaceException(
                $"the effectiveness would be {Wording.Number(effectiveness)}, more than any such core can reach: "
                + $"the hot stream gives {Wording.Number(given)} W and the cold takes {Wording.Number(taken)} W. "
                + "Check the readings, or change dutyFrom.");
        }

        double ntu = pattern.NtuFor(effectiveness, capacities);
        return new HeatBalance(duty, (given - taken) / mean, effectiveness, ntu, ntu * cMin, source);
    }

    private static double Capacity(StreamReading stream) => new Inflow(stream.Fluid, stream.Flow, stream.In).Capacity(stream.Out);

    private static void RefuseCross(StreamReading hot, StreamReading cold, FlowPattern pattern)
    {
        int sign = Math.Sign(hot.In - cold.In);
        string? problem =
            sign == 0 ? "the streams enter at one temperature, so no heat is measured. For friction alone, give the other flow as 0"
            : sign * (hot.In - cold.Out) <= 0 ? Impossible("coldOut", "hotIn")
            : sign * (hot.Out - cold.In) <= 0 ? Impossible("hotOut", "coldIn")
            : sign * (hot.Out - cold.Out) <= 0 && pattern.InletsMeet ? Impossible("coldOut", "hotOut")
            : null;
        if (problem is not null)
        {
            throw new SurfaceException($"{problem}.");
        }

        static string Impossible(string outlet, string limit) =>
            $"{outlet} reaches or passes {limit}, which is impossible in a core of finite UA. Check these temperatures";
    }
}
