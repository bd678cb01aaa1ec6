namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>A core of any flow pattern, solved on one <see cref="CoreMesh"/> with the properties of each point.</summary>
/// <remarks>
/// The unknowns are the heat rates at the points. Each stream's enthalpy is their integral, so energy always balances. A Newton step
/// mends the heat balances with the films as they are; the films, the walls' temperatures and a real gas's pressures then follow, and
/// Anderson mixing brings all of them to rest together.
/// </remarks>
internal sealed class Collocation
{
    // The RMS of a step, in which heat rates count relative to their own RMS.
    private const double Tolerance = 2e-8, RoughTolerance = 1e-5;

    // After a longer step than this, the linear balances are made afresh.
    private const double LongStep = 0.03;
    private const int MostSteps = 100;

    // The duty depends only weakly on the walls' temperatures, so they count for less.
    private const double WallWeight = 0.3;

    // Where the wall conducts, the heat rates have thin layers at the ends. They carry little heat, so their roughness counts squared
    // and over this factor. It is empirical, and the tests hold the result to Kroeger's closed form.
    private const double ConductionErrorFactor = 100;

    // To weigh the unknowns of a wet surface against the heat: water's latent heat in J/kg, and a large b of a WetSpot.
    private const double LatentHeat = 2.5e6, EnhancementScale = 30;

    private readonly CoreSystem system;
    private readonly StreamSweep hot, cold;
    private readonly Condensation? wet;
    private readonly HeatRates rates, change;

    // The unknowns, one field after another, in their own units. A field that the core does not need is empty.
    private readonly Field[] fields;
    private readonly double[] state, next, scale;
    private readonly Anderson mixing;
    private Core core;

    private Collocation(Core core, Shape shape)
    {
        (CoreMesh mesh, bool conducts, bool hasWalls, bool isWet, bool hotThrottles, bool coldThrottles) = shape;
        (this.core, Mesh, system) = (core, mesh, new CoreSystem(mesh, conducts));
        Stations = [.. Enumerable.Range(0, mesh.Size).Select(_ => new Station(core))];
        wet = isWet ? new Condensation(core, mesh, Stations) : null;
        (hot, cold) = (new StreamSweep(core, true, mesh, Stations) { Wet = wet }, new StreamSweep(core, false, mesh, Stations));
        (rates, change) = (new HeatRates(mesh.Size), new HeatRates(mesh.Size));
        ReadOnlySpan<bool> isNeeded = [true, conducts, hasWalls, hasWalls, hotThrottles, coldThrottles, isWet, isWet];
        fields = new Field[isNeeded.Length];
        int length = 0;
        for (int i = 0; i < fields.Length; i++)
        {
            fields[i] = new Field(length, isNeeded[i] ? mesh.Size : 0);
            length += fields[i].Length;
        }

        (state, next, scale, mixing) = (new double[length], new double[length], new double[length], new Anderson(length, depth: 5));
    }

    private enum Unknown
    {
        HotRate,
        ColdRate,
        HotWall,
        ColdWall,
        HotDrop,
        ColdDrop,
        Condensate,
        Enhancement,
    }

    public CoreMesh Mesh { get; }

    public Station[] Stations { get; }

    /// <summary>In W.</summary>
    public double Duty { get; private set; }

    /// <summary>In W/K.</summary>
    public double UA { get; private set; }

    public Condensate Condensate { get; private set; }

    /// <summary>The solution that it started from.</summary>
    public Collocation? Coarser { get; private set; }

    /// <summary>Its part in a blend of meshes.</summary>
    public double Weight { get; set; }

    /// <summary>Solves a core that passes heat, or gives null if the iteration does not come to rest.</summary>
    /// <param name="core">The core.</param>
    /// <param name="n">The number of points along each stream.</param>
    /// <param name="start">A solution on another mesh, to start from.</param>
    /// <exception cref="SurfaceException">A model or a fluid has no value.</exception>
    public static Collocation? TrySolve(Core core, int n, Collocation? start)
    {
        Collocation solution = core.Take(Shape.Of(core, n), static (core, shape) => new Collocation(core, shape));
        solution.Reset(core, start);
        if (start is null)
        {
            solution.StartUniform();
        }
        else
        {
            solution.Mesh.Interpolate(start.Mesh, start.state, solution.state);
        }

        return solution.Iterate() ? solution : null;
    }

    /// <summary>Estimates the errors that the mesh leaves, from how rough the coefficients of the balances are on it.</summary>
    public (double Duty, double Drop) EstimateErrors()
    {
        // With constant properties each temperature is linear in the heat exchanged, and Finish has corrected the duty for that part.
        Capacities mean = MeanCapacities();
        (double[] conductance, double[] curvature) = (change.Hot, change.Cold);
        for (int point = 0; point < Mesh.Size; point++)
        {
            conductance[point] = Stations[point].UA;
            curvature[point] = hot.Field.Temperature[point] + (hot.Exchanged[point] / mean.Hot)
                - (cold.Field.Temperature[point] - (cold.Exchanged[point] / mean.Cold));
        }

        double duty = (Mesh.Unresolved(conductance) / UA) + (Mesh.Unresolved(curvature) / TemperatureScale);
        if (core.Conduction is not null)
        {
            double rough = (Mesh.Unresolved(rates.Hot) + Mesh.Unresolved(rates.Cold)) / RateScale();
            duty += rough * rough / ConductionErrorFactor;
        }

        duty += wet?.Error(Of(Unknown.Condensate, state), RateScale() / LatentHeat) ?? 0;
        return (duty, hot.FrictionError() + cold.FrictionError());
    }

    /// <summary>The least difference between the streams inside a counterflow or parallel core; infinite if it must be at an end.</summary>
    public double InnerPinch(AxialFlow flow)
    {
        double[] difference = change.Hot;
        (bool widens, bool narrows, int least) = (false, false, 0);
        for (int point = 0; point < Mesh.Size; point++)
        {
            difference[point] = hot.Field.Temperature[point] - cold.Field.Temperature[point];
            least = difference[point] < difference[least] ? point : least;
            double ratio = hot.Field.InverseCapacity[point] / cold.Field.InverseCapacity[point];
            (widens, narrows) = (widens || ratio < 1, narrows || ratio > 1);
        }

        bool mayTurn = (widens && narrows && !flow.IsParallel) || core.Conduction is not null || core.Throttles;
        return mayTurn ? Mesh.Basis.LeastNear(least, difference) : double.PositiveInfinity;
    }

    // Throttling alone can drive some heat between equal inlets.
    private double TemperatureScale => core.InletDifference + (core.Throttles ? 1 : 0);

    private Span<double> Of(Unknown unknown, double[] values) => values.AsSpan(fields[(int)unknown].Start, fields[(int)unknown].Length);

    private void Reset(Core rated, Collocation? coarser)
    {
        (core, Coarser, UA, Weight) = (rated, coarser, 0, 0);
        for (int point = 0; point < Mesh.Size; point++)
        {
            Station station = Stations[point].Reset(core);
            (station.Share, station.Position) = (Mesh.Shares[point % Mesh.PassSize], Mesh.Positions[point]);
        }

        system.Conduct(core.Conduction);
        wet?.Reset(core);
        hot.Reset(core);
        cold.Reset(core);
        Array.Clear(state);
    }

    /// <summary>Starts from the core that has constant properties.</summary>
    private void StartUniform()
    {
        double hotIn = core.Hot.Inflow.Temperature, coldIn = core.Cold.Inflow.Temperature;
        Station sample = Stations[0];
        sample.Solve(double.Lerp(hotIn, coldIn, 0.25), double.Lerp(coldIn, hotIn, 0.25), static _ => (0, 1));
        HeatRates uniform = system.SolveUniform(core.Capacities, sample.ResistanceOf(true), sample.ResistanceOf(false));
        VectorMath.AddScaled(Of(Unknown.HotRate, state), core.InletDifference, uniform.Hot);
        VectorMath.AddScaled(Of(Unknown.ColdRate, state), core.InletDifference, uniform.Cold);
        if (core.Geometry.UA is null)
        {
            VectorMath.AddScaled(Of(Unknown.HotWall, state), sample.Hot.WallMinusBulkFor(-core.InletDifference), uniform.Hot);
            VectorMath.AddScaled(Of(Unknown.ColdWall, state), sample.Cold.WallMinusBulkFor(core.InletDifference), uniform.Cold);
        }
    }

    private bool Iterate()
    {
        FindScales();
        (double lastSize, double damping) = (double.PositiveInfinity, 1);
        for (int step = 0; step < MostSteps; step++)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            Sweep(refactors: lastSize > LongStep || step % 10 == 0 || (wet is not null && step > 10));
            for (int i = 0; i < next.Length; i++)
            {
                next[i] = (next[i] - state[i]) / scale[i];
            }

            double size = Math.Sqrt(VectorMath.Dot(next, next) / Mesh.Size);
            if (!(size > (core.IsRough ? RoughTolerance : Tolerance)))
            {
                return size >= 0 && Finish();
            }

            if (size > 1.5 * lastSize || step % 10 == 0)
            {
                mixing.Restart();
                damping = size > lastSize ? Math.Max(0.2, damping * 0.7) : damping;
            }

            for (int i = 0; i < next.Length; i++)
            {
                (state[i], next[i]) = (state[i] / scale[i], next[i] * damping);
            }

            mixing.Advance(state, next);
            for (int i = 0; i < next.Length; i++)
            {
                state[i] *= scale[i];
            }

            lastSize = size;
        }

        return false;
    }

    /// <summary>Finds the films that belong to the state, and from them the next state.</summary>
    private void Sweep(bool refactors)
    {
        Of(Unknown.HotRate, state).CopyTo(rates.Hot);
        Of(core.Conduction is null ? Unknown.HotRate : Unknown.ColdRate, state).CopyTo(rates.Cold);
        hot.MoveTo(rates.Hot, Of(Unknown.HotWall, state), Of(Unknown.HotDrop, state), Of(Unknown.Condensate, state));
        cold.MoveTo(rates.Cold, Of(Unknown.ColdWall, state), Of(Unknown.ColdDrop, state));
        for (int point = 0; point < Mesh.Size; point++)
        {
            Stations[point].FitWalls();
            hot.Field.Resistance[point] = Stations[point].ResistanceOf(isHot: true);
            cold.Field.Resistance[point] = Stations[point].ResistanceOf(isHot: false);
        }

        if (wet is null)
        {
            system.AllowForDepth(hot.Field, cold.Field);
        }
        else
        {
            wet.Linearise(system, hot.Field, cold.Field, rates, Of(Unknown.Condensate, state), Of(Unknown.Enhancement, state), refactors);
        }

        if (refactors)
        {
            system.Factor(wet?.Field ?? hot.Field, cold.Field);
        }

        system.Solve(wet?.Field ?? hot.Field, cold.Field, rates, change);
        VectorMath.AddScaled(rates.Hot, 1, change.Hot);
        VectorMath.AddScaled(rates.Cold, 1, change.Cold);
        rates.Hot.CopyTo(Of(Unknown.HotRate, next));
        rates.Cold.AsSpan(0, fields[(int)Unknown.ColdRate].Length).CopyTo(Of(Unknown.ColdRate, next));
        Of(Unknown.Condensate, state).CopyTo(Of(Unknown.Condensate, next));
        wet?.Advance(hot.Field, cold.Field, rates, change, Of(Unknown.Condensate, next), Of(Unknown.Enhancement, next));
        hot.FindWalls(wet is null ? rates.Hot : wet.Sensible, Of(Unknown.HotWall, next));
        cold.FindWalls(rates.Cold, Of(Unknown.ColdWall, next));
        if (core.Hot.Throttles)
        {
            hot.FindDrop(rates.Hot, Of(Unknown.HotDrop, next));
        }

        if (core.Cold.Throttles)
        {
            cold.FindDrop(rates.Cold, Of(Unknown.ColdDrop, next));
        }
    }

    private void FindScales()
    {
        Of(Unknown.HotRate, state).CopyTo(rates.Hot);
        scale.AsSpan(0, fields[(int)Unknown.HotWall].Start).Fill(RateScale());
        Of(Unknown.HotWall, scale).Fill(TemperatureScale / WallWeight);
        Of(Unknown.ColdWall, scale).Fill(TemperatureScale / WallWeight);
        Of(Unknown.HotDrop, scale).Fill(core.Hot.Inflow.Fluid.Pressure);
        Of(Unknown.ColdDrop, scale).Fill(core.Cold.Inflow.Fluid.Pressure);
        Of(Unknown.Condensate, scale).Fill(RateScale() / LatentHeat);
        Of(Unknown.Enhancement, scale).Fill(EnhancementScale);
    }

    /// <summary>The RMS of the heat rates, but no less than rounding in the temperatures lets them be known to.</summary>
    private double RateScale()
    {
        double cMin = 1 / Math.Max(hot.Field.InverseCapacity[0], cold.Field.InverseCapacity[0]);
        double rms = Math.Sqrt(VectorMath.Dot(rates.Hot, rates.Hot) / Mesh.Size);
        double perKelvin = core.InletDifference > 0 ? rms / core.InletDifference : cMin;
        return perKelvin * (TemperatureScale + (1e-4 * core.Hot.Inflow.Temperature));
    }

    /// <summary>Takes out the error that the mesh has with constant properties, so that such a core is exact on any mesh.</summary>
    private bool Finish()
    {
        (Duty, Condensate) = (Mesh.Mean(rates.Hot), wet?.Total(Of(Unknown.Condensate, state)) ?? default);
        foreach (Station station in Stations)
        {
            UA += station.Share * station.UA;
        }

        UA = core.Geometry.UA ?? UA;
        if (core.Conduction is null)
        {
            Capacities mean = MeanCapacities();
            double exact = core.Pattern.EffectivenessAt(mean.NtuOf(UA), mean) * mean.Cmin;
            double factor = exact / Mesh.Mean(system.SolveUniform(mean, 1 / UA, 0).Hot);
            (Duty, Condensate) = (Duty * factor, Condensate.Times(factor));
        }

        return double.IsFinite(Duty);
    }

    private Capacities MeanCapacities() => new(1 / Mesh.Mean(hot.Field.InverseCapacity), 1 / Mesh.Mean(cold.Field.InverseCapacity));

    private readonly record struct Field(int Start, int Length);

    /// <summary>All that decides which arrays it has.</summary>
    private readonly record struct Shape(CoreMesh Mesh, bool Conducts, bool HasWalls, bool IsWet, bool HotThrottles, bool ColdThrottles)
    {
        public static Shape Of(Core c, int n) =>
            new(c.Pattern.MeshOf(n), c.Conduction is not null, c.Geometry.UA is null, c.CanCondense, c.Hot.Throttles, c.Cold.Throttles);
    }
}
