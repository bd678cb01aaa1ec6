namespace HxPlugins.Turbulator;

/// <summary>A strip's geometry in SI. What the user has not measured follows from straight legs of length H / sin(angle).</summary>
internal sealed class Strip
{
    private static readonly NumberParameter HeightParameter = new("height", Dimension.Length, "Distance between the plates");

    private static readonly NumberParameter WavelengthParameter =
        new("wavelength", Dimension.Length, "Length of one convolution, along the flow");

    private static readonly NumberParameter WidthParameter = new("bladeWidth", Dimension.Length, "Width of one blade, across the flow");

    private static readonly NumberParameter ThicknessParameter =
        new("finThickness", Dimension.Length, "Thickness of the sheet; else from hydraulicDiameter") { IsOptional = true };

    private static readonly NumberParameter AngleParameter =
        new("finAngle", Dimension.Angle, "Angle of a blade to the plates; else atan(2 height / wavelength)")
        {
            IsOptional = true,
            Maximum = Math.PI / 2,
        };

    private static readonly NumberParameter EnhancementParameter =
        new("areaEnhancement", Dimension.None, "Measured wetted area over that of the bare plates; else from the geometry")
        {
            IsOptional = true,
            Minimum = 1,
        };

    private static readonly NumberParameter DiameterParameter =
        new("hydraulicDiameter", Dimension.Length, "Measured dh; else 2 (height - finThickness) / areaEnhancement") { IsOptional = true };

    private static readonly NumberParameter FinLengthParameter =
        new("finLength", Dimension.Length, "Blade length from plate to mid-plane; else from the geometry") { IsOptional = true };

    private readonly double thickness;

    public Strip(Arguments given)
    {
        (Height, Wavelength, BladeWidth) = (given[HeightParameter], given[WavelengthParameter], given[WidthParameter]);
        Angle = AngleOf(given);
        double leg = Height / Math.Sin(Angle);
        AreaEnhancement = given.Find(EnhancementParameter) ?? 1 + (2 * leg / Wavelength);
        FinLength = given.Find(FinLengthParameter) ?? leg / 2;

        // dh = 2 (H - t) / AER gives whichever of dh and t is left out.
        (thickness, HydraulicDiameter) = (given.Find(ThicknessParameter), given.Find(DiameterParameter)) switch
        {
            (double t, double dh) => (t, dh),
            (double t, null) => (t, 2 * (Height - t) / AreaEnhancement),
            (null, double dh) => (Height - (dh * AreaEnhancement / 2), dh),
            _ => throw new SurfaceException("finThickness is missing: give it, or the measured hydraulicDiameter."),
        };
        if (thickness >= Height)
        {
            throw new SurfaceException("The sheet fills the channel: make finThickness less than height.");
        }
    }

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        HeightParameter, WavelengthParameter, WidthParameter, ThicknessParameter,
        AngleParameter, EnhancementParameter, DiameterParameter, FinLengthParameter,
    ];

    /// <summary>Muzychka 1999, Table 5.3.</summary>
    public static IReadOnlyList<ValidRange> Ranges { get; } =
    [
        ValidRange.Of(HeightParameter, 2e-3, 3.5e-3),
        ValidRange.Of(WavelengthParameter, 4e-3, 12e-3),
        ValidRange.Of(WidthParameter, 1e-3, 2e-3),
        ValidRange.Derived("finAngle in degrees", given => double.RadiansToDegrees(AngleOf(given)), 20, 90),
    ];

    public double Height { get; }

    public double Wavelength { get; }

    public double BladeWidth { get; }

    public double Angle { get; }

    /// <summary>AER: the wetted area over that of the two bare plates.</summary>
    public double AreaEnhancement { get; }

    /// <summary>So: from a plate to the mid-plane, along a blade.</summary>
    public double FinLength { get; }

    public double HydraulicDiameter { get; }

    /// <summary>The share of the wetted area that is blades.</summary>
    public double FinShare => 1 - (1 / AreaEnhancement);

    public Passage Passage => thickness > 0
        ? new(HydraulicDiameter) { FlowAreaPerWidth = Height - thickness, Fin = new Fin(FinLength, thickness, FinShare) }
        : new(HydraulicDiameter);

    /// <summary>Why these dimensions cannot all belong to one strip, or null if they can.</summary>
    public string? Contradiction =>
        thickness <= 0 ? "hydraulicDiameter x areaEnhancement / 2 leaves no room for the sheet within height; check those three"
        : Angle < Math.Atan(2 * (Height - thickness) / Wavelength)
            ? "finAngle is too small for two blades to fit in one wavelength; raise it, or leave it out"
        : null;

    /// <summary>As given, or Muzychka 6.39.</summary>
    private static double AngleOf(Arguments given) =>
        given.Find(AngleParameter) ?? Math.Atan(2 * given[HeightParameter] / given[WavelengthParameter]);
}
