using static System.Math;
using static HxPlugins.Compact.Common;
using static HxPlugins.Compact.Tubes.PlateFinCoil;

namespace HxPlugins.Compact.Tubes;

/// <summary>
/// Kim, Yun and Webb 1997: staggered tubes through fins that are folded into zigzag waves, in dry air. It was fitted to tubes of up to
/// 12.7 mm in 1 to 4 rows. We take it on to 5/8 in tubes, 14 fins an inch and 12 rows, for R 500 to 8000 on the collar's diameter.
/// </summary>
/// <remarks>
/// d is the diameter of the collars, s the gap and p the pitch of the fins, and N the number of rows. h is the height of a wave, and w
/// is h over half a wavelength. The friction of the tubes, ft, is Jakob's, where the source has Zukauskas's.
/// <code>
/// j  = 0.394 R^-0.357 (Pt/Pl)^-0.272 (s/d)^-0.205 w^0.558 (h/s)^-0.133
///      for N = 1 or 2, times 1.35 - 0.162 N below R 1000 and 0.978 - 0.010 N above, which are bridged
/// ff = 4.467 R^-0.423 (Pt/Pl)^-1.08 (s/d)^-0.0339 w^0.672
/// ft = (4/pi) g (0.25 + 0.118 g^-1.08) R^-0.16        g = Pt/d - 1
/// f  = ff Af/A + ft (1 - Af/A) s/p
/// </code>
/// The example coil in one row, with w = 0.27, has f = 0.07356 and j = 0.01700 at R = 2000.
/// </remarks>
internal sealed class Herringbone : ISurfaceModel
{
    // The source's range of R was not confirmed, so both are ours. In 5/8 in tubes, 8000 is the air speed of 6000 in 1/2 in ones.
    private const int UsualR = 6000, GreatestR = 8000;

    // A wave is usually half as long as a row.
    private const double LongestWave = LargestPl / 2;

    private static readonly (double F, double J) Inside = (0.1, 0.1), Furthest = (0.35, 0.2);
    private static readonly SourceReynolds Reynolds = new(TubeBank.Diameter, 500, GreatestR);
    private static readonly NumberParameter WaveHeight = new("waveHeight", Dimension.Length, "Height of a wave, from peak to valley, h");
    private static readonly NumberParameter Wavelength = new("wavelength", Dimension.Length, "From crest to crest along the flow");

    public ModelDescription Description { get; } = new()
    {
        Id = "coil/herringbone",
        Title = "Coil of staggered round tubes through wavy plate fins",
        Source = "Kim, Yun and Webb 1997, with Jakob's friction of the tubes",
        Parameters = [.. Parameters, WaveHeight, Wavelength],
        Ranges =
        [
            Gases,
            ValidRange.Of(TubeBank.Diameter, 9.5 * Millimetre, LargestCollar),
            ValidRange.Of(TubeBank.TransversePitch, 25 * Millimetre, LargestPt),
            ValidRange.Of(TubeBank.LongitudinalPitch, 19 * Millimetre, LargestPl),
            ValidRange.Of(Rows, 1, DeepestRows),
            FinPitch(1.8, 4.6),
            ValidRange.Of(WaveHeight, 0.71 * Millimetre, 3.18 * Millimetre),
            ValidRange.Of(Wavelength, 9.16 * Millimetre, LongestWave),

            // These bounds are ours. f and j vanish with the waves, where they should tend to those of a plain fin.
            Ratio(TubeBank.TransversePitch, TubeBank.LongitudinalPitch, 1, 1.75),
            Ratio(WaveHeight, Wavelength, 0.075, double.PositiveInfinity, "j can fall below a plain fin's; use coil/wang"),
        ],
        Blends = [CoilBridge.Transition],
        Outputs = [Reynolds.Output],
        ExpectedError = new(
            Inside.F,
            Inside.J,
            "its authors' figures, at second hand. Beyond their 12.7 mm tubes, 4 rows and 13 fins an inch the range is our own extension, "
                + "and by our judgement they grow to 35 % in f and 20 % in j"),
        Warnings = [LeftOut],
        Example = """
            {
              "tubeDiameter": "10 mm", "transversePitch": "25.4 mm", "longitudinalPitch": "22 mm", "rows": 3,
              "finSpacing": "1.88 mm", "finThickness": "0.12 mm", "waveHeight": "1.5 mm", "wavelength": "11 mm"
            }
            """,
    };

    public Surface Bind(Arguments arguments)
    {
        PlateFinCoil coil = From(arguments, slope: 2 * arguments[WaveHeight] / arguments[Wavelength]);
        var correlation = new Correlation(coil, arguments[WaveHeight], CoilBridge.From(arguments));
        double beyond = Max(
            coil.ShareBeyond(d: 12.7, pt: 31.8, pl: 29.4, rows: 4),
            Max(Extension.Share(coil.P / Millimetre, 1.96, 1.8), Extension.Share(arguments[Wavelength], 14.7 * Millimetre, LongestWave)));
        return new SourceSurface<Correlation>(coil.Passage, Reynolds, arguments, correlation)
        {
            AnnularFin = coil.Ring,
            SpreadAtR = r => CoilBridge.Widen(
                Extension.SpreadAt(Max(beyond, Extension.Share(r, UsualR, GreatestR)), Inside, Furthest), r, correlation.LnStep),
        };
    }

    private readonly struct Correlation : ICorrelation
    {
        private readonly Bridge bridge;
        private readonly double finF, tubeF, lowJ;

        public Correlation(PlateFinCoil coil, double h, Bridge bridge)
        {
            this.bridge = bridge;
            (double d, double pt, double pl, _, _) = coil.Bank;
            double s = coil.S, w = coil.Slope, n = coil.N, g = (pt / d) - 1, finShare = coil.FinArea / coil.Area;

            finF = 4.467 * Pow(pt / pl, -1.08) * Pow(s / d, -0.0339) * Pow(w, 0.672) * finShare;
            tubeF = 4 / PI * g * (0.25 + (0.118 * Pow(g, -1.08))) * (1 - finShare) * s / coil.P;

            (double low, double high) = n < 3 ? (1.35 - (0.162 * n), 0.978 - (0.010 * n)) : (1, 1);
            lowJ = low * 0.394 * Pow(pt / pl, -0.272) * Pow(s / d, -0.205) * Pow(w, 0.558) * Pow(h / s, -0.133);
            LnStep = Log(high / low);
        }

        /// <summary>The upper branch of j over the lower, as a logarithm.</summary>
        public double LnStep { get; }

        public (T F, T J) At<T>(T r, T pr)
            where T : struct, IReal<T>
        {
            T l = T.Log(r);
            return ((finF * T.Exp(-0.423 * l)) + (tubeF * T.Exp(-0.16 * l)), lowJ * T.Exp((-0.357 * l) + (LnStep * bridge.Weight(l))));
        }
    }
}
