using static System.Math;
using static HxPlugins.Compact.Common;

namespace HxPlugins.Compact.Plates;

/// <summary>
/// The chevron plate of Martin 1996 and 1999, whose data run from Re 200 to 10000. We take it from Re 10 to 30000. His friction jumps
/// at Re 2000; here it is bridged from Re 1800, so that it is his from 2000 on.
/// </summary>
/// <remarks>
/// p is the angle, and m the bulk viscosity over that at the wall.
/// <code>
/// 1 / sqrt(f) = cos p / sqrt(0.045 tan p + 0.09 sin p + f0 / cos p) + (1 - cos p) / sqrt(3.8 f1)
/// laminar:    f0 = 16 / Re                f1 = 149 / Re + 0.9625
/// turbulent:  f0 = (1.56 ln Re - 3)^-2    f1 = 9.75 Re^-0.289
/// Nu = 0.122 Pr^1/3 m^1/6 (4 f Re^2 sin 2p)^0.374
/// </code>
/// At 45 degrees, Re = 2000 and Pr = 0.7, f = 0.2202 and Nu = 30.43.
/// </remarks>
internal sealed class Martin : ISurfaceModel
{
    private const double LastLaminar = 1800, FirstTurbulent = 2000;
    private const double LeastRe = 10, FirstMeasured = 200, LastMeasured = 10000, GreatestRe = 30000;

    private static readonly NumberParameter Angle =
        new("angle", Dimension.Angle, "Angle of the corrugations from the flow direction") { Maximum = 89 * Degree };

    private static readonly BlendParameter Transition = new("transition", 2, "Laminar and turbulent f, from Re 1800 to 2000");

    public ModelDescription Description { get; } = new()
    {
        Id = "chevron/martin",
        Title = "Channel between chevron plates",
        Source = "Martin 1996, Chemical Engineering and Processing 35, 301-310; in the form of Martin 1999",
        Parameters = [Angle, .. Corrugation.Parameters, CommonParameters.ViscosityRatio],
        Ranges =
        [
            ValidRange.Reynolds(LeastRe, GreatestRe),
            ValidRange.Prandtl(0.5, 1000, "assumed"),
            ValidRange.Of(Angle, 10 * Degree, 80 * Degree, "Nu tends to zero with the angle"),
        ],
        Blends = [Transition],
        ExpectedError = new(
            0.353,
            0.245,
            "published fits of Focke 1985, Muley and Manglik 1999, Kumar 1984 and Khan 2010. "
                + "Below Re 200 and above 10000 the range is our own extension, and the band is wider by our judgement")
        {
            Source = ErrorSource.Measured,
        },
        Warnings = ["The pressure drop of a brazed pack can be three times this model's, so check it against the maker's rating."],
        Example = """{ "angle": "60 deg", "corrugationDepth": "2.5 mm", "wavelength": "9 mm" }""",
    };

    public Surface Bind(Arguments arguments) => new Bound(
        Corrugation.PassageOf(arguments),
        arguments[Angle],
        arguments[CommonParameters.ViscosityRatio],
        new Bridge(LastLaminar, FirstTurbulent, arguments[Transition]));

    private sealed class Bound(Passage passage, double angle, double viscosityRatio, Bridge bridge) : VectorSurface(passage)
    {
        private readonly double cos = Cos(angle), turning = (0.045 * Tan(angle)) + (0.09 * Sin(angle));
        private readonly double heat = 0.122 * Pow(viscosityRatio, 1.0 / 6) * Pow(4 * Sin(2 * angle), 0.374);

        public override (double F, double J)? ViscosityPowers => (0, 1.0 / 6);

        // At Re 10 it gives up to 2.6 times the f of other authors' fits, and 1.7 times their Nu. Above Re 10000 it stays near them.
        public override Spread SpreadAt(double re, double pr)
        {
            double slow = Extension.Share(re, FirstMeasured, LeastRe), fast = Extension.Share(re, LastMeasured, GreatestRe);
            return new Spread(0.421 + (0.17 * slow) + (0.05 * fast), 0.332 + (0.12 * slow) + (0.05 * fast));
        }

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            // f0 is for flow along the furrows, and f1 for flow across them. The turbulent f0 has a pole near Re 7, where it has no weight.
            T lnRe = T.Log(re), turbulent = bridge.Weight(lnRe), laminar = 1 - turbulent;
            T root = (1.56 * T.Max(lnRe, Log(LastLaminar))) - 3;
            T f0 = (laminar * 16 / re) + (turbulent / (root * root));
            T f1 = (laminar * ((149 / re) + 0.9625)) + (turbulent * 9.75 * T.Exp(-0.289 * lnRe));

            T inverseRoot = (cos / T.Sqrt(turning + (f0 / cos))) + ((1 - cos) / T.Sqrt(3.8 * f1));
            T f = 1 / (inverseRoot * inverseRoot);

            return (f, heat * T.Pow(f * re * re, 0.374) / re);
        }
    }
}
