namespace HxPlugins.Hosting.Thermal;

/// <summary>The results of one side of an exchanger, in SI. What the side has no surface for is null.</summary>
public sealed record SideResult
{
    internal SideResult(double outletTemperature, Sizes? sizes) => (OutletTemperature, Size) = (outletTemperature, sizes);

    /// <summary>Of the stream once it is mixed, in K.</summary>
    public double OutletTemperature { get; }

    /// <summary>In J/kg, on the datum of <see cref="IFluid.Enthalpy"/>; null for humid air and for a side at saturation.</summary>
    public double? OutletEnthalpy { get; internal init; }

    /// <summary>The lowest temperature in K of the surface that this stream touches, at the roots of any fins; null if unknown.</summary>
    public double? ColdestWall { get; internal init; }

    /// <summary>The highest.</summary>
    public double? HottestWall { get; internal init; }

    /// <summary>In kg/s, as it was given or as it follows from a volume flow. At saturation it is what changes phase, or else 0.</summary>
    public double MassFlow { get; internal init; }

    /// <summary>From header to header, in Pa: friction, acceleration and the fittings. Its sign changes with that of the flow.</summary>
    public double? PressureDrop { get; internal init; }

    /// <summary>The part of that which is lost in bends, headers, connections, ports and the core's two faces, in Pa.</summary>
    public double? FittingsDrop { get; internal init; }

    /// <summary>In the free-flow area, in m/s, as a mean over the area.</summary>
    public double? Velocity { get; internal init; }

    /// <summary>The pressure drop times the volume flow at the inlet, in W.</summary>
    public double? PumpingPower { get; internal init; }

    /// <summary>The factor on f with which the surface meets the nominal point; null unless that gives this side's drop.</summary>
    public double? FrictionFactor { get; internal init; }

    /// <summary>The Reynolds number, as a mean over the area.</summary>
    public double? Re { get; internal init; }

    /// <summary>The heat-transfer coefficient in W/(m2 K), as a mean over the area.</summary>
    public double? H { get; internal init; }

    /// <summary>The efficiency of fins and primary surface together, as a mean over the area.</summary>
    public double? SurfaceEfficiency { get; internal init; }

    /// <summary>The heat-transfer area with its fins, in m2.</summary>
    public double? Area => Size?.Area;

    /// <summary>The flow length of one pass, in m.</summary>
    public double? Length => Size?.Length;

    /// <summary>The free-flow area of all passes together, in m2.</summary>
    public double? FlowArea => Size?.FlowArea;

    /// <summary>How many channels or tubes have that flow area, if the surface has countable ones.</summary>
    public double? Channels => Size?.Channels;

    /// <summary>How many layers have that flow area, if the surface comes in layers and their width is known.</summary>
    public double? Layers => Size?.Layers;

    /// <summary>The width of those layers, in m.</summary>
    public double? Width => Size?.Width;

    private Sizes? Size { get; }

    /// <summary>What all the results of one exchanger share.</summary>
    internal sealed record Sizes(double Area, double? Length, double? FlowArea, double? Channels, double? Layers, double? Width);
}
