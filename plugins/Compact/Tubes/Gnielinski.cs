using static System.Math;

namespace HxPlugins.Compact.Tubes;

/// <summary>
/// Bare tubes: the friction of Gaddis and Gnielinski 1985, and Gnielinski's Nu from that of one tube. For R 1 to 3e5 on the tube's
/// diameter and Pr 0.6 to 1000. a, b and c are the transverse, longitudinal and diagonal pitch in diameters.
/// </summary>
/// <remarks>
/// g is the narrowest gap in diameters, z is c if that gap is the diagonal one and else a, and K is the loss of a row in velocity heads.
/// <code>
/// K0 = 280 pi ((sqrt(b) - 0.6)^2 + 0.75) / ((4 a b - pi) z^1.6 R)
/// staggered:  K = K0 + [2.5 + 1.2 (a - 0.85)^-1.08 + 0.4 (b/a - 1)^3 - 0.01 (a/b - 1)^3] R^-0.25 (1 - exp(-(R + 200) / 1000))
/// in line:    K = K0 + {[0.22 + 1.2 (1 - 0.94/b)^0.6 (a - 0.85)^-1.3] 10^(0.47 (b/a - 1.5)) + 0.03 (a - 1)(b - 1)}
///                      R^(-0.1 b/a) (1 - exp(-(R + 1000) / 2000))
/// for N = 5 to 9 rows, Kn is added inside the last factor: (1/N - 1/10) (g / (a (a - 1)))^2
/// f = K g / pi, and times (N - 1) / N if z is c, since the diagonal gaps lie between the rows
///
/// psi = 1 - pi / (4 a min(b, 1))        X = R (g/a) (pi/2) / psi
/// Nu1 = 0.3 + sqrt((0.664 X^0.5 Pr^1/3)^2 + (0.037 X^0.8 Pr / (1 + 2.443 X^-0.1 (Pr^2/3 - 1)))^2)
/// F   = 1 + 2 / (3 b) staggered, or 1 + 0.7 (b/a - 0.3) / (psi^1.5 (b/a + 0.7)^2) in line;  for N &lt; 10 rows, (1 + (N - 1) F) / N
/// Nu  = (2 / pi) F Nu1 on the tube's diameter
/// </code>
/// A deep staggered bank with a = 1.5 and b = 1.25 has f = 0.08641 and Nu = 53.48 at R = 5000 and Pr = 0.7.
/// </remarks>
internal sealed class Gnielinski : ISurfaceModel
{
    // From this many rows on, the source treats a bank as deep.
    private const double ManyRows = 10;

    // The source has no friction for fewer rows, which are given that of this many.
    private const double FewestRows = 5;

    // For Pr below 1, the turbulent Nu has a pole near R = 0.01.
    private static readonly SourceReynolds Reynolds = new(TubeBank.Diameter, 1, 300_000) { Floor = 0.5 };

    private static readonly ChoiceParameter Layout =
        new("layout", ["staggered", "inline"], "Whether every other row is shifted by half a pitch") { Default = "staggered" };

    public ModelDescription Description { get; } = new()
    {
        Id = "bank/gnielinski",
        Title = "Bank of bare tubes, staggered or in line",
        Source = "Gaddis and Gnielinski 1985, International Chemical Engineering 25, 1-15; Nu after Gnielinski, VDI Heat Atlas, G7",
        Parameters = [Layout, .. TubeBank.Parameters, TubeBank.OptionalRows, CommonParameters.Length],
        Ranges =
        [
            ValidRange.Prandtl(0.6, 1000),
            Common.Ratio(TubeBank.TransversePitch, TubeBank.Diameter, 1.25, 3),
            ValidRange.Derived(
                "longitudinalPitch/tubeDiameter", Measure(bank => bank.IsStaggered ? bank.Pl / bank.D : null), 0.6, 3, "staggered"),
            ValidRange.Derived(
                "longitudinalPitch/tubeDiameter", Measure(bank => bank.IsStaggered ? null : bank.Pl / bank.D), 1.2, 3, "inline"),

            // The source's 1.25, less the rounding of a triangular layout's longitudinalPitch.
            ValidRange.Derived(
                "diagonal pitch/tubeDiameter", Measure(bank => bank.IsStaggered ? bank.Pd / bank.D : null), 1.245, double.PositiveInfinity),
            ValidRange.Of(TubeBank.OptionalRows, FewestRows, double.PositiveInfinity, "Nu holds for fewer, but allow a margin on f"),
            TubeBank.ManyRows(ManyRows),
        ],
        Outputs = [Reynolds.Output],
        ExpectedError = new(
            0.235,
            0.088,
            "7 staggered banks of Kays and London; 3 in line give 13.6 % and 14.9 % from sourceRe 3000. "
                + "Under ten rows the band is wider by our judgement")
        {
            Source = ErrorSource.Measured,
        },
        Warnings = ["It is for an ideal bank. If flow bypasses the tubes or leaks past baffles, give only that which crosses them."],
        Example = """{ "tubeDiameter": "20 mm", "transversePitch": "30 mm", "longitudinalPitch": "25 mm" }""",
    };

    public Surface Bind(Arguments arguments)
    {
        TubeBank bank = BankOf(arguments);
        bank.RequireRoom(TubeBank.Diameter, bank.D);
        var correlation = new Correlation(bank);
        double shallow = Extension.Share(bank.Rows ?? ManyRows, ManyRows, FewestRows);
        return new SourceSurface<Correlation>(bank.PassageOf(bank.Gap(bank.D), PI * bank.D), Reynolds, arguments, correlation)
        {
            Least = bank.IsStaggered
                ? (10 / correlation.XOverR, "Nu needs a Re of 10 on half the tube's circumference; raise the flow, or allow a margin")
                : (3000, "in line, j can be three times too high below 3000 on tubeDiameter; raise the flow, or stagger the tubes"),
            SpreadAtR = _ => new(0.179 + (0.04 * shallow), 0.092 + (0.03 * shallow)),
        };
    }

    private static TubeBank BankOf(Arguments arguments) =>
        TubeBank.From(arguments, TubeBank.OptionalRows, arguments[Layout] == "staggered");

    private static Func<Arguments, double?> Measure(Func<TubeBank, double?> measure) => arguments => measure(BankOf(arguments));

    private readonly struct Correlation : ICorrelation
    {
        private readonly double laminarF, turbulentF, fewRowsF, turbulentExponent, onsetShift, onsetScale, arrangement;

        public Correlation(TubeBank bank)
        {
            double a = bank.Pt / bank.D, b = bank.Pl / bank.D, g = bank.Gap(bank.D) / bank.D;
            bool isDiagonalNarrowest = bank.Gap(bank.D) < bank.Pt - bank.D;
            double z = isDiagonalNarrowest ? bank.Pd / bank.D : a;
            double psi = 1 - (PI / (4 * a * Min(b, 1)));
            double laminar = 280 * PI * (Pow(Sqrt(b) - 0.6, 2) + 0.75) / (((4 * a * b) - PI) * Pow(z, 1.6));
            double turbulent, deepRows;
            if (bank.IsStaggered)
            {
                turbulent = 2.5 + (1.2 * Pow(a - 0.85, -1.08)) + (0.4 * Pow((b / a) - 1, 3)) - (0.01 * Pow((a / b) - 1, 3));
                (turbulentExponent, onsetShift, onsetScale) = (-0.25, 200, 1000);
                deepRows = 1 + (2 / (3 * b));
            }
            else
            {
                turbulent = ((0.22 + (1.2 * Pow(1 - (0.94 / b), 0.6) * Pow(a - 0.85, -1.3))) * Pow(10, 0.47 * ((b / a) - 1.5)))
                    + (0.03 * (a - 1) * (b - 1));
                (turbulentExponent, onsetShift, onsetScale) = (-0.1 * b / a, 1000, 2000);
                deepRows = 1 + (0.7 * ((b / a) - 0.3) / (Pow(psi, 1.5) * Pow((b / a) + 0.7, 2)));
            }

            double rows = Max(bank.Rows ?? double.PositiveInfinity, FewestRows);
            double fewRows = Max(0, (1 / rows) - (1 / ManyRows)) * Pow(g / (a * (a - 1)), 2);

            // The source gives the loss of one narrowest gap in velocity heads, which is f pi / g. Diagonal gaps lie between the rows.
            double toF = g / PI * (isDiagonalNarrowest ? 1 - (1 / rows) : 1);
            (laminarF, turbulentF, fewRowsF) = (laminar * toF, turbulent * toF, fewRows * toF);
            arrangement = bank.Rows is < ManyRows and double n ? (1 + ((n - 1) * deepRows)) / n : deepRows;
            XOverR = g / a * (PI / 2) / psi;
        }

        /// <summary>X is the Re of one tube: on half its circumference, and on the mean velocity in the voids.</summary>
        public double XOverR { get; }

        public (T F, T J) At<T>(T r, T pr)
            where T : struct, IReal<T>
        {
            T onset = 1 - T.Exp((r + onsetShift) / -onsetScale);
            T f = (laminarF / r) + (((turbulentF * T.Pow(r, turbulentExponent)) + fewRowsF) * onset);

            T x = XOverR * r, tenthRoot = T.Pow(x, -0.1), cubeRootOfPr = T.Pow(pr, 1.0 / 3);
            T laminar = 0.664 * T.Sqrt(x) * cubeRootOfPr;
            T turbulent = 0.037 * x * tenthRoot * tenthRoot * pr / (1 + (2.443 * tenthRoot * ((cubeRootOfPr * cubeRootOfPr) - 1)));
            T oneTube = 0.3 + T.Sqrt((laminar * laminar) + (turbulent * turbulent));
            return (f, 2 / PI * arrangement * oneTube / (r * cubeRootOfPr));
        }
    }
}
