namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>
/// An exchanger with its streams. This is the door to the solvers and the checks: behind it, "hot" always means the stream that enters
/// the hotter, and the user's word for a side is only its <see cref="Side.Name"/>.
/// </summary>
internal sealed class Core
{
    private readonly bool isSwapped;

    /// <exception cref="SurfaceException">An inlet is impossible, or its fluid has no properties there.</exception>
    public Core(CoreGeometry geometry, Inlet hot, Inlet cold)
        : this(geometry, Side.Of(SideName.Hot, hot, geometry), Side.Of(SideName.Cold, cold, geometry))
    {
    }

    private Core(CoreGeometry geometry, Side one, Side other)
    {
        Geometry = geometry;
        isSwapped = one.Inflow.Temperature < other.Inflow.Temperature;
        (Hot, Cold) = Turn(one, other);
        Pattern = isSwapped ? geometry.Pattern.Swapped : geometry.Pattern;
        Pattern = Hot.IsReversed == Cold.IsReversed ? Pattern : Pattern.Reversed;
        Pattern = HasSaturatedSide && geometry.SolvedMetal is null ? Pattern.AgainstOneTemperature : Pattern;
        Capacities = new Capacities(Hot.Inflow.Capacity(Cold.Inflow.Temperature), Cold.Inflow.Capacity(Hot.Inflow.Temperature));
        CanCondense = Hot.HumidityRatio is > 0 and double ratio
            && ratio > Psychrometrics.SaturatedRatio(Cold.Inflow.Temperature, Hot.Inflow.Fluid.Pressure);
        Qmax = CanCondense ? Math.Min(WetOutlet.GreatestDuty, Capacities.Cold * InletDifference) : Capacities.Cmin * InletDifference;
        Conduction = CoreMetal.Solved(this);
        if (CanCondense && geometry.UA > 0)
        {
            const string Message =
                "the air may condense, and ua alone cannot tell how cold its surface is. Give each side h and area, or a nominal point.";
            throw Inputs.Problem(CoreKeys.UA.Name, Message);
        }
    }

    public CoreGeometry Geometry { get; }

    public Side Hot { get; }

    public Side Cold { get; }

    public FlowPattern Pattern { get; }

    /// <summary>Along the metal; null unless that is to be solved.</summary>
    public WallConduction? Conduction { get; }

    /// <summary>The means between the two inlet temperatures.</summary>
    public Capacities Capacities { get; }

    /// <summary>The duty at which one stream would leave at the other's inlet temperature, if it lost no pressure.</summary>
    public double Qmax { get; }

    /// <summary>It is never negative.</summary>
    public double InletDifference => Hot.Inflow.Temperature - Cold.Inflow.Temperature;

    /// <summary>Whether a stream's temperature changes with its pressure, as well as with its heat.</summary>
    public bool Throttles => Hot.Throttles || Cold.Throttles;

    /// <summary>Whether the hotter stream is air whose dew point is above the other's inlet.</summary>
    public bool CanCondense { get; }

    /// <summary>Only for a core that <see cref="CanCondense"/>.</summary>
    public WetOutlet WetOutlet => new(Hot, Cold.Inflow.Temperature);

    public bool HasSaturatedSide => Hot.Inlet.IsSaturated || Cold.Inlet.IsSaturated;

    /// <summary>Whether any heat can pass.</summary>
    public bool IsActive => Geometry.UA != 0 && Hot.Inflow.MassFlow > 0 && Cold.Inflow.MassFlow > 0 && (Qmax > 0 || Throttles);

    /// <summary>Null except during a rating of a kept exchanger.</summary>
    public Workspace? Workspace { get; set; }

    /// <summary>Whether about six digits are enough, as they are for a band.</summary>
    public bool IsRough { get; set; }

    /// <summary>A part for a solver, which may be left from an earlier rating. The shape must hold all that decides its sizes.</summary>
    public T Take<TShape, T>(TShape shape, Func<Core, TShape, T> make) =>
        Workspace is { } lent ? lent.Take(this, shape, make) : make(this, shape);

    public Side SideOf(bool isHot) => isHot ? Hot : Cold;

    /// <summary>The same core with each side changed.</summary>
    public Core With(Func<Side, Side> change)
    {
        (Side hot, Side cold) = Turn(change(Hot), change(Cold));
        return new Core(Geometry, hot, cold) { Workspace = Workspace, IsRough = IsRough };
    }

    public Core WithFlowsTimes(double hotFactor, double coldFactor) => With(side =>
    {
        (Inflow inflow, double factor) = (side.Inflow, side == Hot ? hotFactor : coldFactor);
        var scaled = new Inflow(inflow.Fluid, factor * inflow.MassFlow, inflow.Temperature);
        return side with { Inflow = scaled, Speedup = factor * side.Speedup };
    });

    /// <inheritdoc cref="FlowPattern.DecayOfDifference"/>
    public double DecayAlong(bool isHot) => Pattern.DecayOfDifference(Capacities.RatioOf(isHot));

    /// <summary>Takes a pair through the door, either way: from the user's hot and cold to the hotter and the colder, or back.</summary>
    public (T Hot, T Cold) Turn<T>(T hot, T cold) => isSwapped ? (cold, hot) : (hot, cold);

    /// <summary>Takes a duty through the door, either way.</summary>
    public double Turn(double duty) => isSwapped ? 0 - duty : duty;
}
