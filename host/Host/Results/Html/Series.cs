namespace HxPlugins.Hosting.Results.Html;

/// <summary>
/// A line or a set of markers. However many points are added it keeps a few hundred, evenly spread, along with the last one
/// and those where the status changes.
/// </summary>
/// <param name="name">For the legend; empty to stay out of it.</param>
/// <param name="colour">Its place in the <see cref="Palette"/>.</param>
/// <param name="isMarkers">Whether the points stand alone.</param>
internal sealed class Series(string name, int colour, bool isMarkers)
{
    private const int MostPoints = 600;

    private readonly List<Sample> kept = [];
    private Sample? last;
    private long seen;
    private long stride = 1;

    public string Name => name;

    public int Colour => colour;

    public bool IsMarkers => isMarkers;

    /// <summary>In order of x. A sample in error has no y, and breaks a line.</summary>
    public Sample[] Samples => [.. kept.Concat(last is { } end ? [end] : []).Distinct().OrderBy(sample => sample.X)];

    /// <summary>The samples that have a y.</summary>
    public IEnumerable<Sample> Values => Samples.Where(sample => sample.Status != Status.Error);

    public bool HasValue => Values.Any();

    public bool IsThinned => stride > 1;

    public void Add(double x, double y, Status status, double xError = 0, double yError = 0, Band? band = null)
    {
        if (!CanBeDrawn(x))
        {
            return;
        }

        band = band is var (low, high) && CanBeDrawn(low) && CanBeDrawn(high) ? band : null;
        var sample = new Sample(
            x, y, CanBeDrawn(y) ? status : Status.Error, CanBeDrawn(xError) ? xError : 0, CanBeDrawn(yError) ? yError : 0, band);
        if (last is { } previous && previous.Status != sample.Status && !isMarkers)
        {
            kept.AddRange(previous, sample);
        }
        else if (seen % stride == 0)
        {
            kept.Add(sample);
        }

        (last, seen) = (sample, seen + 1);
        if (kept.Count > MostPoints)
        {
            Thin();
        }
    }

    /// <summary>The arithmetic of an axis would overflow beyond these.</summary>
    private static bool CanBeDrawn(double value) => Math.Abs(value) is 0 or (> 1e-150 and < 1e150);

    private void Thin()
    {
        Sample[] fewer = [.. kept.Where((sample, i) => i % 2 == 0 || IsEdge(i))];
        kept.Clear();
        kept.AddRange(fewer.Length < MostPoints * 3 / 4 ? fewer : fewer.Where((_, i) => i % 2 == 0));
        stride *= stride < seen ? 2 : 1;
    }

    private bool IsEdge(int i) => kept[i].Status != kept[i - 1].Status || (i + 1 < kept.Count && kept[i].Status != kept[i + 1].Status);

    /// <summary>One point, with its error bars and the band of its y.</summary>
    public readonly record struct Sample(double X, double Y, Status Status, double XError, double YError, Band? Band);
}
