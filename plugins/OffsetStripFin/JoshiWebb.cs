using static System.Math;

namespace HxPlugins.OffsetStripFin;

/// <summary>
/// Joshi and Webb 1987, as in Muzychka and Yovanovich 2001, eqs. 9-13: power laws below a critical Re and from 1000 above it.
/// The gap is bridged by a smoothstep between the two logarithms, which keeps value and slope continuous.
/// Their diameter is 2(s - t)HL / (sL + HL + tH); it is converted as in <see cref="Wieting"/>.
/// </summary>
/// <remarks>
/// On their diameter D:
/// <code>
/// laminar:    f = 8.12 (L/D)^-0.41 (s/H)^-0.02 Re^-0.74        j = 0.53 (L/D)^-0.15 (s/H)^-0.14 Re^-0.5
/// turbulent:  f = 1.12 (L/D)^-0.65 (t/D)^0.17 Re^-0.36         j = 0.21 (L/D)^-0.24 (t/D)^0.02 Re^-0.40
/// critical:   Re = 257 (L/s)^1.23 (t/L)^0.58 D / (t + 1.328 L / sqrt(Re L / D))
/// </code>
/// A fin with s = 1.5, H = 6.2, t = 0.1 and L = 3.2 mm has f = 0.1180 and j = 0.03647 at Re = 300, all on our dh.
/// </remarks>
internal sealed class JoshiWebb : ISurfaceModel
{
    // The turbulent laws start this far above the critical Re.
    private const double Gap = 1000;

    public ModelDescription Description { get; } = new()
    {
        Id = "osf/joshi-webb",
        Title = "Offset strip fin, power laws on either side of a predicted transition",
        Source = "Joshi and Webb 1987, as given in Muzychka and Yovanovich 2001, eqs. 9-13",
        Parameters = StripFin.Parameters,
        Ranges = [ValidRange.Reynolds(120, 10000), .. StripFin.RegressionRanges],
        ExpectedError = new(0.181, 0.368, "13 surfaces of Kays and London") { Source = ErrorSource.Measured },
        Example = StripFin.Example,
    };

    public Surface Bind(Arguments arguments) => new Bound(StripFin.From(arguments));

    /// <summary>
    /// Eq. 13 has Re on both sides, through the wake's width t + 1.328 L / sqrt(Re L / d). It is a quadratic in sqrt(Re).
    /// </summary>
    private static double CriticalReynolds(StripFin fin, double diameter)
    {
        double constant = 257 * Pow(fin.L / fin.S, 1.23) * Pow(fin.ThicknessOverLength, 0.58) * diameter;
        double linear = 1.328 * Sqrt(fin.L * diameter);
        double root = 2 * constant / (linear + Sqrt((linear * linear) + (4 * fin.T * constant)));
        return root * root;
    }

    private sealed class Bound : VectorSurface
    {
        private readonly PowerLaw laminarF, laminarJ, turbulentF, turbulentJ;
        private readonly double gapStart, gapWidth;

        public Bound(StripFin fin)
            : base(fin.Passage)
        {
            (double s, double h, double t, double l) = fin;
            double diameter = 2 * (s - t) * h * l / ((s * l) + (h * l) + (t * h));
            double length = l / diameter, aspect = fin.SpacingOverHeight, thickness = t / diameter;
            double ratio = diameter / fin.HydraulicDiameter;
            laminarF = new PowerLaw(8.12 * Pow(length, -0.41) * Pow(aspect, -0.02), -0.74).Converted(ratio, 1 / ratio);
            laminarJ = new PowerLaw(0.53 * Pow(length, -0.15) * Pow(aspect, -0.14), -0.5).Converted(ratio);
            turbulentF = new PowerLaw(1.12 * Pow(length, -0.65) * Pow(thickness, 0.17), -0.36).Converted(ratio, 1 / ratio);
            turbulentJ = new PowerLaw(0.21 * Pow(length, -0.24) * Pow(thickness, 0.02), -0.40).Converted(ratio);

            double critical = CriticalReynolds(fin, diameter);
            gapStart = Log(critical / ratio);
            gapWidth = Log(1 + (Gap / critical));
        }

        /// <summary>The laminar j can end so far above the turbulent one that Nu falls across the gap, which no real fin's does.</summary>
        public override string? CaveatAt(double re, double pr)
        {
            double across = (Log(re) - gapStart) / gapWidth;
            return across is > 0 and < 1 && EvaluateSlopes(re, pr).J < -1
                ? "Nu falls here as Re rises: the source has no value in the transition, and its laminar j ends far above its turbulent j; "
                    + "use osf/manglik-bergles"
                : null;
        }

        public override Spread SpreadAt(double re, double pr) => new(0.269, 0.346);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T lnRe = T.Log(re);
            T across = T.Min(T.Max((lnRe - gapStart) / gapWidth, 0), 1);
            T turbulent = across * across * (3 - (2 * across));
            T laminar = 1 - turbulent;
            return (
                T.Exp((laminar * laminarF.LogAt(lnRe)) + (turbulent * turbulentF.LogAt(lnRe))),
                T.Exp((laminar * laminarJ.LogAt(lnRe)) + (turbulent * turbulentJ.LogAt(lnRe))));
        }
    }
}
