using HxPlugins.Shared;
using static System.Math;
using static HxPlugins.Compact.Common;
using static HxPlugins.Compact.Tubes.PlateFinCoil;

namespace HxPlugins.Compact.Tubes;

/// <summary>
/// Wang, Chi and Chang 2000: staggered tubes through plain plate fins, in dry air for R 300 to 20000 on the collar's diameter.
/// It was fitted to collars of up to 13.6 mm in 1 to 6 rows. We take it on to 5/8 in tubes, and a deeper coil to be like one of 6.
/// </summary>
/// <remarks>
/// d is the diameter of the collars, p the pitch of the fins, N the number of rows, and L = ln R.
/// <code>
/// f = 0.0267 R^(-0.764 + 0.739 Pt/Pl + 0.177 p/d - 0.00758 / N) (Pt/Pl)^(-15.689 + 64.021 / L) (p/d)^(1.696 - 15.695 / L)
/// one row:  j = 0.108 R^-0.29 (Pt/Pl)^(1.9 - 0.23 L) (p/d)^-1.084 (p/dh)^-0.786 (p/Pt)^(-0.236 + 0.126 L)
/// more:     j = 0.086 R^P3 N^P4 (p/d)^P5 (p/dh)^P6 (p/Pt)^-0.93
///           P3 = -0.361 - 0.042 N / L + 0.158 ln(N (p/d)^0.41)        P4 = -1.224 - 0.076 (Pl/dh)^1.42 / L
///           P5 = -0.083 + 0.058 N / L                                 P6 = -5.735 + 1.21 ln(R / N)
/// </code>
/// The example coil has f = 0.03957 and j = 0.01119 at Re = 600.
/// </remarks>
internal sealed class Wang : ISurfaceModel
{
    private const double MostRows = 6;

    // The exponents have 1 / ln R in them.
    private static readonly SourceReynolds Reynolds = new(TubeBank.Diameter, 300, 20_000) { Floor = 150 };

    private static readonly (double F, double J) Inside = (0.2, 0.1), Furthest = (0.25, 0.15);

    public ModelDescription Description { get; } = new()
    {
        Id = "coil/wang",
        Title = "Coil of staggered round tubes through plain plate fins",
        Source = "Wang, Chi and Chang 2000, International Journal of Heat and Mass Transfer 43, 2693-2700",
        Parameters = Parameters,
        Ranges =
        [
            Gases,
            ValidRange.Of(TubeBank.Diameter, 6.9 * Millimetre, LargestCollar),
            ValidRange.Of(TubeBank.TransversePitch, 20.4 * Millimetre, LargestPt),
            ValidRange.Of(TubeBank.LongitudinalPitch, 12.7 * Millimetre, LargestPl),
            FinPitch(1, 8.7),

            // The source bounds each size alone. These bounds are ours, for the mixtures of them in which its exponents run away.
            Ratio(TubeBank.TransversePitch, TubeBank.LongitudinalPitch, 0.9, 1.75, "beyond that f grows several times over"),
            ValidRange.Derived("fin pitch/tubeDiameter", PitchOverDiameter, 0, 0.7, "beyond that f can rise with re"),
            ValidRange.Derived("fin pitch/dh", PitchOverDh, 0, 1, "with tubes so close, j can rise with re"),
        ],
        Outputs = [Reynolds.Output],
        ExpectedError = new(
            Inside.F,
            Inside.J,
            "our judgement, without data: its f is 25 to 42 % above a curve fit of one coil of Kays and London, and its j up to 12 %. "
                + "Beyond its authors' 13.6 mm tubes and 6 rows the range is our own extension, where the errors grow to 25 and 15 %")
        {
            Source = ErrorSource.Assumed,
        },
        Warnings = [LeftOut],
        Example = """
            {
              "tubeDiameter": "10 mm", "transversePitch": "25.4 mm", "longitudinalPitch": "22 mm", "rows": 3,
              "finSpacing": "1.88 mm", "finThickness": "0.12 mm"
            }
            """,
    };

    public Surface Bind(Arguments arguments)
    {
        PlateFinCoil coil = From(arguments);
        Spread spread = Extension.SpreadAt(coil.ShareBeyond(d: 13.6, pt: 31.8, pl: 32, MostRows), Inside, Furthest);
        var correlation = new Correlation(coil.Bank, coil.P, coil.Passage.HydraulicDiameter);
        return new SourceSurface<Correlation>(coil.Passage, Reynolds, arguments, correlation)
        {
            AnnularFin = coil.Ring,
            SpreadAtR = _ => spread,
        };
    }

    private static double? PitchOverDiameter(Arguments arguments) => FinParameters.PitchOf(arguments) / arguments[TubeBank.Diameter];

    private static double? PitchOverDh(Arguments arguments) => FinParameters.PitchOf(arguments) / From(arguments).Passage.HydraulicDiameter;

    /// <summary>The exponents depend on L = ln R, so the formulas are written as sums of logarithms.</summary>
    private readonly struct Correlation(TubeBank bank, double p, double dh) : ICorrelation
    {
        private readonly double n = Min(bank.Rows!.Value, MostRows), lnN = Log(Min(bank.Rows.Value, MostRows));
        private readonly double pitches = bank.Pt / bank.Pl, lnPitches = Log(bank.Pt / bank.Pl), rowLength = Pow(bank.Pl / dh, 1.42);
        private readonly double pOverD = p / bank.D, lnPOverD = Log(p / bank.D), lnPOverDh = Log(p / dh), lnPOverPt = Log(p / bank.Pt);

        public (T F, T J) At<T>(T r, T pr)
            where T : struct, IReal<T>
        {
            T l = T.Log(r), perL = 1 / l;
            double f1 = -0.764 + (0.739 * pitches) + (0.177 * pOverD) - (0.00758 / n);
            T f2 = -15.689 + (64.021 * perL), f3 = 1.696 - (15.695 * perL);
            return (0.0267 * T.Exp((f1 * l) + (f2 * lnPitches) + (f3 * lnPOverD)), n == 1 ? OneRow(l) : SeveralRows(l, perL));
        }

        private T OneRow<T>(T l)
            where T : struct, IReal<T>
        {
            T p1 = 1.9 - (0.23 * l), p2 = -0.236 + (0.126 * l);
            return 0.108 * T.Exp((-0.29 * l) + (p1 * lnPitches) - (1.084 * lnPOverD) - (0.786 * lnPOverDh) + (p2 * lnPOverPt));
        }

        private T SeveralRows<T>(T l, T perL)
            where T : struct, IReal<T>
        {
            T p3 = -0.361 - (0.042 * n * perL) + (0.158 * (lnN + (0.41 * lnPOverD)));
            T p4 = -1.224 - (0.076 * rowLength * perL);
            T p5 = -0.083 + (0.058 * n * perL);
            T p6 = -5.735 + (1.21 * (l - lnN));
            return 0.086 * T.Exp((p3 * l) + (p4 * lnN) + (p5 * lnPOverD) + (p6 * lnPOverDh) - (0.93 * lnPOverPt));
        }
    }
}
