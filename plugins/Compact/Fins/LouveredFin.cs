using HxPlugins.Shared;
using static HxPlugins.Compact.Common;

namespace HxPlugins.Compact.Fins;

/// <summary>A louvered fin between flat tubes, in the symbols of Chang and Wang 1997.</summary>
/// <param name="Fin">The folded fin.</param>
/// <param name="Lp">The louvers' pitch.</param>
/// <param name="Ll">Their length.</param>
/// <param name="Theta">Their angle, in degrees.</param>
/// <param name="Fd">The fin's depth along the flow.</param>
/// <param name="Dm">The tube's thickness.</param>
internal readonly record struct LouveredFin(PlateFin Fin, double Lp, double Ll, double Theta, double Fd, double Dm)
{
    public const string Example = """
        {
          "finSpacing": "1.3 mm", "finHeight": "8.05 mm", "finThickness": "0.1 mm", "finDepth": "20 mm", "tubeThickness": "2 mm",
          "louverPitch": "1.7 mm", "louverLength": "6.4 mm", "louverAngle": "27 deg"
        }
        """;

    public static readonly NumberParameter Pitch = new("louverPitch", Dimension.Length, "From one louver to the next along the flow, Lp");

    public static readonly NumberParameter Angle =
        new("louverAngle", Dimension.Angle, "Angle of a louver from the plane of the fin") { Maximum = 90 * Degree };

    public static readonly NumberParameter Depth = new("finDepth", Dimension.Length, "Length of the fin along the flow, Fd");

    private static readonly NumberParameter Length = new("louverLength", Dimension.Length, "Length of a louver's cut, Ll");
    private static readonly NumberParameter Tube = new("tubeThickness", Dimension.Length, "Outer thickness of a flat tube, Dm");

    public static IReadOnlyList<Parameter> Parameters { get; } = [.. PlateFin.Parameters, Pitch, Length, Angle, Depth, Tube];

    /// <summary>The sizes of Chang and Wang's 91 cores. Kim and Bullard's lie within them.</summary>
    public static IReadOnlyList<ValidRange> Ranges { get; } =
    [
        Gases,
        ValidRange.Of(Pitch, 0.5 * Millimetre, 3 * Millimetre),
        ValidRange.Of(Length, 0.94 * Millimetre, 18.5 * Millimetre),
        ValidRange.Of(FinParameters.Thickness, 0.04 * Millimetre, 0.16 * Millimetre),
        ValidRange.Derived("fin pitch in mm", arguments => From(arguments).Fp / Millimetre, 0.51, 3.33),
        ValidRange.Derived("finHeight + finThickness in mm", arguments => From(arguments).Fl / Millimetre, 6, 20),
        ValidRange.Derived("tube pitch in mm", arguments => From(arguments).Tp / Millimetre, 7.51, 25),

        // This bound is ours. f and j vanish with the louver's length, where they should tend to those of a plain fin.
        Ratio(Length, FinParameters.Height, 0.5, double.PositiveInfinity, "with shorter louvers f can fall below a plain fin's"),
    ];

    /// <summary>The fin's pitch.</summary>
    public double Fp => Fin.Pitch;

    /// <summary>The fin's length from tube to tube.</summary>
    public double Fl => Fin.H + Fin.T;

    /// <summary>The tubes' pitch.</summary>
    public double Tp => Fl + Dm;

    public Passage Passage =>
        Fin.PassageOf(Fin.H, isCut: true) with { Sigma = Fin.S * Fin.H / (Fp * Tp), FlowLength = Fd, Flow = FlowKind.External };

    public static LouveredFin From(Arguments arguments)
    {
        var louvers = new LouveredFin(
            PlateFin.From(arguments), arguments[Pitch], arguments[Length], arguments[Angle] / Degree, arguments[Depth], arguments[Tube]);
        if (louvers.Ll > louvers.Fl)
        {
            throw new SurfaceException("the louvers are longer than the fin is high. Make louverLength less than finHeight.");
        }

        return louvers;
    }
}
