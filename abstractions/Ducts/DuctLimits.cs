using System.Collections.Concurrent;
using HxPlugins.Sections;
using static System.FormattableString;

namespace HxPlugins.Ducts;

/// <summary>Where the correlations of one duct end: ranges for its geometry, and caveats that depend on Pe = Re Pr.</summary>
internal sealed class DuctLimits
{
    // The end of Moody's chart. Rougher walls also narrow a laminar flow.
    private const double GreatestRoughness = 0.05;

    private const double GreatestEccentricity = 0.25, ThinnestHeatedCore = 0.05;

    // Skupinski's measurements, in a pipe.
    private const double LeastMetalPeclet = 58, GreatestMetalPeclet = 13100;

    // Conduction carries much of a metal's heat, so its Nu follows the laminar one. That of a pipe is 3.66 or 4.36.
    private const double LeastPipeLikeNu = 2.4, GreatestPipeLikeNu = 6.5;

    // Conduction along the fluid carries dh / (Pe length) of what the flow does.
    private const double GreatestAxialShare = 0.01;

    private const string TakeFromTest = "correct it with measured points, or allow a margin on Nu";
    private const string EndOfMetals = ", where the correlation for liquid metals ends; " + TakeFromTest;

    private static readonly PassedLimit
        Conducting = new(
            "re x pr x length/dh is below 100",
            ", so conduction along the fluid counts, and it is left out; raise the flow, or allow a margin on the heat transfer"),
        SlowMetal = new("re x pr is below 58", EndOfMetals),
        FastMetal = new("re x pr is above 13100", EndOfMetals);

    private readonly double leastPeclet, greatestLaminarPeclet;
    private readonly bool isPipeLike;

    public DuctLimits(CrossSection section, LaminarDuct laminar, DuctOptions options)
    {
        leastPeclet = 1 / (GreatestAxialShare * options.RelativeLength);
        greatestLaminarPeclet = laminar.GreatestPeclet;
        isPipeLike = laminar.Nusselt is >= LeastPipeLikeNu and <= GreatestPipeLikeNu;
        if (WhyOnlyLaminar(section, laminar.FRe, options) is { } reason)
        {
            Ranges = [ValidRange.Reynolds(0, DuctSurface.LastLaminar, $"{reason}; keep the flow laminar, or allow a wide margin")];
        }

        if (options.RelativeRoughness > 0)
        {
            Ranges = [.. Ranges, ValidRange.Derived("roughness/dh", _ => options.RelativeRoughness, 0, GreatestRoughness)];
        }
    }

    public IReadOnlyList<ValidRange> Ranges { get; } = [];

    public string? CaveatAt(double re, double pr)
    {
        double peclet = re * pr;
        if (peclet < leastPeclet)
        {
            return Conducting.At(peclet / leastPeclet / GreatestAxialShare, MidpointRounding.ToZero);
        }

        if (peclet > greatestLaminarPeclet && re < DuctSurface.FirstTurbulent)
        {
            return "this near to the inlet, the hot corners of H2 walls are not resolved, and Nu may be over 3 % off; "
                + "use the wall H1 if the metal conducts well, or allow that margin";
        }

        return pr >= TurbulentDuct.LastMetal ? null
            : peclet < LeastMetalPeclet ? SlowMetal.At(peclet, MidpointRounding.ToZero)
            : peclet > GreatestMetalPeclet ? FastMetal.At(peclet, MidpointRounding.ToPositiveInfinity)
            : re > DuctSurface.LastLaminar && !isPipeLike
                ? "the section is too far from a pipe for the correlation for liquid metals; " + TakeFromTest
            : null;
    }

    /// <summary>A quick and cautious test that no point has a caveat.</summary>
    public bool RulesOutCaveats(ReadOnlySpan<double> re, ReadOnlySpan<double> pr) =>
        Spans.AllWithin(pr, TurbulentDuct.FirstOrdinary, greatestLaminarPeclet / DuctSurface.FirstTurbulent)
        && Spans.AllWithin(re, leastPeclet / TurbulentDuct.FirstOrdinary, double.MaxValue);

    private static string? WhyOnlyLaminar(CrossSection section, double fRe, DuctOptions options)
    {
        const double Acute = (Math.PI / 2) - 1e-6;
        return fRe is < TurbulentDuct.LeastFRe or > TurbulentDuct.GreatestFRe
                ? "the section is too far from a pipe for the turbulent correlations"
            : options.RelativeLength < 1
                ? Invariant($"the turbulent correlations need a length of at least one hydraulic diameter, not {options.RelativeLength:G3}")
            : section.Annular is { Eccentricity: > GreatestEccentricity and var offset }
                ? Invariant($"the turbulent correlation is for a core that is off centre by at most a quarter of the gap, not {offset:G3}")
            : section.Annular is { Heated: HeatedWalls.Inner, DiameterRatio: < ThinnestHeatedCore and var core }
                ? Invariant($"the turbulent correlation is for a heated core of at least 0.05 of the outer diameter, not {core:G3}")
            : options.Wall == WallCondition.H2 && section.SmallestCorner < Acute
                ? "with H2 walls acute corners run hot, which the turbulent correlation leaves out"
            : null;
    }

    /// <summary>A caveat with its value to three digits. Each text is kept, so that evaluating a point need not allocate.</summary>
    private sealed class PassedLimit(string finding, string consequence)
    {
        private readonly ConcurrentDictionary<double, string> texts = [];

        /// <param name="value">What passed the limit.</param>
        /// <param name="away">The rounding that leads away from the limit.</param>
        public string At(double value, MidpointRounding away)
        {
            double step = Math.Pow(10, Math.Floor(Math.Log10(value)) - 2);
            double shown = double.IsNormal(step) ? Math.Round(Math.Round(value / step, 9), away) * step : value;
            return texts.TryGetValue(shown, out string? text)
                ? text
                : texts[shown] = Invariant($"{finding} (it is {shown:0.############}){consequence}");
        }
    }
}
