namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>One stream as it enters. Its temperature further on follows from its enthalpy.</summary>
internal sealed class Inflow
{
    /// <summary>Over a smaller change in K, rounding spoils a difference of enthalpies, and cp serves instead.</summary>
    public const double SmallChange = 1e-3;

    // The ratio of highest to lowest cp beyond which one mean value will not do.
    private const double SteadyCp = 1.3;

    // A drop that leaves no pressure is still worked out for a liquid, at this share of the inlet's.
    private const double LeastPressure = 1e-3;

    /// <exception cref="SurfaceException">The fluid has no properties at the inlet.</exception>
    public Inflow(CheckedFluid fluid, double massFlow, double temperature)
    {
        Fluid = fluid;
        MassFlow = massFlow;
        Temperature = temperature;
        Properties = fluid.At(temperature);
        Enthalpy = fluid.Enthalpy(temperature);
        Supercritical = Thermal.Supercritical.Of(fluid);
        FluidLaws.Check(fluid, temperature);
    }

    public CheckedFluid Fluid { get; }

    public double MassFlow { get; }

    public double Temperature { get; }

    public FluidProperties Properties { get; }

    public double Enthalpy { get; }

    /// <summary>At the inlet's pressure, which serves the whole side.</summary>
    public Supercritical? Supercritical { get; }

    /// <summary>The fluid after it has lost some pressure.</summary>
    public CheckedFluid Lowered(double drop) => Fluid with { Pressure = Math.Max(Fluid.Pressure - drop, LeastPressure * Fluid.Pressure) };

    /// <summary>The mean cp between the inlet and another temperature.</summary>
    public double MeanCp(double outlet)
    {
        double change = outlet - Temperature;
        double mean = Math.Abs(change) < SmallChange ? Properties.SpecificHeat : (Fluid.Enthalpy(outlet) - Enthalpy) / change;
        if (!(mean > 0))
        {
            throw new SurfaceException($"the enthalpy of the fluid {Fluid.Fluid.Description.Id} does not rise with temperature");
        }

        return mean;
    }

    /// <summary>The capacity rate in W/K between the inlet and another temperature.</summary>
    public double Capacity(double outlet) => MassFlow * MeanCp(outlet);

    /// <summary>The temperature after exchanging some heat with a stream that enters at <paramref name="limit"/>.</summary>
    /// <param name="heat">In W, positive whichever way it goes.</param>
    /// <param name="limit">In K.</param>
    /// <param name="capacity">An estimate of the capacity rate so far, which is then corrected.</param>
    public double After(double heat, double limit, ref double capacity)
    {
        if (heat == 0)
        {
            return Temperature;
        }

        double span = Math.Abs(limit - Temperature), sign = Math.Sign(limit - Temperature), change = heat / capacity;
        double tolerance = (1e-12 * heat) + (1e-15 * capacity * Temperature);

        // Where cp is constant the estimate is exact, and there is nothing to solve.
        capacity = Capacity(Temperature + (sign * Math.Min(change, span)));
        if (change > span || Math.Abs((capacity * change) - heat) > tolerance)
        {
            (change, capacity) = Solve(heat, sign, span, capacity, tolerance);
        }

        return change == span ? limit : Temperature + (sign * change);
    }

    /// <summary>The temperature after gaining some heat in W and losing some pressure, which may be beyond that of either inlet.</summary>
    public double OutletAfter(double heat, double drop, double guess)
    {
        double cp = Properties.SpecificHeat;
        var search = new Root(1, 1e4) { Guess = guess, Slope = cp, Tolerance = 1e-10 * cp };
        return Lowered(drop).TemperatureAt(Enthalpy + (heat / MassFlow), search);
    }

    /// <summary>How far the true temperature after gaining some heat lies above one that a constant capacity rate gave.</summary>
    public double Curvature(double temperature, double heat, double capacity) =>
        (heat - (MassFlow * (Fluid.Enthalpy(temperature) - Enthalpy))) / capacity;

    /// <summary>
    /// The entropy in W/K that some heat brings at the inlet's pressure: the integral of dh / T. That is the heat over the log-mean
    /// temperature, and by parts a small integral over the curvature of h.
    /// </summary>
    public double EntropyGain(double heat, double outlet)
    {
        GaussBasis rule = GaussBasis.Of(6);
        double change = outlet - Temperature, sum = 0;
        for (int i = 0; i < rule.Count && Math.Abs(change) > SmallChange; i++)
        {
            double t = Temperature + (rule.Points[i] * change);
            sum -= rule.Weights[i] * Curvature(t, rule.Points[i] * heat, 1) / (t * t);
        }

        return (heat / Means.Logarithmic(Temperature, outlet)) + (sum * change);
    }

    /// <summary>Whether cp varies too much on the way to an outlet for one mean value to stand for it.</summary>
    public bool CpVaries(double outlet)
    {
        double mean = MeanCp(outlet), middle = Fluid.At((Temperature + outlet) / 2).SpecificHeat;
        double first = Properties.SpecificHeat, last = Fluid.At(outlet).SpecificHeat;
        return Math.Max(Math.Max(first, last), Math.Max(mean, middle)) > SteadyCp * Math.Min(Math.Min(first, last), Math.Min(mean, middle));
    }

    /// <summary>Whether saturation at the inlet's pressure lies between the inlet and another temperature.</summary>
    public bool MeetsSaturation(double temperature) =>
        (Fluid.PhaseAt(Temperature), Fluid.PhaseAt(temperature)) is (Phase.Liquid, Phase.Gas) or (Phase.Gas, Phase.Liquid);

    /// <summary>Whether it boils or condenses as it exchanges some heat with a stream that enters at <paramref name="limit"/>.</summary>
    public bool ChangesPhase(double heat, double limit)
    {
        // A stream that is left wet stays at its boiling point, so the phase is asked for just beyond.
        double capacity = Capacity(Temperature);
        return MeetsSaturation(After(heat, limit, ref capacity) + Math.CopySign(SmallChange, limit - Temperature));
    }

    private (double Change, double Capacity) Solve(double heat, double sign, double span, double estimate, double tolerance)
    {
        var search = new Root(0, span) { Guess = heat / estimate, Slope = estimate, Tolerance = tolerance };
        return search.FindOrEnd("an outlet temperature", (Stream: this, Heat: heat, Sign: sign), static (given, change) =>
        {
            double capacity = given.Stream.Capacity(given.Stream.Temperature + (given.Sign * change));
            return ((capacity * change) - given.Heat, (change, capacity));
        });
    }
}
