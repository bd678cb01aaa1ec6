using static System.Math;

namespace HxPlugins.OffsetStripFin;

/// <summary>
/// Manglik and Bergles 1995: one regression through laminar, transitional and turbulent flow, for Re 120 to 10000.
/// The constants are the original ones; Muzychka and Yovanovich misprint those of j.
/// </summary>
/// <remarks>
/// With a = s / H, d = t / L and g = t / s:
/// <code>
/// f = 9.6243 Re^-0.7422 a^-0.1856 d^0.3053 g^-0.2659 (1 + 7.669e-8 Re^4.429 a^0.920 d^3.767 g^0.236)^0.1
/// j = 0.6522 Re^-0.5403 a^-0.1541 d^0.1499 g^-0.0678 (1 + 5.269e-5 Re^1.340 a^0.504 d^0.456 g^-1.055)^0.1
/// </code>
/// A fin with s = 1.5, H = 6.2, t = 0.1 and L = 3.2 mm has f = 0.05503 and j = 0.01486 at Re = 1000.
/// </remarks>
internal sealed class ManglikBergles : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "osf/manglik-bergles",
        Title = "Offset strip fin, the widely used regression",
        Source = "Manglik and Bergles 1995, Experimental Thermal and Fluid Science 10, 171-180",
        Parameters = StripFin.Parameters,
        Ranges = [ValidRange.Reynolds(120, 10000), .. StripFin.RegressionRanges],
        ExpectedError = new(0.142, 0.168, "13 surfaces of Kays and London") { Source = ErrorSource.Measured },
        Example = StripFin.Example,
    };

    public Surface Bind(Arguments arguments) => new Bound(StripFin.From(arguments));

    private sealed class Bound : VectorSurface
    {
        private readonly double laminarF, wakeF, laminarJ, wakeJ;

        public Bound(StripFin fin)
            : base(fin.Passage)
        {
            double a = Log(fin.SpacingOverHeight), d = Log(fin.ThicknessOverLength), g = Log(fin.ThicknessOverSpacing);
            laminarF = 9.6243 * Powers(-0.1856, 0.3053, -0.2659);
            wakeF = 7.669e-8 * Powers(0.920, 3.767, 0.236);
            laminarJ = 0.6522 * Powers(-0.1541, 0.1499, -0.0678);
            wakeJ = 5.269e-5 * Powers(0.504, 0.456, -1.055);

            // (s/H)^x (t/L)^y (t/s)^z
            double Powers(double x, double y, double z) => Exp((x * a) + (y * d) + (z * g));
        }

        public override Spread SpreadAt(double re, double pr) => new(0.138, 0.184);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T lnRe = T.Log(re);
            return (
                laminarF * T.Exp((-0.7422 * lnRe) + (0.1 * T.Log(1 + (wakeF * T.Exp(4.429 * lnRe))))),
                laminarJ * T.Exp((-0.5403 * lnRe) + (0.1 * T.Log(1 + (wakeJ * T.Exp(1.340 * lnRe))))));
        }
    }
}
