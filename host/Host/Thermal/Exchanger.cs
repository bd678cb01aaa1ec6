namespace HxPlugins.Hosting.Thermal;

/// <summary>A two-stream exchanger without its streams, in SI. Its properties are the keys of an exchanger in a job.</summary>
/// <remarks>
/// It is immutable and thread-safe: make it once, rate it with any inlets, and use <c>with</c> for a changed copy. Values that describe
/// no core do not throw. They give a result whose status is <see cref="Status.Error"/>, so that an optimiser may try them.
/// </remarks>
public sealed record Exchanger
{
    private Memo<Exchanger, CoreGeometry> geometry;
    private Memo<Exchanger, OffDesign> offDesign;

    /// <summary>Makes an exchanger from its two sides.</summary>
    /// <param name="arrangement">How the streams pass each other.</param>
    /// <param name="hot">The side that gives heat when the duty is positive.</param>
    /// <param name="cold">The other side.</param>
    public Exchanger(Arrangement arrangement, CoreSide hot, CoreSide cold)
    {
        ArgumentNullException.ThrowIfNull(hot);
        ArgumentNullException.ThrowIfNull(cold);
        (Arrangement, Hot, Cold) = (arrangement, hot, cold);
    }

    /// <summary>Makes an exchanger of a piece of hardware, in counterflow. Its sides then hold only such things as fouling.</summary>
    public Exchanger(Construction construction)
        : this(Arrangement.Counterflow, new CoreSide(), new CoreSide()) => Construction = NotNull(construction);

    /// <summary>The hardware, which gives the surfaces, the sizes, the wall and the fittings; null for a general core.</summary>
    public Construction? Construction { get; init; }

    /// <summary>A point of its data sheet, which calibrates its surfaces, or else stands in for them and <see cref="UA"/>.</summary>
    public Nominal? Nominal { get; init; }

    /// <summary>How the streams pass each other.</summary>
    public Arrangement Arrangement { get; init; }

    /// <summary>The side that gives heat when the duty is positive.</summary>
    public CoreSide Hot { get; init => field = NotNull(value); }

    /// <summary>The side that takes heat when the duty is positive.</summary>
    public CoreSide Cold { get; init => field = NotNull(value); }

    /// <summary>The conductance in W/K, in place of the sides' surfaces and the wall.</summary>
    public double? UA { get; init; }

    /// <summary>
    /// By default the core is divided as finely as the answer needs. 1 is the effectiveness-NTU method with mean properties. More are
    /// equal steps of duty; or points along each stream, in crossflow, with conduction along the wall, and for a real gas.
    /// </summary>
    public int? Segments { get; init; }

    /// <summary>The flow length of both sides, in m.</summary>
    public double? Length { get; init; }

    /// <summary>The wall's thickness over its conductivity, in m2 K/W. By default the wall has no resistance.</summary>
    public double? WallResistance { get; init; }

    /// <summary>In m. With <see cref="WallConductivity"/>, it takes the place of <see cref="WallResistance"/>.</summary>
    public double? WallThickness { get; init; }

    /// <summary>In W/(m K).</summary>
    public double? WallConductivity { get; init; }

    /// <summary>In m2. By default it is the log mean of the sides' areas without their fins.</summary>
    public double? WallArea { get; init; }

    /// <summary>
    /// The metal's cross-section in m2, to have conduction along the flow solved with <see cref="WallConductivity"/>. In crossflow it is
    /// the section across the stream called hot, and the same metal conducts along the other.
    /// </summary>
    public double? ConductionArea { get; init; }

    /// <summary>Of the wall and the fins in kg/m3, for <see cref="RatingResult.Mass"/>.</summary>
    public double? WallDensity { get; init; }

    /// <exception cref="SurfaceException">The values describe no core.</exception>
    internal CoreGeometry Geometry => geometry.Of(this, static exchanger => new CoreGeometry(exchanger));

    /// <summary>Finds the duty, the outlets and the pressure drops.</summary>
    /// <param name="hot">What enters the side called hot. It may be the colder, and the duty is then negative.</param>
    /// <param name="cold">What enters the other side.</param>
    public RatingResult Rate(Inlet hot, Inlet cold)
    {
        try
        {
            return this is { Nominal: not null, Construction: null, Hot.HasFilm: false, Cold.HasFilm: false }
                ? offDesign.Of(this, OffDesign.Of).Rate(hot, cold)
                : Rating.Again(new Core(Geometry, hot, cold), static core => Rating.Of(core));
        }
        catch (SurfaceException e)
        {
            return new RatingResult(this, Issue.Of(e));
        }
    }

    /// <inheritdoc cref="Rate(Inlet, Inlet)"/>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public RatingResult Rate(Inlet hot, Inlet cold, CancellationToken cancellationToken)
    {
        using SolveScope? scope = ScopeOf(cancellationToken);
        return Rate(hot, cold);
    }

    /// <summary>
    /// Finds the size that meets a target, and rates that core. What is sought is the length of each side that has none; or
    /// <see cref="UA"/>, if neither side says anything of its heat transfer; or, of a construction, <see cref="SizingTarget.Find"/>.
    /// <see cref="RatingResult.Exchanger"/> is the core that was found.
    /// </summary>
    /// <param name="hot">What enters the side called hot.</param>
    /// <param name="cold">What enters the other side.</param>
    /// <param name="target">What the core must do.</param>
    public RatingResult Size(Inlet hot, Inlet cold, SizingTarget target)
    {
        ArgumentNullException.ThrowIfNull(hot.Fluid, nameof(hot));
        ArgumentNullException.ThrowIfNull(cold.Fluid, nameof(cold));
        ArgumentNullException.ThrowIfNull(target);
        try
        {
            CoreRules.Check(this, target);
            if (Nominal is { Construction: null })
            {
                throw Inputs.Problem("nominal", "a size is to be found, so give the nominal point its own Construction.");
            }

            return Construction is null ? SizeSearch.Solve(this, hot, cold, target) : new Selection(this, hot, cold, target).Solve();
        }
        catch (SurfaceException e)
        {
            return new RatingResult(this, Issue.Of(e));
        }
    }

    /// <inheritdoc cref="Size(Inlet, Inlet, SizingTarget)"/>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public RatingResult Size(Inlet hot, Inlet cold, SizingTarget target, CancellationToken cancellationToken)
    {
        using SolveScope? scope = ScopeOf(cancellationToken);
        return Size(hot, cold, target);
    }

    /// <summary>
    /// The same with one side's surface scaled to measurements of it, as <see cref="BoundSurface.WithMeasured"/> does. The points are of
    /// the surface as it is here, and a copy with other sizes keeps the scales.
    /// </summary>
    /// <exception cref="InputException">A point has neither f nor j, or a number that is not finite and positive.</exception>
    /// <exception cref="SurfaceException">The side has no model, or cannot be built, or its model has no value at a point.</exception>
    public Exchanger WithMeasured(SideName side, params ReadOnlySpan<MeasuredPoint> points)
    {
        var layout = new SideLayout(side, this);
        BoundSurface? surface = Construction is not null ? (this with { Nominal = null }).Geometry.SideOf(side)!.Surface
            : layout.FixedLength is { } length ? layout.Side.Surface?.WithLength(length)
            : layout.Side.Surface;
        surface = surface?.WithMeasured(points) ?? throw layout.Problem("measured", "this side has no model for points to correct.");
        CoreSide scaled = layout.Side with { Measured = new Specimen(surface, Construction, Construction?.ChoiceOf(side)) };
        return side == SideName.Hot ? this with { Hot = scaled } : this with { Cold = scaled };
    }

    internal CoreSide SideOf(SideName side) => side == SideName.Hot ? Hot : Cold;

    private static SolveScope? ScopeOf(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        return token.CanBeCanceled ? new SolveScope(token) : null;
    }
}
