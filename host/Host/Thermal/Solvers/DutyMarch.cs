namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>
/// A counterflow or parallel core in segments of equal duty. Each segment takes the share of the length that its own UA and log-mean
/// difference need, and the duty is the one at which the shares add up to 1.
/// </summary>
internal sealed class DutyMarch
{
    private readonly Core core;
    private readonly DutySteps steps;
    private readonly Station[] stations;

    private DutyMarch(Core core, int segments)
    {
        this.core = core;
        steps = DutySteps.Of(core, segments);
        stations = core.Take(segments, static (_, count) => new Station[count]);
        for (int i = 0; i < segments; i++)
        {
            stations[i] = Station.Of(core);
        }
    }

    /// <summary>Whether the duty alone fixes every temperature in a core.</summary>
    public static bool Suits(Core core) => core.Pattern is AxialFlow && core.Conduction is null && !core.Throttles && !core.CanCondense;

    /// <param name="core">A core that passes some heat.</param>
    /// <param name="segments">How many.</param>
    /// <param name="guess">The duty that the core is being sized for, which is tried first.</param>
    /// <exception cref="SurfaceException">A model or a fluid has no value.</exception>
    public static CoreSolution Solve(Core core, int segments, double? guess = null) =>
        new DutyMarch(core, segments).Solve(guess ?? Lump.Solve(core).Duty);

    private CoreSolution Solve(double guess)
    {
        var search = new Root(0, core.Qmax) { Guess = guess, Slope = 1 / guess, Tolerance = Tolerances.Fine };
        (double duty, double length) = search.FindOrEnd("the duty", Try);

        // In a very long core the streams meet to within rounding, on either side of it. The rest of the length lies at that pinch.
        for (double margin = 1e-14; double.IsPositiveInfinity(length) && margin < 1; margin *= 10)
        {
            length = LengthFor(duty *= 1 - margin);
        }

        stations[Math.Min(steps.PinchNode, stations.Length - 1)].Share += 1 - length;
        double before = 0;
        foreach (Station station in stations)
        {
            double x = before + (station.Share / 2);
            (station.Position, before) = (new CorePosition(x, core.Pattern.InletsMeet ? x : 1 - x), before + station.Share);
        }

        return steps.ToSolution(core.Geometry.UA ?? stations.Sum(station => station.UA * station.Share), stations);
    }

    /// <summary>The residual runs from -1 with no duty to 1 at a temperature cross.</summary>
    private (double Residual, (double Duty, double Length)) Try(double duty)
    {
        double length = LengthFor(duty);
        return (1 - (2 / (1 + length)), (duty, length));
    }

    /// <summary>The length that a duty needs, as a share of the core's.</summary>
    private double LengthFor(double duty)
    {
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        if (!(steps.MoveTo(duty).Pinch > 0))
        {
            return double.PositiveInfinity;
        }

        double length = 0;
        for (int i = 0; i < stations.Length; i++)
        {
            double mean = Means.Logarithmic(steps.Difference(i), steps.Difference(i + 1));
            double hot = (steps.Hot[i] + steps.Hot[i + 1]) / 2, cold = (steps.Cold[i] + steps.Cold[i + 1]) / 2;
            stations[i].Solve(hot, cold, _ => (mean, Tolerances.WallSlack * Tolerances.Fine));
            length += stations[i].Share = duty / stations.Length / (stations[i].UA * mean);
        }

        return length;
    }
}
