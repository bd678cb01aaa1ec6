namespace HxPlugins.Hosting.Results;

/// <summary>Rows that have yet to be computed. Plans are made in order, and then filled on any thread.</summary>
internal sealed record BlockPlan(int Count, Action<RowBlock> Fill)
{
    /// <summary>Cuts rows that can be reached by index into blocks.</summary>
    /// <param name="rows">How many rows there are.</param>
    /// <param name="blockSize">The most rows in a block.</param>
    /// <param name="fill">Fills a block, given the index of its first row.</param>
    public static IEnumerable<BlockPlan> Cut(long rows, int blockSize, Action<RowBlock, long> fill)
    {
        for (long start = 0; start < rows; start += blockSize)
        {
            long first = start;
            yield return new BlockPlan((int)Math.Min(blockSize, rows - start), block => fill(block, first));
        }
    }
}
