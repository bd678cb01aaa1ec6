namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>
/// The linear heat balances of a whole core. Each pass is solved by itself, for its own misfit and for a change of either of its inlets.
/// A small system in the passes' duties then joins them.
/// </summary>
internal sealed class CoreSystem
{
    private readonly CoreMesh mesh;
    private readonly PassSystem[] passes;
    private readonly double[] surplus;

    // How the heat rates answer to one watt that the hot stream, or the cold, has exchanged in earlier passes.
    private readonly HeatRates? byHotInlet, byColdInlet;
    private readonly SquareMatrix? chain, alongWall;

    // What SolveUniform works with.
    private (StreamField Hot, StreamField Cold, HeatRates None, HeatRates Rates)? uniform;

    /// <param name="mesh">The mesh.</param>
    /// <param name="conducts">Whether the wall conducts along the flow. If so, call <see cref="Conduct"/> next.</param>
    public CoreSystem(CoreMesh mesh, bool conducts)
    {
        (this.mesh, alongWall) = (mesh, conducts ? new SquareMatrix(mesh.PassSize) : null);
        passes = new PassSystem[mesh.Passes];
        for (int pass = 0; pass < passes.Length; pass++)
        {
            passes[pass] = new PassSystem(mesh, pass, alongWall);
        }

        surplus = new double[mesh.Size];
        if (passes.Length > 1)
        {
            (byHotInlet, byColdInlet, chain) = (new HeatRates(mesh.Size), new HeatRates(mesh.Size), new SquareMatrix(passes.Length));
        }
    }

    /// <summary>Sets the conduction along the wall. Null does nothing.</summary>
    public void Conduct(WallConduction? conduction)
    {
        if (conduction is { } along)
        {
            alongWall!.Clear();
            mesh.AddConduction(alongWall, along);
        }
    }

    /// <summary>The heat rates with constant properties, for each kelvin between the inlets. The next call overwrites them.</summary>
    /// <param name="capacities">The streams'.</param>
    /// <param name="hotResistance">From the hot stream to the middle of the wall, in K/W.</param>
    /// <param name="coldResistance">From there to the cold stream.</param>
    public HeatRates SolveUniform(Capacities capacities, double hotResistance, double coldResistance)
    {
        (StreamField hot, StreamField cold, HeatRates none, HeatRates rates) =
            uniform ??= (new(mesh.Size), new(mesh.Size), new(mesh.Size), new(mesh.Size));
        hot.Fill(1, capacities.Hot, hotResistance);
        cold.Fill(0, capacities.Cold, coldResistance);
        AllowForDepth(hot, cold);
        Factor(hot, cold);
        Solve(hot, cold, none, rates);
        return rates;
    }

    /// <summary>
    /// A stream that crosses a row closes on the wall exponentially, so its mean over the row is nearer to its outlet than the state
    /// halfway through its heat, which the mesh has. That is made up exactly by a little more resistance.
    /// </summary>
    public void AllowForDepth(StreamField hot, StreamField cold)
    {
        for (int point = 0; point < mesh.Size; point++)
        {
            double ofHot = mesh.DepthAt(point, isHot: true), depth = ofHot + mesh.DepthAt(point, isHot: false);
            if (depth == 0)
            {
                return;
            }

            StreamField crossing = ofHot > 0 ? hot : cold;
            double perWatt = depth * crossing.InverseCapacity[point];
            crossing.Resistance[point] += perWatt * (Means.PlaceOfMean(perWatt / (hot.Resistance[point] + cold.Resistance[point])) - 0.5);
        }
    }

    public void Factor(StreamField hot, StreamField cold)
    {
        foreach (PassSystem pass in passes)
        {
            pass.Factor(hot, cold);
        }

        if (chain is null)
        {
            return;
        }

        for (int point = 0; point < mesh.Size; point++)
        {
            (byHotInlet!.Hot[point], byHotInlet.Cold[point]) = (-hot.InverseCapacity[point], 0);
            (byColdInlet!.Hot[point], byColdInlet.Cold[point]) = (0, cold.InverseCapacity[point]);
        }

        foreach (HeatRates answer in (ReadOnlySpan<HeatRates>)[byHotInlet!, byColdInlet!])
        {
            Array.Clear(surplus);
            SolveEachPass(answer);
        }

        for (int pass = 0; pass < passes.Length; pass++)
        {
            double byHot = DutyOf(pass, byHotInlet!), byCold = DutyOf(pass, byColdInlet!);
            for (int other = 0; other < passes.Length; other++)
            {
                chain[pass, other] = other == pass ? 1 : -(Precedes(other, pass, true) * byHot) - (Precedes(other, pass, false) * byCold);
            }
        }

        chain.Factor();
    }

    /// <summary>Takes one Newton step with the latest factors.</summary>
    /// <param name="hot">The hot stream, as the rates leave it.</param>
    /// <param name="cold">The cold one.</param>
    /// <param name="rates">The heat rates so far.</param>
    /// <param name="change">Receives their change.</param>
    public void Solve(StreamField hot, StreamField cold, HeatRates rates, HeatRates change)
    {
        for (int point = 0; point < mesh.Size; point++)
        {
            change.Hot[point] = hot.Temperature[point] - (hot.Resistance[point] * rates.Hot[point]);
            change.Cold[point] = cold.Temperature[point] + (cold.Resistance[point] * rates.Cold[point]);
            surplus[point] = rates.Hot[point] - rates.Cold[point];
        }

        SolveEachPass(change);
        if (chain is not null)
        {
            JoinPasses(change);
        }
    }

    private void SolveEachPass(HeatRates walls)
    {
        for (int pass = 0; pass < passes.Length; pass++)
        {
            passes[pass].Solve(mesh.In(pass, walls.Hot), mesh.In(pass, walls.Cold), mesh.In(pass, surplus));
        }
    }

    private void JoinPasses(HeatRates change)
    {
        Span<double> duties = stackalloc double[passes.Length];
        for (int pass = 0; pass < passes.Length; pass++)
        {
            duties[pass] = DutyOf(pass, change);
        }

        chain!.Solve(duties);
        for (int pass = 0; pass < passes.Length; pass++)
        {
            (double hotBefore, double coldBefore) = (0, 0);
            for (int other = 0; other < passes.Length; other++)
            {
                hotBefore += Precedes(other, pass, true) * duties[other];
                coldBefore += Precedes(other, pass, false) * duties[other];
            }

            Add(pass, change, hotBefore, byHotInlet!);
            Add(pass, change, coldBefore, byColdInlet!);
        }
    }

    private void Add(int pass, HeatRates sum, double multiple, HeatRates rates)
    {
        VectorMath.AddScaled(mesh.In(pass, sum.Hot), multiple, mesh.In(pass, rates.Hot));
        VectorMath.AddScaled(mesh.In(pass, sum.Cold), multiple, mesh.In(pass, rates.Cold));
    }

    private double DutyOf(int pass, HeatRates rates) => VectorMath.Dot(mesh.Shares, mesh.In(pass, rates.Hot));

    /// <summary>1 if a stream meets one pass before another, else 0.</summary>
    private int Precedes(int one, int other, bool isHot) => mesh.Precedes(one, other, isHot) ? 1 : 0;
}
