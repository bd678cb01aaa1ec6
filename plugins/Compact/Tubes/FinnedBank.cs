using HxPlugins.Shared;
using static System.Math;
using static HxPlugins.Compact.Common;

namespace HxPlugins.Compact.Tubes;

/// <summary>
/// Staggered tubes with circular fins: the loss of ESDU 86022 and the j of Ganguli, Tung and Taborek 1985, in air for R 1200 to 50000
/// on the tube's diameter.
/// </summary>
/// <remarks>
/// e is the whole area over that of the bare tubes, and K the loss of one row in velocity heads.
/// <code>
/// K = 4.567 R^-0.242 e^0.504 (Pt/d)^-0.376 (Pl/d)^-0.546        f = K dh / (4 Pl)
/// j = 0.38 R^-0.4 e^-0.15, with 0.36, 0.33 and 0.2 in place of 0.38 for three rows, two and one
/// </code>
/// ESDU adds 1 + sigma^2 heads for the whole bank. Kays and London's banks side with leaving them out, so they only widen the band.
/// The example bank has f = 0.01762 and j = 0.005186 at Re = 2000.
/// </remarks>
internal sealed class FinnedBank : ISurfaceModel
{
    private const double ManyRows = 4, Inch = 0.0254;
    private const string ClosePacked = "for closely packed tubes";

    private static readonly SourceReynolds Reynolds = new(TubeBank.Diameter, 1200, 50_000);
    private static readonly NumberParameter FinDiameter = new("finDiameter", Dimension.Length, "Outer diameter of a fin, Df");

    public ModelDescription Description { get; } = new()
    {
        Id = "bank/finned",
        Title = "Staggered bank of tubes with circular fins",
        Source = "f of ESDU 86022; j of Ganguli, Tung and Taborek 1985, as in the VDI Heat Atlas",
        Parameters =
        [
            .. TubeBank.Parameters, TubeBank.OptionalRows, CommonParameters.Length,
            FinDiameter, FinParameters.Spacing, FinParameters.Density, FinParameters.Thickness,
        ],
        Ranges =
        [
            Gases,
            ValidRange.Of(TubeBank.Diameter, 9.5 * Millimetre, 51 * Millimetre),
            Ratio(FinDiameter, TubeBank.Diameter, 1.2, 2.5),
            ValidRange.Derived("fins per inch", arguments => Inch / FinParameters.PitchOf(arguments), 4, 12),
            Ratio(TubeBank.TransversePitch, FinDiameter, 1, 2, ClosePacked),
            Ratio(TubeBank.LongitudinalPitch, FinDiameter, 0.5, 2, ClosePacked),
            TubeBank.ManyRows(ManyRows),
        ],
        Outputs = [Reynolds.Output],
        ExpectedError = new(0.087, 0.137, "4 banks of Kays and London") { Source = ErrorSource.Measured },
        Example = """
            {
              "tubeDiameter": "25.4 mm", "transversePitch": "60 mm", "longitudinalPitch": "52 mm",
              "finDiameter": "57.2 mm", "finSpacing": "2.1 mm", "finThickness": "0.4 mm"
            }
            """,
    };

    public Surface Bind(Arguments arguments)
    {
        TubeBank bank = TubeBank.From(arguments, TubeBank.OptionalRows);
        double d = bank.D, df = arguments[FinDiameter], t = arguments[FinParameters.Thickness], p = FinParameters.PitchOf(arguments);
        if (df <= d)
        {
            throw new SurfaceException("finDiameter must be more than tubeDiameter. For tubes without fins, use bank/gnielinski.");
        }

        bank.RequireRoom(FinDiameter, df);

        // For a unit length of tube. The fin's rim is part of its area, so half a thickness is added to its radius.
        double finArea = ((PI * ((df * df) - (d * d)) / 2) + (PI * df * t)) / p;
        double area = finArea + (PI * d * (p - t) / p);
        var fin = new AnnularFin(d / 2, (df + t) / 2, t);
        Passage passage = bank.PassageOf(bank.Gap(d + ((df - d) * t / p)), area) with { Fin = fin.AsFin(finArea / area) };

        double extension = area / (PI * d);
        double headsPerRow = 4.567 * Pow(extension, 0.504) * Pow(bank.Pt / d, -0.376) * Pow(bank.Pl / d, -0.546);
        double j = bank.Rows switch { 1 => 0.2, 2 => 0.33, 3 => 0.36, _ => 0.38 } * Pow(extension, -0.15);
        var laws = new PowerLaws((headsPerRow * passage.HydraulicDiameter / (4 * bank.Pl), -0.242), (j, -0.4));
        double endsOverRows = (1 + Pow(passage.Sigma!.Value, 2)) / (headsPerRow * (bank.Rows ?? double.PositiveInfinity));
        return new SourceSurface<PowerLaws>(passage, Reynolds, arguments, laws)
        {
            AnnularFin = fin,

            // A band reaches 1.645 spreads, and so holds the f with ESDU's loss at the ends.
            SpreadAtR = r => new(double.Hypot(0.095, Log(1 + (endsOverRows * Pow(r, 0.242))) / 1.645), 0.139),
        };
    }
}
