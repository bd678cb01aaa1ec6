namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>
/// The pressure drop of one side, by the core equation (Muzychka 1999, eq. 5.9): entrance, friction, acceleration and exit.
/// Friction takes its density at the mean pressure, which is exact for a liquid and for an ideal gas.
/// </summary>
/// <param name="side">A side that has a passage.</param>
internal readonly struct Hydraulics(Side side)
{
    private const double Tolerance = 1e-8;
    private const int MostSteps = 500;

    private SideGeometry Geometry => side.Geometry!;

    private double Head => side.MassFlux * side.MassFlux / 2;

    /// <summary>The drop by friction if f were 1 throughout and the fluid had this temperature.</summary>
    public double PerFriction(double temperature, double drop) =>
        Head * 4 * Geometry.TravelLength * (Geometry.Passage.FrictionLengthRatio ?? 1)
        / (Geometry.HydraulicDiameter * Density(temperature, drop / 2));

    /// <summary>The drop from the header to a place where the fluid has some density, apart from friction.</summary>
    public double BeforeFriction(double density)
    {
        double volumeIn = 1 / side.Inflow.Properties.Density;
        return Head * (((1 - (Geometry.Sigma * Geometry.Sigma) + Geometry.EntranceLoss) * volumeIn) + (2 * ((1 / density) - volumeIn)));
    }

    /// <summary>The drop at entrances, by acceleration and at exits; the part that is lost; and the entropy of that in W/K.</summary>
    public (double Drop, double Lost, double Entropy) Ends(double outlet, double drop)
    {
        double volumeIn = 1 / side.Inflow.Properties.Density, volumeOut = 1 / Density(outlet, drop);

        // Between passes the stream leaves the core and enters it again, on average halfway from its inlet to its outlet.
        double turns = (Geometry.Passes - 1) * (Geometry.EntranceLoss + Geometry.ExitLoss) / 2;
        double entrance = Head * (Geometry.EntranceLoss + turns) * volumeIn, exit = Head * (Geometry.ExitLoss + turns) * volumeOut;
        return (
            entrance + exit + (Head * (1 + (Geometry.Sigma * Geometry.Sigma)) * (volumeOut - volumeIn)),
            entrance + exit,
            side.Inflow.MassFlow * ((entrance * volumeIn / side.Inflow.Temperature) + (exit * volumeOut / outlet)));
    }

    /// <summary>The loss in a construction's fittings times the density, if the whole side had one Re.</summary>
    /// <exception cref="SurfaceException">The construction fails.</exception>
    public double FittingsAt(double re)
    {
        double heads;
        try
        {
            heads = Geometry.Built?.Fittings?.Invoke(re) ?? 0;
        }
        catch (Exception e) when (e is not SurfaceException)
        {
            throw new SurfaceException($"the construction {Faults.Threw(e)}", e);
        }

        return heads is >= 0 and <= double.MaxValue
            ? Head * heads
            : throw new SurfaceException("the construction gives its fittings no finite loss.");
    }

    /// <summary>The state at the outlet.</summary>
    /// <param name="side">Any side.</param>
    /// <param name="solution">The core's heat transfer.</param>
    /// <param name="isHot">Whether the side is the solution's hot one.</param>
    /// <exception cref="SurfaceException">A gas would choke.</exception>
    public static Outflow OutflowOf(Side side, CoreSolution solution, bool isHot)
    {
        if (side.HasSurface)
        {
            return new Hydraulics(side).Solve(solution, isHot);
        }

        double outlet = OutletAt(side, solution, isHot, side.GivenDrop ?? 0), mean = (side.Inflow.Temperature + outlet) / 2;
        return side.GivenDrop is { } drop
            ? new Outflow(outlet, drop, side.Inflow.MassFlow * drop / (side.Inflow.Lowered(drop / 2).At(mean).Density * mean))
            : new Outflow(outlet, null, 0);
    }

    /// <summary>The drops of the sides that the user calls hot and cold.</summary>
    /// <exception cref="SurfaceException">A gas would choke.</exception>
    public static (double? Hot, double? Cold) DropsOf(Core core, CoreSolution solution) =>
        core.Turn(OutflowOf(core.Hot, solution, isHot: true).Drop, OutflowOf(core.Cold, solution, isHot: false).Drop);

    /// <summary>The drop of a side that has a surface, which is infinite if a gas would choke.</summary>
    public static double DropOrInfinity(Side side, CoreSolution solution, bool isHot)
    {
        try
        {
            return OutflowOf(side, solution, isHot).Drop!.Value;
        }
        catch (IssueException e) when (e.Issue.Code == IssueCode.Choked)
        {
            return double.PositiveInfinity;
        }
    }

    /// <summary>Whether the drop would leave no pressure, in a fluid whose density needs some.</summary>
    public bool IsBeyondGas(double outlet, double drop) =>
        drop >= side.Inflow.Fluid.Pressure && Density(outlet, drop) < Density(outlet, 0) / 2;

    private static double OutletAt(Side side, CoreSolution solution, bool isHot, double drop)
    {
        double isobaric = isHot ? solution.HotOut : solution.ColdOut;
        return side.Throttles ? side.Inflow.OutletAfter(isHot ? -solution.Duty : solution.Duty, drop, isobaric) : isobaric;
    }

    private Outflow Solve(CoreSolution solution, bool isHot)
    {
        double drop = 0;
        for (int step = 0; step < MostSteps; step++)
        {
            double outlet = OutletAt(side, solution, isHot, drop);
            (double next, double lost, double entropy) = Ends(outlet, drop);
            foreach (Station station in solution.Stations)
            {
                LocalFilm local = station.FilmOf(isHot);
                double density = DensityAtMeanPressure(local, drop);

                // The factor is this side's, since a band or a calibration tries others on one solution.
                double gradient = side.FrictionFactor * local.Film.Gradient;
                double friction = gradient * Geometry.TravelLength * station.Share * local.Film.Bulk.Density / density;
                double fittings = FittingsAt(local.Film.EvaluatedRe) * station.Share / density;
                (next, lost) = (next + friction + fittings, lost + fittings);
                entropy += side.Inflow.MassFlow * (friction + fittings) / (density * local.Temperature);
            }

            if (Math.Abs(next - drop) <= Tolerance * Math.Abs(next))
            {
                return IsBeyondGas(outlet, next) ? throw Choked() : new(outlet, next, Math.Max(0, entropy)) { FittingsDrop = lost };
            }

            drop = next;
        }

        throw Choked();
    }

    /// <summary>
    /// A station that has a pressure of its own is scaled to the mean one as an ideal gas would be. Over the core that cancels for any
    /// fluid, whereas holding T while p changes would move a state near the critical point far from its enthalpy.
    /// </summary>
    private double DensityAtMeanPressure(LocalFilm local, double drop) =>
        local.Fluid.Pressure != side.Inflow.Fluid.Pressure
            ? local.Film.Bulk.Density * side.Inflow.Lowered(drop / 2).Pressure / local.Fluid.Pressure
            : drop == 0 ? local.Film.Bulk.Density : Density(local.Temperature, drop / 2);

    private double Density(double temperature, double drop) => side.Inflow.Lowered(drop).At(temperature).Density;

    private IssueException Choked() => new(
        IssueCode.Choked,
        "the flow chokes: the inlet pressure cannot drive it. Raise the pressure or the flow area, or lower massFlow.",
        side.Name);
}
