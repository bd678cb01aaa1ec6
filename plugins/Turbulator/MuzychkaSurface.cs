namespace HxPlugins.Turbulator;

/// <summary>Muzychka 1999, 6.71-6.79 and 6.61-6.62. Each field is the factor of one power of Re in one asymptote.</summary>
/// <remarks>
/// s is the blades' share of the area, a their angle, W their width and So their length. l is the wavelength, H the height, and Re(x) is
/// on the length x. Each of friction, heat and creeping is a blend.
/// <code>
/// fLaminar   = (1 - s) 1.328 Re(l)^-1/2 + (s / 2) (1.328 Re(2 So)^-1/2 cos^2 a + 1.538 Re(W)^-1/2 sin^2 a)
/// fTurbulent = (1 - s) 0.074 Re(l)^-1/5 + s (1.2 (pi + 4) sin^2 a / (pi + 4 sin a) + 0.878 sin a)
/// f = friction(8 Co / Re + fLaminar, fTurbulent)
/// jSeparated = 0.191 Re(W)^-1/3
/// jLaminar   = (1 - s) 0.664 Re(l)^-1/2 + (s / 2) (0.664 Re(2 So)^-1/2 cos^2 a + 0.849 Re(W)^-1/2 sin^2 a + jSeparated)
/// j = creeping(4.93 (dh / H) / (Re Pr^1/3), heat(jLaminar, jSeparated))
/// </code>
/// Flat rows are parallel plates, with f Re = 24 and Nu = 7.55, and count by their share of the rows.
/// </remarks>
internal sealed class MuzychkaSurface : VectorSurface
{
    private readonly Blend friction, heat, creeping;
    private readonly double fCreeping, fLaminar, fTurbulent, fForm, fBypass;
    private readonly double jCreeping, jLaminar, jSeparated, jBypass;
    private readonly double finShare, stripShare;

    public MuzychkaSurface(Strip strip, double bypass, Blend friction, Blend heat, Blend creeping)
        : base(strip.Passage)
    {
        (this.friction, this.heat, this.creeping) = (friction, heat, creeping);
        Caveat = strip.Contradiction;
        finShare = strip.FinShare;
        stripShare = 1 - bypass;

        double dh = strip.HydraulicDiameter, wallShare = 1 - finShare;
        (double sin, double cos) = Math.SinCos(strip.Angle);
        double wall = Math.Sqrt(dh / strip.Wavelength) * wallShare;
        double alongBlade = Math.Sqrt(dh / (2 * strip.FinLength)) * cos * cos * finShare / 2;
        double againstBlade = Math.Sqrt(dh / strip.BladeWidth) * sin * sin * finShare / 2;

        fCreeping = 8 * Kozeny(2 * Math.PI * strip.BladeWidth / strip.Wavelength);
        fLaminar = (1.328 * (wall + alongBlade)) + (1.538 * againstBlade);
        fTurbulent = 0.074 * Math.Pow(dh / strip.Wavelength, 0.2) * wallShare;
        fForm = ((1.2 * (Math.PI + 4) * sin * sin / (Math.PI + (4 * sin))) + (0.878 * sin)) * finShare;
        fBypass = bypass * 24 * strip.Height / dh;

        jCreeping = 4.93 * dh / strip.Height;
        jLaminar = (0.664 * (wall + alongBlade)) + (0.849 * againstBlade);
        jSeparated = 0.191 * Math.Cbrt(dh / strip.BladeWidth);
        jBypass = bypass * 7.55 * strip.Height / dh;
    }

    public override string? Caveat { get; }

    protected override (T F, T J) Formula<T>(T re, T pr)
    {
        T logRe = T.Log(re), perRe = 1 / re, perRootRe = T.Sqrt(perRe);
        T f = friction.Join((fCreeping * perRe) + (fLaminar * perRootRe), (fTurbulent * T.Exp(-0.2 * logRe)) + fForm);

        T perNusselt = perRe * T.Pow(pr, -1.0 / 3), separated = jSeparated * T.Exp(-1.0 / 3 * logRe);
        T laminar = (jLaminar * perRootRe) + (finShare / 2 * separated);
        T j = creeping.Join(jCreeping * perNusselt, heat.Join(laminar, separated));

        return ((fBypass * perRe) + (stripShare * f), (jBypass * perNusselt) + (stripShare * j));
    }

    /// <summary>6.72: Co = (10 / pi^2) (1 + b^2) E^2, with the elliptic integral by the arithmetic-geometric mean.</summary>
    private static double Kozeny(double b)
    {
        // sqrt(1 + b^2) E is a quarter of the perimeter of an ellipse with half-axes sqrt(1 + b^2) and 1.
        double arithmetic = Math.Sqrt(1 + (b * b)), geometric = 1, sum = 1 + (b * b / 2);
        for (double weight = 1; arithmetic - geometric > 1e-15 * arithmetic; weight *= 2)
        {
            double halfGap = (arithmetic - geometric) / 2;
            sum -= weight * halfGap * halfGap;
            (arithmetic, geometric) = (arithmetic - halfGap, Math.Sqrt(arithmetic * geometric));
        }

        double tortuosity = sum / arithmetic;
        return 2.5 * tortuosity * tortuosity;
    }
}
