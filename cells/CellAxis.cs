namespace HxPlugins.Cells;

/// <summary>One direction of a cell's box: its two ends, and the spans between them.</summary>
public sealed class CellAxis
{
    /// <summary>Makes an axis from its spans, in order.</summary>
    /// <exception cref="ArgumentException">Only one end is periodic, there is no span, or a span's divisions are impossible.</exception>
    /// <exception cref="SurfaceException">A span has no finite, positive length.</exception>
    public CellAxis(CellEnd first, CellEnd last, params IReadOnlyList<CellSpan> spans)
    {
        ArgumentNullException.ThrowIfNull(spans);
        if (first != last && (first == CellEnd.Periodic || last == CellEnd.Periodic))
        {
            throw new ArgumentException("Either both ends are periodic, or neither is.", nameof(last));
        }

        if (spans.Count == 0 || !spans.All(span => span is { Divisions: > 0, FirstWidth: > 0 and <= 2, LastWidth: > 0 and <= 2 }))
        {
            throw new ArgumentException("Give at least one span, each with divisions and with end widths from 0 to 2.", nameof(spans));
        }

        if (!spans.All(span => span.Length is > 0 and <= double.MaxValue))
        {
            throw new SurfaceException("a part of the cell has no finite, positive length. Check the sizes and their units.");
        }

        (First, Last, Spans, Length) = (first, last, [.. spans], spans.Sum(span => span.Length));
    }

    /// <summary>The coordinate of the first end; 0 unless it is set.</summary>
    public double Start { get; init; }

    internal CellEnd First { get; }

    internal CellEnd Last { get; }

    internal CellSpan[] Spans { get; }

    internal double Length { get; }

    internal bool IsPeriodic => First == CellEnd.Periodic;

    /// <summary>Makes an axis along which the box repeats.</summary>
    public static CellAxis Periodic(params IReadOnlyList<CellSpan> spans) => new(CellEnd.Periodic, CellEnd.Periodic, spans);
}
