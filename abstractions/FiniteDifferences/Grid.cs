namespace HxPlugins.FiniteDifferences;

/// <summary>
/// Places nodes so that a cell's width is in proportion to its distance from the start, plus a scale. The nodes move smoothly with
/// every argument, so a result on a fixed number of them is a smooth function of its parameters.
/// </summary>
public static class Grid
{
    /// <summary>Fills <paramref name="nodes"/> with a grid that is finest at <paramref name="start"/>.</summary>
    /// <param name="nodes">Receives the nodes, at least two.</param>
    /// <param name="start">The first node.</param>
    /// <param name="end">The last node, above the first.</param>
    /// <param name="scale">The thickness of the layer to resolve: cells are twice as wide there. Infinity gives equal cells.</param>
    public static void Stretch(Span<double> nodes, double start, double end, double scale)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(nodes.Length, 2, nameof(nodes));
        if (!(end > start && double.IsFinite(end - start)))
        {
            throw new ArgumentException("The ends must be finite, with the start below the end.", nameof(end));
        }

        if (!(scale > 0))
        {
            throw new ArgumentException("The scale must be positive.", nameof(scale));
        }

        double growth = Math.Pow(1 + ((end - start) / scale), 1.0 / (nodes.Length - 1));
        double total = 0, width = 1;
        for (int i = 1; i < nodes.Length; i++, width *= growth)
        {
            nodes[i] = total += width;
        }

        double unit = (end - start) / total;
        for (int i = 1; i < nodes.Length - 1; i++)
        {
            nodes[i] = start + (unit * nodes[i]);
        }

        (nodes[0], nodes[^1]) = (start, end);
    }

    /// <summary>Fills <paramref name="nodes"/> likewise, with one node exactly where a coefficient jumps or a point source acts.</summary>
    /// <param name="nodes">Receives the nodes, at least three.</param>
    /// <param name="start">The first node.</param>
    /// <param name="end">The last node, above the first.</param>
    /// <param name="scale">The thickness of the layer to resolve. Infinity gives equal cells on each side of the pinned node.</param>
    /// <param name="pinned">The index and the position of a node between the ends.</param>
    public static void Stretch(Span<double> nodes, double start, double end, double scale, (int Node, double Position) pinned)
    {
        if (!(pinned.Node > 0 && pinned.Node < nodes.Length - 1 && pinned.Position > start && pinned.Position < end))
        {
            throw new ArgumentException("The pinned node must lie between the ends, in index and in position.", nameof(pinned));
        }

        Stretch(nodes[..(pinned.Node + 1)], start, pinned.Position, scale);
        Stretch(nodes[pinned.Node..], pinned.Position, end, scale + (pinned.Position - start));
    }
}
