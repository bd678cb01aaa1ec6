using HxPlugins.Shared;
using static System.Math;
using static HxPlugins.Compact.Common;

namespace HxPlugins.Compact.Tubes;

/// <summary>Staggered tubes through continuous fins. Areas are those of one tube and one fin.</summary>
/// <param name="Bank">The tubes, whose diameter is that of the fins' collars.</param>
/// <param name="S">The clear gap between two fins.</param>
/// <param name="T">Their thickness.</param>
/// <param name="Slope">That of a wavy fin's flanks, or 0 for a flat one.</param>
internal readonly record struct PlateFinCoil(TubeBank Bank, double S, double T, double Slope)
{
    /// <summary>The largest coils that catalogues list have 5/8 in tubes in 12 rows, on pitches of 1.5 and 1.3 in.</summary>
    public const double LargestCollar = 17.2 * Millimetre, LargestPt = 38.1 * Millimetre, LargestPl = 33.1 * Millimetre, DeepestRows = 12;

    public const string LeftOut =
        "Its f is that of dry fins, so allow up to twice the drop for wet ones. For loose collars, add their resistance to the fouling.";

    public static readonly NumberParameter Rows = new("rows", Dimension.None, "Rows that the flow crosses") { IsInteger = true };

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [.. TubeBank.Parameters, Rows, FinParameters.Spacing, FinParameters.Density, FinParameters.Thickness];

    /// <summary>The number of rows.</summary>
    public double N => Bank.Rows!.Value;

    /// <summary>The pitch of the fins.</summary>
    public double P => S + T;

    public double FinArea => 2 * ((Bank.Pt * Bank.Pl) - (PI * Bank.D * Bank.D / 4)) * double.Hypot(1, Slope);

    public double Area => FinArea + (PI * Bank.D * S);

    /// <summary>The hexagon of fin around a tube acts as a ring (Schmidt 1949).</summary>
    public AnnularFin Ring => new(Bank.D / 2, 1.27 * (Bank.Pt / 2) * Sqrt((Bank.Pd / Bank.Pt) - 0.3), T);

    public Passage Passage => Bank.PassageOf(Bank.Gap(Bank.D) * S / P, Area / P) with { Fin = Ring.AsFin(FinArea / Area) };

    /// <exception cref="SurfaceException">The tubes overlap, or the fins leave no gap.</exception>
    public static PlateFinCoil From(Arguments arguments, double slope = 0)
    {
        TubeBank bank = TubeBank.From(arguments, Rows);
        bank.RequireRoom(TubeBank.Diameter, bank.D);
        return new PlateFinCoil(bank, FinParameters.SpacingOf(arguments), arguments[FinParameters.Thickness], slope);
    }

    /// <summary>A range of the fins' pitch, whose ends are in mm.</summary>
    public static ValidRange FinPitch(double minimum, double maximum) =>
        ValidRange.Derived("fin pitch in mm", arguments => FinParameters.PitchOf(arguments) / Millimetre, minimum, maximum);

    /// <summary>How far the tubes have gone from the largest of a source, in mm, towards the largest of catalogues: from 0 to 1.</summary>
    public double ShareBeyond(double d, double pt, double pl, double rows) => Max(
        Max(Extension.Share(Bank.D, d * Millimetre, LargestCollar), Extension.Share(N, rows, DeepestRows)),
        Max(Extension.Share(Bank.Pt, pt * Millimetre, LargestPt), Extension.Share(Bank.Pl, pl * Millimetre, LargestPl)));
}
