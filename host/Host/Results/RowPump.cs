using System.Runtime.ExceptionServices;

namespace HxPlugins.Hosting.Results;

/// <summary>
/// Streams a table to its output on several threads. Each takes the next plan, computes and formats that block, and waits for its
/// turn to write it; so memory is one block a thread. Blocks depend on the table alone, so the bytes do not depend on the threads.
/// </summary>
internal sealed class RowPump(ResultTable table, JobOptions options)
{
    private const int LargestBlock = 2048;

    // A job is cut into enough blocks for slow rows to spread over the cores, and for shards to be even.
    private const int FewestBlocks = 256;

    private readonly int blockSize = (int)Math.Clamp(table.RowCount / FewestBlocks, 1, LargestBlock);
    private readonly long start = Shard.Of(options).Start(table.RowCount);
    private readonly long end = Shard.Of(options).End(table.RowCount);
    private readonly object planning = new();
    private readonly object writing = new();
    private long rowsPlanned;
    private long blocksTaken;
    private long blocksWritten;
    private JobSummary summary = new();
    private volatile ExceptionDispatchInfo? failure;

    private IReadOnlyList<string> Titles => options.Units is null ? table.Columns : [.. table.Headings.Select(heading => heading.Title)];

    public JobSummary WriteTo(Stream output, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        Shard shard = Shard.Of(options);

        // The scope reaches the threads that start inside it, and its token is cancelled by that of an enclosing scope too.
        using var scope = new SolveScope(cancellationToken);
        CancellationToken cancellation = SolveScope.CancellationToken;
        ResultWriter writer = CreateWriter(output);
        if (shard.IsFirst)
        {
            writer.Begin();
        }

        using IEnumerator<BlockPlan> plans = table.Plan(blockSize).GetEnumerator();
        var helpers = new Thread[Math.Clamp(end - start, 1, Math.Min(options.Threads, Limits.Threads)) - 1];
        for (int i = 0; i < helpers.Length; i++)
        {
            helpers[i] = new Thread(() => Work(plans, writer, cancellation)) { IsBackground = true };
            helpers[i].Start();
        }

        Work(plans, writer, cancellation);
        Array.ForEach(helpers, helper => helper.Join());
        failure?.Throw();
        if (shard.IsLast)
        {
            writer.End();
        }

        output.Flush();
        return summary;
    }

    private ResultWriter CreateWriter(Stream output) => options.Format switch
    {
        ResultFormat.Csv => new CsvWriter(output, Titles),
        ResultFormat.Json => new JsonWriter(output, Titles, asArray: true),
        ResultFormat.JsonLines => new JsonWriter(output, Titles, asArray: false),
        ResultFormat.Workbook => WorkbookWriter.Create(output, table),
        ResultFormat.Html => new HtmlWriter(output, table),
        _ => options.TerminalWidth is { } width ? new TerminalWriter(output, table, width) : new TableWriter(output, table),
    };

    private void Work(IEnumerator<BlockPlan> plans, ResultWriter writer, CancellationToken cancellation)
    {
        try
        {
            var block = new RowBlock(table.Columns, blockSize);
            while (failure is null && Take(plans, out long firstRow, out long turn, cancellation) is { } plan)
            {
                (int extrapolated, int errors) = block.Fill(firstRow, plan);

                // A solve that was cut short must not be written as a row in error.
                cancellation.ThrowIfCancellationRequested();
                writer.Prepare(block);
                lock (writing)
                {
                    while (blocksWritten != turn && failure is null)
                    {
                        Monitor.Wait(writing);
                    }

                    if (failure is null)
                    {
                        writer.Write(block);
                        Record(block.Count, extrapolated, errors);
                    }
                }
            }
        }
        catch (Exception e)
        {
            lock (writing)
            {
                failure ??= ExceptionDispatchInfo.Capture(e);
                Monitor.PulseAll(writing);
            }
        }
    }

    /// <summary>The next block of this shard, which is each one whose first row is in it.</summary>
    private BlockPlan? Take(IEnumerator<BlockPlan> plans, out long firstRow, out long turn, CancellationToken cancellation)
    {
        lock (planning)
        {
            turn = blocksTaken++;
            do
            {
                cancellation.ThrowIfCancellationRequested();
                firstRow = rowsPlanned;
                if (firstRow >= end || !plans.MoveNext())
                {
                    return null;
                }

                rowsPlanned += plans.Current.Count;
            }
            while (firstRow < start);

            return plans.Current;
        }
    }

    private void Record(int rows, int extrapolated, int errors)
    {
        summary = new JobSummary
        {
            Rows = summary.Rows + rows,
            Extrapolated = summary.Extrapolated + extrapolated,
            Errors = summary.Errors + errors,
        };
        options.Progress?.Report(Math.Min(1, (double)summary.Rows / (end - start)));
        blocksWritten++;
        Monitor.PulseAll(writing);
    }
}
