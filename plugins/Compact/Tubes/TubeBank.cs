namespace HxPlugins.Compact.Tubes;

/// <summary>Rows of round tubes across a flow, with or without fins.</summary>
/// <param name="D">The outer diameter.</param>
/// <param name="Pt">The pitch within a row.</param>
/// <param name="Pl">The pitch from row to row.</param>
/// <param name="Rows">Their number, or null for many.</param>
/// <param name="IsStaggered">Whether every other row is shifted by half a pitch.</param>
internal readonly record struct TubeBank(double D, double Pt, double Pl, double? Rows, bool IsStaggered)
{
    public static readonly NumberParameter Diameter =
        new("tubeDiameter", Dimension.Length, "Outer diameter of a tube, d; with fins, at their root or collar");

    public static readonly NumberParameter TransversePitch =
        new("transversePitch", Dimension.Length, "From tube to tube across the flow, Pt");

    public static readonly NumberParameter LongitudinalPitch =
        new("longitudinalPitch", Dimension.Length, "From row to row along the flow, Pl");

    public static readonly NumberParameter OptionalRows =
        new("rows", Dimension.None, "Rows that the flow crosses; leave it out for many") { IsInteger = true, IsOptional = true };

    public static IReadOnlyList<Parameter> Parameters { get; } = [Diameter, TransversePitch, LongitudinalPitch];

    /// <summary>The diagonal pitch of a staggered bank.</summary>
    public double Pd => double.Hypot(Pt / 2, Pl);

    public static TubeBank From(Arguments arguments, NumberParameter rows, bool isStaggered = true) =>
        new(arguments[Diameter], arguments[TransversePitch], arguments[LongitudinalPitch], arguments.Find(rows), isStaggered);

    /// <summary>Flags a core that is too short for "many" rows, where their number was left out. Rating fills in the length.</summary>
    public static ValidRange ManyRows(double least) => ValidRange.Derived(
        "length/longitudinalPitch",
        arguments => arguments.Has(OptionalRows) ? null : arguments.Find(CommonParameters.Length) / arguments[LongitudinalPitch],
        least,
        double.PositiveInfinity,
        "for so few rows, give rows");

    /// <summary>Refuses tubes, or their fins, that would cut into those of a neighbour.</summary>
    /// <param name="size">The parameter that gives the outermost diameter.</param>
    /// <param name="diameter">Its value.</param>
    /// <exception cref="SurfaceException">They overlap, or the tubes leave no way through.</exception>
    public void RequireRoom(NumberParameter size, double diameter)
    {
        double nearest = Math.Min(Pt, IsStaggered ? Math.Min(Pd, 2 * Pl) : Pl);
        if (diameter > nearest * (1 + 1e-9) || Gap(D) <= 0)
        {
            throw new SurfaceException(
                $"neighbouring tubes overlap. Check {size.Name}, transversePitch, longitudinalPitch, and their units.");
        }
    }

    /// <summary>The narrowest way past one tube that blocks some width: within its row, or by the two diagonals.</summary>
    public double Gap(double blocked) => IsStaggered ? Math.Min(Pt - blocked, 2 * (Pd - blocked)) : Pt - blocked;

    /// <summary>The passage, in which a layer is one transverse pitch and its width the length of the tubes.</summary>
    /// <param name="flowArea">The least free-flow area, for one tube and a unit of its length.</param>
    /// <param name="area">The heat-transfer area, for the same.</param>
    public Passage PassageOf(double flowArea, double area) => new(4 * flowArea * Pl / area)
    {
        FlowAreaPerWidth = flowArea,
        Sigma = flowArea / Pt,
        FlowLength = Rows * Pl,
        Flow = FlowKind.External,
        Rows = (int?)Rows,
        TubeDiameter = D,
    };
}
