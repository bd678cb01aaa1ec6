namespace HxPlugins.Constructions;

/// <summary>What a construction has built, in SI.</summary>
/// <param name="Hot">The side that the user calls hot.</param>
/// <param name="Cold">The other.</param>
/// <param name="Wall">The metal between the streams.</param>
/// <param name="Volume">The volume of the whole core, without its headers.</param>
public sealed record Hardware(HardwareSide Hot, HardwareSide Cold, HardwareWall Wall, double Volume)
{
    /// <summary>How the streams meet. Null is the plain arrangement that the user chose, with any passes end to end.</summary>
    public FlowLayout? Layout { get; init; }

    /// <summary>A reason to doubt every result, and what to do. The host reports them all as extrapolated.</summary>
    public string? Caveat { get; init; }

    /// <summary>What was assumed or is not included, and is ordinary enough to need no flag.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>One side of a construction.</summary>
/// <param name="FlowArea">The free-flow area of one pass.</param>
/// <param name="Length">The flow length of one pass.</param>
/// <param name="Passes">How many the stream makes, one after another. Unequal circuits have a mean that is not whole.</param>
public sealed record HardwareSide(double FlowArea, double Length, double Passes = 1)
{
    /// <summary>The heat-transfer area of all passes. By default it follows from the passage.</summary>
    public double? Area { get; init; }

    /// <summary>The face that the stream enters, for its face velocity and for Kc and Ke. By default it has neither.</summary>
    public double? FrontalArea { get; init; }

    /// <summary>The metal of the surface's fins. By default it is the wall's.</summary>
    public Metal? FinMetal { get; init; }

    /// <summary>A part of the wall that acts as a fin, where the surface has none.</summary>
    public Fin? Ridge { get; init; }

    /// <summary>The share of the layers that are heated from one face only, so that heat crosses their whole height.</summary>
    public double HeatedOnOneFace { get; init; }

    /// <summary>Given the side's Re, what its bends, headers and connections lose in all, in velocity heads of its flow area.</summary>
    public Func<double, double>? Fittings { get; init; }

    /// <summary>Whether the channels branch off along the fittings, so that their flow is uneven if those lose more than they do.</summary>
    public bool HasManifold { get; init; }
}

/// <summary>The metal between two streams.</summary>
/// <param name="Metal">What it is made of.</param>
/// <param name="Thickness">The distance across which it conducts.</param>
/// <param name="Area">The area through which it conducts: for a tube, the log mean of its two faces.</param>
/// <param name="Volume">The volume of all the core's metal, except the surfaces' fins.</param>
public sealed record HardwareWall(Metal Metal, double Thickness, double Area, double Volume);

/// <summary>A material of walls or fins.</summary>
/// <param name="Density">In kg/m3.</param>
/// <param name="Conductivity">At 300 K, in W/(m K).</param>
/// <param name="ConductivitySlope">The rise of the conductivity for each kelvin, from 200 to 1200 K. Beyond those it is constant.</param>
public readonly record struct Metal(double Density, double Conductivity, double ConductivitySlope = 0);

/// <summary>How the streams of a construction meet, where that is not a plain arrangement.</summary>
public abstract record FlowLayout
{
    private protected FlowLayout()
    {
    }

    /// <summary>One stream is in tubes and makes its passes through rows of them. The other crosses the rows, and is never mixed.</summary>
    public sealed record TubeRows(int Rows, bool HotIsInside) : FlowLayout;

    /// <summary>One stream makes its passes side by side, each of which is a crossflow in a fresh part of the other.</summary>
    public sealed record SideBySide(bool HotIsInside) : FlowLayout;

    /// <summary>
    /// The channels between plates alternate, from a cold one. Each stream makes its passes from its own end of the pack.
    /// </summary>
    public sealed record PlatePack(int Plates) : FlowLayout;
}
