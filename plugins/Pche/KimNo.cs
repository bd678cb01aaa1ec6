using static HxPlugins.Pche.Channel;

namespace HxPlugins.Pche;

/// <summary>
/// Kim and No 2012: f Re = 15.78 + a Re^b and Nu = 4.089 + c Re^d, from simulations of helium in zigzag semicircles with H1 walls,
/// up to Re 2500. Between the geometries of <see cref="KimNoTable"/>, f and Nu are interpolated, not the constants.
/// </summary>
internal sealed class KimNo : ISurfaceModel
{
    private static readonly NumberParameter Angle = new("angle", Dimension.Angle, AngleSummary) { Minimum = 0, Maximum = 80 * Degree };
    private static readonly NumberParameter Pitch = new("pitch", Dimension.Length, "Length of one whole zigzag along the core's axis");

    public ModelDescription Description { get; } = new()
    {
        Id = "pche/kim-no",
        Title = "Laminar flow of a gas in a zigzag channel",
        Source = "Kim and No 2012, Nuclear Engineering and Design 243, 243-250",
        Parameters = [.. Channel.Parameters, Angle, Pitch],
        Ranges =
        [
            ValidRange.Reynolds(0, 2500),
            ValidRange.Prandtl(0.6, 0.9, "simulated for helium only"),
            ValidRange.Of(Angle, 5 * Degree, 45 * Degree),
            ValidRange.Derived("pitch/dh", arguments => arguments[Pitch] / PassageOf(arguments).HydraulicDiameter, 13, 27),
            ValidRange.Derived("depth/width", arguments => AspectRatio(arguments), 0.45, 0.55, "simulated for semicircles only"),
        ],
        ExpectedError = new(
            0.3,
            0.15,
            "our judgement, without data: it was fitted to simulations, "
                + "and cell/zigzag-channel differs from it by 31 % in f and 11 % in Nu")
        {
            Source = ErrorSource.Assumed,
        },
        Example = """{ "width": "2 mm", "depth": "1 mm", "angle": "15 deg", "pitch": "24.6 mm" }""",
    };

    public Surface Bind(Arguments arguments)
    {
        Passage passage = ZigzagOf(arguments, arguments[Angle]);
        return new Bound(passage, KimNoTable.Around(arguments[Angle] / Degree, arguments[Pitch] / passage.HydraulicDiameter));
    }

    private sealed class Bound(Passage passage, KimNoTable.Fit[] fits) : VectorSurface(passage)
    {
        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T lnRe = T.Log(re), fRe = 15.78, nu = 4.089;
            foreach ((double a, double b, double c, double d) in fits)
            {
                fRe += a * T.Exp(b * lnRe);
                nu += c * T.Exp(d * lnRe);
            }

            return (fRe / re, nu / (re * T.Pow(pr, 1.0 / 3)));
        }
    }
}
