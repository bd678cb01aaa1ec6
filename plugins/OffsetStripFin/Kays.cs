namespace HxPlugins.OffsetStripFin;

/// <summary>Kays, as in Muzychka and Yovanovich 2001, eqs. 1 and 2: each strip is a flat plate with form drag. Laminar flow only.</summary>
internal sealed class Kays : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "osf/kays",
        Title = "Offset strip fin as isolated flat plates, for comparison",
        Source = "Kays and Crawford 1993, as given in Muzychka and Yovanovich 2001, eqs. 1 and 2",
        Parameters = StripFin.Parameters,
        Ranges = [ValidRange.Reynolds(100, 2000, "laminar flow"), ValidRange.Prandtl(0.5, 1000)],
        ExpectedError = new(0.198, 0.267, "13 surfaces of Kays and London, beyond its range too"),
        Warnings = ["It ignores the channel walls, and was proposed only for comparison."],
        Example = StripFin.Example,
    };

    public Surface Bind(Arguments arguments) => new Bound(StripFin.From(arguments));

    private sealed class Bound(StripFin fin) : VectorSurface(fin.Passage)
    {
        private readonly double lengthRatio = fin.L / fin.HydraulicDiameter;
        private readonly double formDrag = fin.T * StripFin.DragCoefficient / (2 * fin.L);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T skin = 1.328 / T.Sqrt(re * lengthRatio);
            return (skin + formDrag, 0.5 * skin);
        }
    }
}
