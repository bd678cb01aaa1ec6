using static HxPlugins.Hosting.Thermal.Moisture.Psychrometrics;

namespace HxPlugins.Hosting.Thermal.Moisture;

/// <summary>The balances of energy and water over the whole of a stream of air that is cooled below its dew point.</summary>
/// <param name="air">The stream.</param>
/// <param name="coldest">The other stream's inlet temperature.</param>
internal readonly struct WetOutlet(Side air, double coldest)
{
    private double Pressure => air.Inflow.Fluid.Pressure;

    private double InletRatio => air.HumidityRatio!.Value;

    /// <summary>The heat in W that it gives if it leaves saturated at the other's inlet temperature, as does its condensate.</summary>
    public double GreatestDuty => Lost(coldest, SaturatedRatio(coldest, Pressure)) - (MostCondensate * LiquidEnthalpy(coldest));

    /// <summary>The share of that which is latent.</summary>
    public double GreatestLatentShare => MostCondensate * VapourEnthalpy(coldest) / GreatestDuty;

    private double MostCondensate => air.DryFlow * (InletRatio - SaturatedRatio(coldest, Pressure));

    /// <summary>Finds the outlets of a solution in which only the duty and the condensate are right so far.</summary>
    public CoreSolution Settle(Core core, CoreSolution solution)
    {
        Inflow inflow = air.Inflow, cold = core.Cold.Inflow;
        if (!(solution.Duty > 0))
        {
            return solution;
        }

        // A mesh may overshoot where the air reaches its limit.
        Condensate water = solution.Condensate.Flow > MostCondensate
            ? solution.Condensate.Times(MostCondensate / solution.Condensate.Flow)
            : solution.Condensate;
        double ratio = InletRatio - (water.Flow / air.DryFlow), duty = Math.Min(solution.Duty, Lost(coldest, ratio) - water.Enthalpy);

        // Lanes that are each saturated mix into a fog, whose drops count as condensate.
        var search = new Root(coldest, inflow.Temperature + 1)
        {
            Guess = solution.HotOut,
            Slope = inflow.Capacity(inflow.Temperature),
            Tolerance = 1e-11 * duty,
        };
        (double outlet, double fog) = search.FindOrEnd(
            "the air's outlet temperature",
            (Air: this, Ratio: ratio, Heat: duty + water.Enthalpy),
            static (given, t) => given.Air.Misfit(t, given.Ratio, given.Heat));
        water = water.Plus(1, new Condensate(fog, fog * LiquidEnthalpy(outlet), 0));
        if (water.Flow == 0)
        {
            return solution;
        }

        // The latent heat leaves the air at its dew point.
        double capacity = solution.Capacities.Cold, coldOut = cold.After(duty, inflow.Temperature, ref capacity);
        ratio = InletRatio - (water.Flow / air.DryFlow);
        double sensible = Math.Min(duty, SensibleHeat(outlet, ratio)), dewPoint = DewPoint((InletRatio + ratio) / 2, Pressure);
        double ofAir = (sensible / Means.Logarithmic(inflow.Temperature, outlet)) + ((duty - sensible) / dewPoint);
        double cooling = inflow.Temperature - outlet;
        return solution with
        {
            Duty = duty,
            Condensate = water,
            HotOut = outlet,
            ColdOut = coldOut,
            Capacities = new Capacities(cooling > 1e-9 ? duty / cooling : inflow.Capacity(outlet), capacity),
            HeatEntropy = Math.Max(0, cold.EntropyGain(duty, coldOut) - ofAir),
        };
    }

    /// <summary>ma cp(W) (t_in - t), in W.</summary>
    public double SensibleHeat(double t, double ratio) =>
        (air.Inflow.Capacity(t) - (air.DryFlow * (InletRatio - ratio) * VapourCp)) * (air.Inflow.Temperature - t);

    /// <summary>The heat that is not accounted for if air of some W leaves at t, with what it cannot hold there as fog.</summary>
    private (double Heat, (double Outlet, double Fog)) Misfit(double t, double ratio, double heat)
    {
        double held = Math.Min(ratio, SaturatedRatio(t, Pressure)), fog = air.DryFlow * (ratio - held);
        return (heat + (fog * LiquidEnthalpy(t)) - Lost(t, held), (t, fog));
    }

    /// <summary>The enthalpy in W that the stream has lost on its way to a state.</summary>
    private double Lost(double t, double ratio) =>
        (air.Inflow.Capacity(t) * (air.Inflow.Temperature - t)) + (air.DryFlow * (InletRatio - ratio) * VapourEnthalpy(t));
}
