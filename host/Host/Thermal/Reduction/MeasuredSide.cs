namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>One side in one run, with its properties at the mean of the measured temperatures.</summary>
internal sealed class MeasuredSide
{
    private const int MostSteps = 1000;

    private readonly double gain;
    private readonly double meanDifference;

    /// <param name="name">Which side it is.</param>
    /// <param name="reading">Its readings.</param>
    /// <param name="geometry">Its passages, if they are known.</param>
    /// <param name="balance">Null in a run without heat.</param>
    public MeasuredSide(SideName name, StreamReading reading, SideGeometry? geometry, HeatBalance? balance)
    {
        Reading = reading;
        Side = new Side(name, new Inflow(reading.Fluid, reading.Flow, reading.In), geometry);
        Bulk = reading.Fluid.At(reading.Mean);
        gain = (name == SideName.Hot ? -balance?.Duty : balance?.Duty) ?? 0;
        meanDifference = Math.Abs(gain) / (balance?.UA ?? 1);
    }

    public StreamReading Reading { get; }

    public Side Side { get; }

    public SideGeometry Geometry => Side.Geometry!;

    public FluidProperties Bulk { get; }

    public double Re => Film.Reynolds(Side.MassFlux, Geometry.HydraulicDiameter, Bulk);

    public double Capacity => Side.Inflow.Capacity(Reading.Out);

    /// <summary>h over Nu / Pr^(1/3).</summary>
    public double HPerNusselt => Math.Cbrt(Bulk.Prandtl) * Bulk.Conductivity / Geometry.HydraulicDiameter;

    /// <summary>Adds what is wrong with the fluid's states.</summary>
    public void AddIssues(IssueList issues)
    {
        issues.Add(Reading.Fluid.IssueAt(Reading.In), Side.Name);
        issues.Add(Reading.Fluid.IssueAt(Reading.Out), Side.Name);
        if ((Reading.Fluid.PhaseAt(Reading.In), Reading.Fluid.PhaseAt(Reading.Out)) is var (first, last) && first != last)
        {
            issues.Add(Reading.Fluid.PhaseChangeOf(first), Side.Name);
        }

        if (Side.Inflow.CpVaries(Reading.Out))
        {
            issues.Add(new Issue(IssueCode.TooFewSegments,
                "cp varies too much along the core for one mean value. Test with a smaller change of temperature"), Side.Name);
        }
    }

    /// <summary>The limit only matters for a trial h that is lower than the measured UA allows.</summary>
    public double WallTemperature(double h) => Reading.Mean + Math.Clamp(gain / (h * Geometry.Area), -meanDifference, meanDifference);

    public WallState WallFor(double h) => WallState.Of(Reading.Fluid, Reading.Mean, Bulk, WallTemperature(h), Side.Inflow.Supercritical);

    public WallCorrection Correction(double h) => WallCorrection.For(WallFor(h), Re, Geometry.Surface?.IsExternal == true);

    /// <summary>The h that a constant-property one becomes, with the wall at the temperature that it leads to.</summary>
    public double Corrected(double plain) => Settle(plain, h => plain * Correction(h).Heat);

    /// <summary>The film that this side's model gives, and its h in a core of the measured UA.</summary>
    /// <param name="ua">In W/K.</param>
    /// <param name="decay">See <see cref="FlowPattern.DecayOfDifference"/>.</param>
    public (Film Film, double H) Modelled(double ua, double decay)
    {
        Film plain = Film.Of(Geometry.Surface!, Side.MassFlux, Bulk), film = plain;
        double evenGain = LaminarWall.GainOfEvenHeating(plain);
        double settled = Settle(plain.H, h =>
        {
            film = plain.AtWall(WallFor(h));
            return film.H * LaminarWall.Factor(evenGain, ua * Geometry.Resistance(h), decay);
        });
        return (film, settled);
    }

    /// <summary>Finds the h that leads to itself. The wall changes h only weakly, so repeating is enough.</summary>
    public static double Settle(double h, Func<double, double> next)
    {
        for (int step = 0; step < MostSteps; step++)
        {
            (double before, h) = (h, next(h));
            if (Math.Abs(h - before) <= 1e-13 * h)
            {
                return h;
            }
        }

        throw new SurfaceException("the wall temperature does not settle, because the viscosity changes too sharply near it.");
    }
}
