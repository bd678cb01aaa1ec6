namespace HxPlugins.Cells.Algebra;

/// <summary>
/// Merges a box's cells in pairs along each axis, the narrowest first. Cells are then merged only in the directions in which they
/// are strongly coupled, which is what multigrid needs on a stretched grid.
/// </summary>
internal sealed class Coarsening
{
    // Each level has at most this share of the cells of the one above, so that the cost of a cycle stays in proportion to the grid.
    private const double LargestShare = 0.7;

    // Pairs up to this much wider than needed are merged too, so that a nearly even grid halves all at once.
    private const double Slack = 1.4;

    private Coarsening(Layout fine, double[][] widths)
    {
        double limit = widths.Min(axis => axis.Min());
        double wanted = Math.Max(LargestShare * fine.Cells.Length, CountAt(double.PositiveInfinity));
        while (CountAt(limit) > wanted)
        {
            limit *= 1.1;
        }

        int[][] parents = Array.ConvertAll(widths, axis => Pair(axis, Slack * limit));
        Coarse = new Layout(Array.ConvertAll(parents, axis => axis[^1]), fine.Periodic);
        Parents = new int[fine.Length];
        int n = 0;
        foreach (int i in parents[0])
        {
            foreach (int j in parents[1])
            {
                foreach (int k in parents[2])
                {
                    Parents[fine.Cells[n++]] = Coarse.Index(i, j, k);
                }
            }
        }

        fine.Wrap(Parents);
        Next = Of(Coarse, [.. widths.Zip(parents, Merge)]);

        int CountAt(double width) => widths.Aggregate(1, (count, axis) => count * Pair(axis, width)[^1]);
    }

    public Layout Coarse { get; }

    /// <summary>The coarse index of each fine one. Beyond an end that is not periodic it is 0, a ghost.</summary>
    public int[] Parents { get; }

    public Coarsening? Next { get; }

    /// <summary>The steps down to a single cell, or null if the box is one already.</summary>
    public static Coarsening? Of(Layout layout, double[][] widths) => layout.Cells.Length > 1 ? new Coarsening(layout, widths) : null;

    private static int[] Pair(double[] widths, double limit)
    {
        int[] parents = new int[widths.Length];
        for (int i = 0, count = 0; i < widths.Length; i++)
        {
            parents[i] = ++count;
            if (i + 1 < widths.Length && widths[i] + widths[i + 1] <= limit)
            {
                parents[++i] = count;
            }
        }

        return parents;
    }

    private static double[] Merge(double[] widths, int[] parents)
    {
        double[] merged = new double[parents[^1]];
        for (int i = 0; i < widths.Length; i++)
        {
            merged[parents[i] - 1] += widths[i];
        }

        return merged;
    }
}
