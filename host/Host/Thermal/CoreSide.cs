namespace HxPlugins.Hosting.Thermal;

/// <summary>The hardware of one side of an exchanger, in SI. Its properties are the keys of a side in a job.</summary>
/// <remarks>
/// A side is one of three kinds. With a surface, it needs a size across the flow (<see cref="FlowArea"/>, <see cref="Channels"/> or
/// <see cref="Layers"/>) and a length. Without one, it has <see cref="H"/> and <see cref="Area"/>; or it has nothing, where the exchanger's
/// <see cref="Exchanger.UA"/> is given or sought.
/// </remarks>
public sealed record CoreSide
{
    /// <summary>A side that has no surface.</summary>
    public CoreSide()
    {
    }

    /// <summary>A side that is made of a surface.</summary>
    public CoreSide(BoundSurface surface) => Surface = surface ?? throw new ArgumentNullException(nameof(surface));

    /// <summary>Its surface. If the model takes a length, it is given the side's.</summary>
    public BoundSurface? Surface { get; init; }

    /// <summary>The heat-transfer coefficient in W/(m2 K), in place of a surface.</summary>
    public double? H { get; init; }

    /// <summary>The heat-transfer area with its fins, in m2. By default it follows from the flow area and the length.</summary>
    public double? Area { get; init; }

    /// <summary>The fouling resistance, in m2 K/W.</summary>
    public double Fouling { get; init; }

    /// <summary>The free-flow area of the whole side, all passes together, in m2.</summary>
    public double? FlowArea { get; init; }

    /// <summary>How many channels or tubes there are, in place of <see cref="FlowArea"/>. It need not be whole.</summary>
    public double? Channels { get; init; }

    /// <summary>How many layers of some <see cref="Width"/> there are, in place of <see cref="FlowArea"/>. It need not be whole.</summary>
    public double? Layers { get; init; }

    /// <summary>The width of a layer, in m. In crossflow it is by default the other side's length.</summary>
    public double? Width { get; init; }

    /// <summary>The flow length of one pass, in m. By default it is the exchanger's, or the one that the surface fixes.</summary>
    public double? Length { get; init; }

    /// <summary>The conductivity of the fins in W/(m K), which a surface with fins needs.</summary>
    public double? FinConductivity { get; init; }

    /// <summary>
    /// The area of the header in m2, for the entrance and exit losses; by default there are none. For a surface that fixes its own sigma,
    /// as a bank of tubes does, it may stand in place of <see cref="FlowArea"/>.
    /// </summary>
    public double? FrontalArea { get; init; }

    /// <summary>Kc. By default it is that of a sudden contraction.</summary>
    public double? EntranceLoss { get; init; }

    /// <summary>Ke. By default it is that of a sudden expansion.</summary>
    public double? ExitLoss { get; init; }

    /// <summary>
    /// How many times this stream crosses the other, in overall counterflow. Both are mixed between passes, and each pass has its share
    /// of this side's flow area. Only one side of a crossflow core may have more than 1.
    /// </summary>
    public int Passes { get; init; } = 1;

    /// <summary>The pressure drop of a side that has no surface, in Pa. It is spread evenly over the duty.</summary>
    public double? PressureDrop { get; init; }

    /// <summary>
    /// The mass flow in kg/s at which <see cref="PressureDrop"/> holds, which then goes as the square of the flow. By default it holds at
    /// whatever flow is rated.
    /// </summary>
    public double? PressureDropFlow { get; init; }

    /// <summary>Multiplies h, before the fins' efficiency.</summary>
    public double HFactor { get; init; } = 1;

    /// <summary>Multiplies the surface's f. It leaves the fittings alone.</summary>
    public double FrictionFactor { get; init; } = 1;

    /// <summary>What was measured, whose scales this side's surface takes at any size.</summary>
    internal Specimen? Measured { get; init; }

    /// <summary>The passage of a side on a test rig, whose f and j are still to be measured.</summary>
    internal Passage? UntestedPassage { get; init; }

    /// <summary>Whether it says anything about its heat transfer.</summary>
    internal bool HasFilm => Surface is not null || H is not null || UntestedPassage is not null;
}
