using static HxPlugins.Hosting.Thermal.Moisture.Psychrometrics;

namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>The part of a <see cref="Collocation"/> that follows the water, where the hotter stream is air that may condense.</summary>
/// <remarks>
/// Each point has two more unknowns: its condensate m, and the b of its <see cref="WetSpot"/>. W is the integral of m, as enthalpy is of
/// the heat. Where a surface is wet, its heat depends on the air's enthalpy alone. So the heat is mended first, with the air as a dry
/// stream whose cp and h are b times as large, and then the water.
/// </remarks>
internal sealed class Condensation
{
    // A dry point counts as this wet in the water's balances, which keeps them solvable.
    private const double LeastFraction = 1e-9;

    private readonly CoreMesh mesh;
    private readonly Station[] stations;
    private readonly CoreSystem system;

    // The water's balances have the form of the heat's, against a stream that is nothing.
    private readonly StreamField water, none;
    private readonly HeatRates noRates, change;
    private readonly double[] lost, work, sensible, drained, transfer;

    // In K/W: from the fins' root to their mean, and from that mean to the middle of the wall.
    private readonly double[] toMean, toWall;
    private Side side;
    private double inletRatio, dryFlow, pressure, coldest;

    public Condensation(Core core, CoreMesh mesh, Station[] stations)
    {
        (side, this.mesh, this.stations, int n) = (core.Hot, mesh, stations, mesh.Size);
        (system, Field, water, none) = (new CoreSystem(mesh, conducts: false), new(n), new(n), new(n));
        (noRates, change) = (new HeatRates(n), new HeatRates(n));
        (lost, work, sensible, drained) = (new double[n], new double[n], new double[n], new double[n]);
        (transfer, toMean, toWall) = (new double[n], new double[n], new double[n]);
    }

    /// <summary>The dry stream that stands for the air in the heat balances.</summary>
    public StreamField Field { get; }

    /// <summary>The part of each point's heat that is not latent.</summary>
    public ReadOnlySpan<double> Sensible => sensible;

    public void Reset(Core core)
    {
        (side, coldest) = (core.Hot, core.Cold.Inflow.Temperature);
        (inletRatio, dryFlow, pressure) = (side.HumidityRatio!.Value, side.DryFlow, side.Inflow.Fluid.Pressure);
        water.Fill(0, dryFlow, 0);
        Array.Fill(drained, LiquidEnthalpy(coldest));
    }

    /// <summary>Finds the heat that air of the inlet's W would have lost, to be at the temperature of the true air at each point.</summary>
    /// <param name="rates">The heat that the wall takes.</param>
    /// <param name="condensate">m.</param>
    /// <param name="air">Its temperatures so far.</param>
    /// <param name="exchanged">Receives that heat.</param>
    public void Follow(ReadOnlySpan<double> rates, Span<double> condensate, ReadOnlySpan<double> air, Span<double> exchanged)
    {
        for (int point = 0; point < mesh.Size; point++)
        {
            work[point] = rates[point] + (condensate[point] * drained[point]);
        }

        mesh.Accumulate(isHot: true, work, exchanged);
        mesh.Accumulate(isHot: true, condensate, lost);
        for (int point = 0; point < mesh.Size; point++)
        {
            exchanged[point] -= lost[point] * VapourEnthalpy(air[point]);
        }
    }

    /// <summary>The air's properties at a point, and the share of the inlet's mass flow that is left there.</summary>
    public (FluidProperties Bulk, double Flow) Dried(int point, in FluidProperties atInletRatio)
    {
        double ratio = Math.Max(0, inletRatio - (lost[point] / dryFlow));
        return (MoistAir.WithRatio(atInletRatio, inletRatio, ratio), (1 + ratio) / (1 + inletRatio));
    }

    /// <summary>Sets <see cref="Field"/>, so that a step of the heat balances mends what each point misses.</summary>
    /// <param name="heat">The heat balances.</param>
    /// <param name="air">The true air, with the resistances of a dry surface.</param>
    /// <param name="cold">The other stream.</param>
    /// <param name="rates">The heat so far.</param>
    /// <param name="condensate">m so far.</param>
    /// <param name="enhancement">b so far.</param>
    /// <param name="refactors">Whether the linear balances are to be made afresh.</param>
    public void Linearise(
        CoreSystem heat, StreamField air, StreamField cold, HeatRates rates, ReadOnlySpan<double> condensate,
        ReadOnlySpan<double> enhancement, bool refactors)
    {
        SideGeometry geometry = side.Geometry!;
        for (int point = 0; point < mesh.Size; point++)
        {
            LocalFilm film = stations[point].Hot;
            double b = Math.Max(1, enhancement[point]), ofFilm = 1 / (film.H * geometry.Area), efficiency = film.SurfaceEfficiency;
            double toRoot = air.Resistance[point] - (ofFilm / efficiency);
            double surface = film.Temperature + film.WallMinusBulk;
            efficiency = b > 1 && efficiency < 1 ? geometry.SurfaceEfficiency(b * film.H, surface) : efficiency;
            toMean[point] = ((1 / efficiency) - 1) * ofFilm / b;
            toWall[point] = toRoot + toMean[point];
            Field.Resistance[point] = toWall[point] + (ofFilm / b);
            Field.InverseCapacity[point] = 1 / (dryFlow * Cp(air, point) * b);
        }

        heat.AllowForDepth(Field, cold);
        for (int point = 0; point < mesh.Size; point++)
        {
            (double q, double m, double cp) = (rates.Hot[point], condensate[point], Cp(air, point));
            double hA = stations[point].Hot.H * geometry.Area, b = Math.Max(1, enhancement[point]), beyondFilm = toWall[point];

            // In a row of tubes, the air's mean state lies this share of the core beyond that of the mesh.
            double further = (Field.Resistance[point] - (beyondFilm + (1 / (hA * b)))) / Field.InverseCapacity[point];
            double ratio = inletRatio - ((lost[point] + (further * m)) / dryFlow);
            double t = air.Temperature[point]
                - (further * (q - (m * (VapourEnthalpy(air.Temperature[point]) - drained[point]))) / (dryFlow * cp));
            double wall = cold.Temperature[point] + (cold.Resistance[point] * rates.Cold[point]), mean = wall + (q * beyondFilm);
            WetSpot spot = WetSpot.At(t, ratio, pressure, cp, mean - (q * toMean[point]), mean);
            (stations[point].Wet, stations[point].HumidityRatio) = (spot, inletRatio - (lost[point] / dryFlow));

            // The new b gives the better slopes.
            double wanted = hA / cp * spot.Drive, latent = wanted * spot.LatentHeat(t), slope = hA * spot.Enhancement;
            Field.InverseCapacity[point] = 1 / (dryFlow * cp * spot.Enhancement);
            Field.Resistance[point] = beyondFilm + (1 / slope) + (further * Field.InverseCapacity[point]);
            Field.Temperature[point] = wall + (q * Field.Resistance[point]) + (((hA * (t - mean)) + latent - q) / slope);

            (water.Temperature[point], transfer[point]) = (wanted - m, spot.Fraction * hA / cp);
            double toWater = (cp / (Math.Max(spot.Fraction, LeastFraction) * hA)) + (further / dryFlow);
            water.Resistance[point] = refactors ? toWater : water.Resistance[point];
            drained[point] = LiquidEnthalpy(spot.Temperature);
        }

        if (refactors)
        {
            system.Factor(water, none);
        }
    }

    /// <summary>Gives the next m and b, once the heat balances have taken a step.</summary>
    /// <param name="air">The true air.</param>
    /// <param name="cold">The other stream.</param>
    /// <param name="rates">The heat after that step.</param>
    /// <param name="step">The step.</param>
    /// <param name="condensate">Has m so far, and receives the next.</param>
    /// <param name="enhancement">Receives the next b.</param>
    public void Advance(
        StreamField air, StreamField cold, HeatRates rates, HeatRates step, Span<double> condensate, Span<double> enhancement)
    {
        // A surface that the step has warmed takes less water.
        mesh.Accumulate(isHot: false, step.Cold, work);
        for (int point = 0; point < mesh.Size; point++)
        {
            WetSpot spot = stations[point].Wet;
            double warming = (work[point] * cold.InverseCapacity[point]) + (step.Hot[point] * (toWall[point] + cold.Resistance[point]));
            water.Temperature[point] = (water.Temperature[point] - (transfer[point] * warming * spot.Slope)) * water.Resistance[point];
            enhancement[point] = spot.Enhancement;
        }

        system.Solve(water, none, noRates, change);
        for (int point = 0; point < mesh.Size; point++)
        {
            condensate[point] += change.Hot[point];
            sensible[point] = rates.Hot[point] - (condensate[point] * stations[point].Wet.LatentHeat(air.Temperature[point]));
        }
    }

    /// <summary>Estimates the relative error in the duty that the mesh leaves, beyond that of a dry core.</summary>
    /// <remarks>
    /// Without fins, the edge of the wet part is a kink, which costs about 0.03 / n^2 wherever it lies. The roughness of m rises and falls
    /// as that edge passes each point, and would make the result ripple, so it counts only where it is gross.
    /// </remarks>
    /// <param name="condensate">m.</param>
    /// <param name="scale">The m that would give the whole duty.</param>
    public double Error(Span<double> condensate, double scale)
    {
        const double OfKink = 0.03, RoundingFins = 0.08, Gross = 0.1;
        double bare = 1 - Means.SmoothStep((1 - stations[0].Hot.SurfaceEfficiency) / RoundingFins), n = mesh.Basis.Count;
        double mayBeWet = Means.SmoothStep(DewPoint(inletRatio, pressure) - coldest);
        return (mayBeWet * bare * OfKink / (n * Math.Sqrt(n * mesh.Size))) + (Gross * mesh.Unresolved(condensate) / scale);
    }

    /// <summary>What the whole core takes, given m.</summary>
    public Condensate Total(Span<double> condensate)
    {
        // Without fins a point is wet or dry, but it stands for a stretch that is wet in part, as far as the temperatures spread.
        (double deepest, double driest) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (Station station in stations)
        {
            (deepest, driest) = (Math.Max(deepest, station.Wet.Depth), Math.Min(driest, station.Wet.Depth));
        }

        double stretch = 2 * Math.Min((deepest - driest) / mesh.Basis.Count, Math.Min(deepest, -driest));
        Condensate total = default;
        for (int point = 0; point < mesh.Size; point++)
        {
            WetSpot spot = stations[point].Wet;
            bool isBare = stations[point].Hot.SurfaceEfficiency >= 1 && stretch > 0;
            double m = spot.Fraction > 0 ? Math.Max(0, condensate[point]) : 0;
            double fraction = isBare ? Math.Clamp(0.5 + (spot.Depth / stretch), 0, 1) : spot.Fraction;
            total = total.Plus(stations[point].Share, new Condensate(m, m * drained[point], fraction));
        }

        return total;
    }

    /// <summary>For each kg of dry air.</summary>
    private double Cp(StreamField air, int point) =>
        ((1 / air.InverseCapacity[point]) - (VapourCp * Math.Min(lost[point], inletRatio * dryFlow))) / dryFlow;
}
