namespace HxPlugins.Hosting.Thermal;

/// <summary>
/// What a core is sized to do, and the pressure drops that it may have. See <see cref="Exchanger.Size(Inlet, Inlet, SizingTarget)"/>.
/// </summary>
/// <remarks>
/// With a greatest pressure drop the size across the flow is found too. The sides' flow areas, channels or layers may then be left out;
/// any that are given set only the proportion between the sides.
/// </remarks>
public sealed record SizingTarget
{
    private SizingTarget(TargetKind kind, double value) => (Kind, Value) = (kind, value);

    /// <summary>The most that the side called hot may lose, in Pa.</summary>
    public double? HotMaxPressureDrop { get; init; }

    /// <summary>The most that the side called cold may lose, in Pa.</summary>
    public double? ColdMaxPressureDrop { get; init; }

    /// <summary>
    /// For a construction, the parameter to search for. A count is the least that meets the target and keeps the limits; any other number
    /// meets the target exactly.
    /// </summary>
    public string? Find { get; init; }

    internal TargetKind Kind { get; }

    internal double Value { get; }

    /// <summary>The side whose outlet temperature is the target, if one's is.</summary>
    internal SideName? OutletOf { get; private init; }

    /// <summary>A duty in W, from the side called hot to the side called cold.</summary>
    public static SizingTarget Duty(double watts) => new(TargetKind.Duty, watts);

    /// <summary>An effectiveness, as <see cref="RatingResult.Effectiveness"/> has it.</summary>
    public static SizingTarget Effectiveness(double effectiveness) => new(TargetKind.Effectiveness, effectiveness);

    /// <summary>The least difference between the streams of a counterflow or parallel core, in K.</summary>
    public static SizingTarget Pinch(double kelvin) => new(TargetKind.Pinch, kelvin);

    /// <summary>The temperature at which one stream leaves, in K.</summary>
    public static SizingTarget OutletTemperature(SideName side, double kelvin) => new(TargetKind.Outlet, kelvin) { OutletOf = side };

    internal double? MaxPressureDrop(SideName side) => side == SideName.Hot ? HotMaxPressureDrop : ColdMaxPressureDrop;
}
