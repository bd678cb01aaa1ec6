namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>Follows one stream over a mesh: from the heat that it has exchanged, to its state and its film at every point.</summary>
internal sealed class StreamSweep(Core core, bool isHot, CoreMesh mesh, Station[] stations)
{
    // A coarse mesh overshoots a steep change. Beyond this share of the inlet difference the properties are held as they are.
    private const double Overshoot = 0.05;

    // Throttling takes a stream outside the range of the inlets, by at most this share of its absolute temperature.
    private const double ThrottlingReach = 0.2;

    // A stream that loses more than this share of its pressure chokes, which the core equation then finds.
    private const double GreatestDrop = 0.8;

    // Where no heat passes at all, this spreads a given drop over the area.
    private const double LeastRate = 1e-100;

    private readonly double[] exchanged = new double[mesh.Size], enthalpy = new double[mesh.Size], work = new double[mesh.Size];
    private Side side = core.SideOf(isHot);
    private double coldest, hottest;

    public StreamField Field { get; } = new(mesh.Size);

    /// <summary>Null unless the stream is air that may lose water.</summary>
    public Condensation? Wet { get; init; }

    /// <summary>The heat in W that the stream has exchanged on its way to each point.</summary>
    public ReadOnlySpan<double> Exchanged => exchanged;

    /// <summary>Puts the stream at its inlet's state all through a core.</summary>
    public void Reset(Core rated)
    {
        side = rated.SideOf(isHot);
        double margin = Overshoot * rated.InletDifference, reach = rated.Throttles ? ThrottlingReach : 0;
        coldest = Math.Max(rated.Cold.Inflow.Temperature - margin, rated.Cold.Inflow.Temperature / 2) * (1 - reach);
        hottest = (rated.Hot.Inflow.Temperature + margin) * (1 + reach);
        Field.Fill(side.Inflow.Temperature, side.Inflow.Capacity(side.Inflow.Temperature), 0);
        Array.Fill(enthalpy, side.Inflow.Enthalpy);
    }

    /// <summary>Sets the stream's state and film at every point.</summary>
    /// <param name="rates">The heat that it exchanges.</param>
    /// <param name="walls">How far its wall is above its bulk, in K; empty if it has no wall of its own.</param>
    /// <param name="drop">The pressure that it has lost, in Pa; empty if that has no effect.</param>
    /// <param name="condensate">The water that it loses at each point, if it is <see cref="Wet"/>.</param>
    public void MoveTo(Span<double> rates, ReadOnlySpan<double> walls, ReadOnlySpan<double> drop, Span<double> condensate = default)
    {
        if (Wet is null)
        {
            mesh.Accumulate(isHot, rates, exchanged);
        }
        else
        {
            Wet.Follow(rates, condensate, Field.Temperature, exchanged);
        }

        Inflow inflow = side.Inflow;
        for (int point = 0; point < mesh.Size; point++)
        {
            CheckedFluid fluid = drop.IsEmpty ? inflow.Fluid : inflow.Lowered(Math.Min(drop[point], GreatestDrop * inflow.Fluid.Pressure));
            LocalFilm film = stations[point].FilmOf(isHot);
            MoveBulk(point, fluid, inflow.Enthalpy + ((isHot ? -exchanged[point] : exchanged[point]) / inflow.MassFlow), film);
            if (!walls.IsEmpty)
            {
                film.SetWall(Math.Clamp(walls[point], coldest - film.Temperature, hottest - film.Temperature));
            }
        }
    }

    /// <summary>Gives the walls' temperatures that some heat rates need, with the films as they are.</summary>
    public void FindWalls(ReadOnlySpan<double> rates, Span<double> walls)
    {
        for (int point = 0; point < walls.Length; point++)
        {
            walls[point] = stations[point].FilmOf(isHot).WallMinusBulkFor(isHot ? -rates[point] : rates[point]);
        }
    }

    /// <summary>Gives the pressure that is lost on the way to each point. A drop that is given is spread evenly over the duty.</summary>
    public void FindDrop(ReadOnlySpan<double> rates, Span<double> drop)
    {
        for (int point = 0; point < drop.Length; point++)
        {
            work[point] = side.HasSurface ? FrictionAt(point) + FittingsAt(point) : Math.Abs(rates[point]) + LeastRate;
        }

        mesh.Accumulate(isHot, work, drop);
        double scale = (side.GivenDrop / mesh.Mean(work)) ?? 1;
        for (int point = 0; point < drop.Length; point++)
        {
            drop[point] *= scale;
            drop[point] += side.HasSurface ? new Hydraulics(side).BeforeFriction(stations[point].FilmOf(isHot).Film.Bulk.Density) : 0;
        }
    }

    /// <summary>Estimates the relative error that the mesh leaves in the stream's friction.</summary>
    public double FrictionError()
    {
        if (!side.HasSurface)
        {
            return 0;
        }

        for (int point = 0; point < work.Length; point++)
        {
            work[point] = FrictionAt(point);
        }

        return mesh.Unresolved(work) / mesh.Mean(work);
    }

    private double FittingsAt(int point)
    {
        ref readonly Film film = ref stations[point].FilmOf(isHot).Film;
        return new Hydraulics(side).FittingsAt(film.EvaluatedRe) / film.Bulk.Density;
    }

    private double FrictionAt(int point) => stations[point].FilmOf(isHot).Gradient * side.Geometry!.TravelLength;

    /// <summary>One Newton step from the point's last T is enough while cp changes little, as the next sweep takes another.</summary>
    private void MoveBulk(int point, CheckedFluid fluid, double wanted, LocalFilm film)
    {
        double massFlow = side.Inflow.MassFlow, change = wanted - enthalpy[point];
        double t = Math.Clamp(Field.Temperature[point] + (change * massFlow * Field.InverseCapacity[point]), coldest, hottest);
        double miss = wanted - fluid.Enthalpy(t), cp = 1 / (massFlow * Field.InverseCapacity[point]);
        bool isBeyond = miss < 0 ? t == coldest : t == hottest;
        if (!isBeyond && Math.Abs(miss) > (0.1 * Math.Abs(change)) + (1e-7 * cp))
        {
            // At a change of phase the enthalpy jumps, and the temperature stays there.
            t = fluid.TemperatureAt(wanted, new Root(coldest, hottest) { Guess = t + (miss / cp), Slope = cp, Tolerance = 1e-10 * cp });
            miss = t < coldest + 1e-9 || t > hottest - 1e-9 ? wanted - fluid.Enthalpy(t) : 0;
        }

        FluidProperties bulk = fluid.At(t);
        (FluidProperties local, double flow) = Wet?.Dried(point, bulk) ?? (bulk, 1);
        film.MoveTo(fluid, t, local, flow);
        enthalpy[point] = wanted;
        Field.Temperature[point] = t + (miss / bulk.SpecificHeat);
        Field.InverseCapacity[point] = 1 / (massFlow * bulk.SpecificHeat);
    }
}
