namespace HxPlugins.Cell.Shapes;

/// <summary>The bent box that just holds a wavy channel.</summary>
/// <param name="Bend">See <see cref="PeriodicCell.Bend"/>.</param>
/// <param name="Start">The least distance of a wall from the bend.</param>
/// <param name="Width">From there to the greatest.</param>
internal readonly record struct BentBox(double Bend, double Start, double Width)
{
    // On the inside of a crest, the grid is squeezed by at most this share.
    private const double MostSqueeze = 0.55;

    // The points that are taken along each wall, and the most divisions across the box, which bounds the time of a solve.
    private const int Samples = 64, MostDivisions = 72;

    /// <summary>Bends the box by the amplitude asked for, or by as much less as keeps its grid from being crushed.</summary>
    /// <param name="wanted">The curve to follow.</param>
    /// <param name="wall">For an x in the first half wave, a point of the lower wall (-1) or of the upper (1).</param>
    public static BentBox Around(Cosine wanted, Func<double, int, Point> wall)
    {
        Point[] points =
        [
            .. from side in (int[])[-1, 1]
               from sample in Enumerable.Range(0, Samples + 1)
               select wall(wanted.Wavelength / 2 * sample / Samples, side),
        ];
        for (int hundredths = 100; ; hundredths--)
        {
            var bend = new Cosine(wanted.Amplitude * hundredths / 100, wanted.Wavelength);
            double[] distances = Array.ConvertAll(points, point => bend.DistanceTo(point.X, point.Y));
            if (hundredths == 0 || bend.Curvature * distances.Max(Math.Abs) <= MostSqueeze)
            {
                return new BentBox(bend.Amplitude, distances.Min(), distances.Max() - distances.Min());
            }
        }
    }

    /// <summary>The y axis, between walls.</summary>
    /// <param name="channel">The channel's own width in y.</param>
    /// <param name="divisions">How many divisions that width gets.</param>
    /// <param name="firstWidth">See <see cref="CellSpan.FirstWidth"/>.</param>
    public CellAxis Axis(double channel, double divisions, double firstWidth = 1)
    {
        int count = Divisions.About(Math.Min(divisions * Math.Max(1, Width / channel), MostDivisions));
        return new CellAxis(CellEnd.Wall, CellEnd.Wall, new CellSpan(Width, count, firstWidth)) { Start = Start };
    }
}
