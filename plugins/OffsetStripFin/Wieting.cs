using static System.Math;

namespace HxPlugins.OffsetStripFin;

/// <summary>
/// Wieting 1975, as in Muzychka and Yovanovich 2001, eqs. 3-6: a laminar and a turbulent power law, switched where they cross.
/// His diameter is 2sH / (s + H). For the same flow his Re is in proportion to it, and so is his f, which is defined by the
/// pressure gradient; j does not depend on the diameter.
/// </summary>
/// <remarks>
/// On his diameter D:
/// <code>
/// laminar:    f = 7.661 (L/D)^-0.384 (s/H)^-0.092 Re^-0.712        j = 0.483 (L/D)^-0.162 (s/H)^-0.184 Re^-0.536
/// turbulent:  f = 1.136 (L/D)^-0.781 (t/D)^0.534 Re^-0.198         j = 0.242 (L/D)^-0.322 (t/D)^0.089 Re^-0.368
/// </code>
/// A fin with s = 1.5, H = 6.2, t = 0.1 and L = 3.2 mm has f = 0.1287 and j = 0.02776 at Re = 300, all on our dh.
/// </remarks>
internal sealed class Wieting : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "osf/wieting",
        Title = "Offset strip fin, laminar and turbulent power laws",
        Source = "Wieting 1975, as given in Muzychka and Yovanovich 2001, eqs. 3-8",
        Parameters = StripFin.Parameters,
        Ranges = [ValidRange.Reynolds(120, 10000), .. StripFin.RegressionRanges],
        ExpectedError = new(0.147, 0.149, "13 surfaces of Kays and London") { Source = ErrorSource.Measured },
        Example = StripFin.Example,
    };

    public Surface Bind(Arguments arguments) => new Bound(StripFin.From(arguments));

    private sealed class Bound : VectorSurface
    {
        private readonly PowerLaw laminarF, laminarJ, turbulentF, turbulentJ;

        public Bound(StripFin fin)
            : base(fin.Passage)
        {
            double diameter = 2 * fin.S * fin.H / (fin.S + fin.H);
            double length = fin.L / diameter, aspect = fin.SpacingOverHeight, thickness = fin.T / diameter;
            double ratio = diameter / fin.HydraulicDiameter;
            laminarF = new PowerLaw(7.661 * Pow(length, -0.384) * Pow(aspect, -0.092), -0.712).Converted(ratio, 1 / ratio);
            laminarJ = new PowerLaw(0.483 * Pow(length, -0.162) * Pow(aspect, -0.184), -0.536).Converted(ratio);
            turbulentF = new PowerLaw(1.136 * Pow(length, -0.781) * Pow(thickness, 0.534), -0.198).Converted(ratio, 1 / ratio);
            turbulentJ = new PowerLaw(0.242 * Pow(length, -0.322) * Pow(thickness, 0.089), -0.368).Converted(ratio);
        }

        public override IReadOnlyList<double> Discontinuities => [laminarF.Crossing(turbulentF), laminarJ.Crossing(turbulentJ)];

        public override Spread SpreadAt(double re, double pr) => new(0.188, 0.146);

        // The laminar branch is the steeper, so it is the larger one below the crossing.
        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T lnRe = T.Log(re);
            return (T.Exp(T.Max(laminarF.LogAt(lnRe), turbulentF.LogAt(lnRe))), T.Exp(T.Max(laminarJ.LogAt(lnRe), turbulentJ.LogAt(lnRe))));
        }
    }
}
