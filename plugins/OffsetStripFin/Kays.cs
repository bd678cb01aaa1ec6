namespace HxPlugins.OffsetStripFin;

/// <summary>Kays, as in Muzychka and Yovanovich 2001, eqs. 1 and 2: each strip is a flat plate with form drag. Laminar flow only.</summary>
/// <remarks>
/// <code>
/// f = 1.328 (Re L / dh)^-1/2 + 0.88 t / (2 L)        j = 0.664 (Re L / dh)^-1/2
/// </code>
/// A fin with s = 1.5, H = 6.2, t = 0.1 and L = 3.2 mm has f = 0.04973 and j = 0.01799 at Re = 1000.
/// </remarks>
internal sealed class Kays : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "osf/kays",
        Title = "Offset strip fin as isolated flat plates, for comparison",
        Source = "Kays and Crawford 1993, as given in Muzychka and Yovanovich 2001, eqs. 1 and 2",
        Parameters = StripFin.Parameters,
        Ranges = [ValidRange.Reynolds(100, 2000, "laminar flow"), ValidRange.Prandtl(0.5, 1000)],
        ExpectedError = new(0.198, 0.267, "13 surfaces of Kays and London, beyond its range too") { Source = ErrorSource.Measured },
        Warnings = ["It ignores the channel walls, and was proposed only for comparison. For a design, use osf/manglik-bergles."],
        Example = StripFin.Example,
    };

    public Surface Bind(Arguments arguments) => new Bound(StripFin.From(arguments));

    private sealed class Bound(StripFin fin) : VectorSurface(fin.Passage)
    {
        private readonly double lengthRatio = fin.L / fin.HydraulicDiameter;
        private readonly double formDrag = fin.T * StripFin.DragCoefficient / (2 * fin.L);

        public override Spread SpreadAt(double re, double pr) => new(0.267, 0.262);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T skin = 1.328 / T.Sqrt(re * lengthRatio);
            return (skin + formDrag, 0.5 * skin);
        }
    }
}
