using static System.Math;
using static HxPlugins.Compact.Common;
using static HxPlugins.Compact.Tubes.PlateFinCoil;

namespace HxPlugins.Compact.Tubes;

/// <summary>
/// Wang, Lee, Chang and Lin 1999: staggered round tubes through louvered plate fins, in dry air for R 300 to 7000 on the collar's
/// diameter and 1 to 6 rows. The two branches of j are bridged.
/// </summary>
/// <remarks>
/// d is the diameter of the collars, p the pitch of the fins, and N the number of rows. u is the louvers' height over their pitch,
/// q = Pl/Pt, L = ln R, and E = ln(A / (pi d p)).
/// <code>
/// R &lt; 1000:  j = 14.3117 R^(-0.991 - 0.1055 q^3.1 ln u) (p/d)^(-0.7344 + 2.1059 N^0.55 / (L - 3.2)) u^(0.08485 q^-4.4 N^-0.68)
///                (p/Pl)^(-0.1741 ln N) q^-1.724
/// above:     j = 1.1373 R^(-0.6027 + 0.02593 (Pl/dh)^0.52 N^-0.5 ln u) (p/Pl)^(-0.4776 + 0.40774 N^0.7 / (L - 4.4))
///                u^(-0.58655 (p/dh)^2.3 q^-1.6 N^-0.65) q^(0.0814 (L - 3)) N^0.3545
/// one row:   f = 0.00317 R^(0.1691 + 4.4118 (p/Pl)^-0.3 u^-2 (p/Pt)^3 ln q) (p/Pl)^(-2.6642 - 14.3809/L) (dh/d)^(-0.6816 ln(p/Pl))
///                u^(6.4668 (p/Pt)^1.7 E) E^-6.0483
/// more:      f = 0.06393 R^(0.1395 - 0.0101 (p/Pl)^0.58 u^-2 E q^1.9) (p/d)^(-6.4367/L) (dh/d)^(0.07191 L)
///                u^(-2.0585 (p/Pt)^1.67 L) N^(0.1036 ln q) (L - 4)^-1.093
/// </code>
/// The example coil has f = 0.08028 and j = 0.02377 at R = 2000.
/// </remarks>
internal sealed class LouveredCoil : ISurfaceModel
{
    private const double MostRows = 6;

    // Set so that the authors' shares of f and j lie within 15 %.
    private static readonly (double F, double J) Error = (0.087, 0.072);

    // The formulas have poles at R 25, 55 and 81.
    private static readonly SourceReynolds Reynolds = new(TubeBank.Diameter, 300, 7000) { Floor = 150 };

    private static readonly NumberParameter Height = new("louverHeight", Dimension.Length, "Height of a louver across the fin's plane");
    private static readonly NumberParameter Pitch = new("louverPitch", Dimension.Length, "From one louver to the next along the flow");

    public ModelDescription Description { get; } = new()
    {
        Id = "coil/louver",
        Title = "Coil of staggered round tubes through louvered plate fins",
        Source = "Wang, Lee, Chang and Lin 1999",
        Parameters = [.. Parameters, Height, Pitch],
        Ranges =
        [
            Gases,
            ValidRange.Of(TubeBank.Diameter, 6.93 * Millimetre, 10.42 * Millimetre),
            ValidRange.Of(TubeBank.TransversePitch, 17.7 * Millimetre, 25.4 * Millimetre),
            ValidRange.Of(TubeBank.LongitudinalPitch, 12.7 * Millimetre, 22 * Millimetre),
            ValidRange.Of(Rows, 1, MostRows),
            FinPitch(1.21, 2.49),
            ValidRange.Of(Height, 0.79 * Millimetre, 1.4 * Millimetre),
            ValidRange.Of(Pitch, 1.7 * Millimetre, 3.75 * Millimetre),

            // The source bounds each size alone. These bounds are ours, for the mixtures of them in which its exponents run away.
            Ratio(TubeBank.TransversePitch, TubeBank.LongitudinalPitch, 1, 1.75),
            Ratio(Height, Pitch, 0.3, double.PositiveInfinity, "with flatter louvers f can fall to half of a plain fin's"),
        ],
        Blends = [CoilBridge.Transition],
        Outputs = [Reynolds.Output],
        ExpectedError = new(Error.F, Error.J, "its authors have 90.8 % of f and 95.5 % of j within 15 %, on the coils that they fitted"),
        Warnings = [LeftOut],
        Example = """
            {
              "tubeDiameter": "10 mm", "transversePitch": "25.4 mm", "longitudinalPitch": "22 mm", "rows": 3,
              "finSpacing": "1.88 mm", "finThickness": "0.12 mm", "louverHeight": "0.9 mm", "louverPitch": "2 mm"
            }
            """,
    };

    public Surface Bind(Arguments arguments)
    {
        PlateFinCoil coil = From(arguments);
        var correlation = new Correlation(coil, arguments[Height] / arguments[Pitch], CoilBridge.From(arguments));
        return new SourceSurface<Correlation>(coil.Passage, Reynolds, arguments, correlation)
        {
            AnnularFin = coil.Ring,

            // After a larger step down, Nu could fall as the flow rises through the bridge.
            Least = correlation.LnStep < Log(0.92)
                ? (CoilBridge.End, "for this coil the source's j steps down at sourceRe 1000; take j from a test")
                : null,
            SpreadAtR = r => CoilBridge.Widen(new Spread(Log(1 + Error.F), Log(1 + Error.J)), r, correlation.LnStep),
        };
    }

    /// <summary>The logarithm of each of the source's formulas is Constant + Slope L + Residue / (L - Pole).</summary>
    private readonly record struct Branch(double Constant, double Slope, double Residue, double Pole)
    {
        public double At(double l) => Constant + (Slope * l) + (Residue / (l - Pole));

        public T At<T>(T l)
            where T : struct, IReal<T> => Constant + (Slope * l) + (Residue / (l - Pole));
    }

    private readonly struct Correlation : ICorrelation
    {
        private readonly Bridge bridge;
        private readonly Branch lowJ, highJ, friction;
        private readonly bool isOneRow;

        public Correlation(PlateFinCoil coil, double u, Bridge bridge)
        {
            (double d, double pt, double pl, _, _) = coil.Bank;
            double p = coil.P, n = Min(coil.N, MostRows), dh = coil.Passage.HydraulicDiameter, q = pl / pt;
            double e = Log(coil.Area / (PI * d * p));
            double lnU = Log(u), lnQ = Log(q), lnN = Log(n), lnPOverD = Log(p / d), lnPOverPl = Log(p / pl);
            (this.bridge, isOneRow) = (bridge, n == 1);

            lowJ = new Branch(
                Constant: Log(14.3117) - (0.7344 * lnPOverD) + (0.08485 * Pow(q, -4.4) * Pow(n, -0.68) * lnU) - (0.1741 * lnN * lnPOverPl)
                    - (1.724 * lnQ),
                Slope: -0.991 - (0.1055 * Pow(q, 3.1) * lnU),
                Residue: 2.1059 * Pow(n, 0.55) * lnPOverD,
                Pole: 3.2);
            highJ = new Branch(
                Constant: Log(1.1373) - (0.4776 * lnPOverPl) - (0.58655 * Pow(p / dh, 2.3) * Pow(q, -1.6) * Pow(n, -0.65) * lnU)
                    - (0.0814 * 3 * lnQ) + (0.3545 * lnN),
                Slope: -0.6027 + (0.02593 * Pow(pl / dh, 0.52) / Sqrt(n) * lnU) + (0.0814 * lnQ),
                Residue: 0.40774 * Pow(n, 0.7) * lnPOverPl,
                Pole: 4.4);
            friction = isOneRow
                ? new Branch(
                    Constant: Log(0.00317) - (2.6642 * lnPOverPl) - (0.6816 * lnPOverPl * Log(dh / d))
                        + (6.4668 * Pow(p / pt, 1.7) * e * lnU) - (6.0483 * Log(e)),
                    Slope: 0.1691 + (4.4118 * Pow(p / pl, -0.3) / (u * u) * Pow(p / pt, 3) * lnQ),
                    Residue: -14.3809 * lnPOverPl,
                    Pole: 0)
                : new Branch(
                    Constant: Log(0.06393) + (0.1036 * lnQ * lnN),
                    Slope: 0.1395 - (0.0101 * Pow(p / pl, 0.58) / (u * u) * e * Pow(q, 1.9)) + (0.07191 * Log(dh / d))
                        - (2.0585 * Pow(p / pt, 1.67) * lnU),
                    Residue: -6.4367 * lnPOverD,
                    Pole: 0);
        }

        /// <summary>The upper branch of j over the lower where the source switches, as a logarithm.</summary>
        public double LnStep => highJ.At(Log(CoilBridge.Switch)) - lowJ.At(Log(CoilBridge.Switch));

        public (T F, T J) At<T>(T r, T pr)
            where T : struct, IReal<T>
        {
            T l = T.Log(r), low = lowJ.At(l);
            T lnF = isOneRow ? friction.At(l) : friction.At(l) - (1.093 * T.Log(l - 4));
            return (T.Exp(lnF), T.Exp(low + (bridge.Weight(l) * (highJ.At(l) - low))));
        }
    }
}
