namespace HxPlugins.Hosting;

/// <summary>How a job's results are computed and written.</summary>
public sealed class JobOptions
{
    /// <summary>CSV by default.</summary>
    public ResultFormat Format { get; init; }

    /// <summary>
    /// The units of every format. With them, a column of CSV or JSON is named like <c>duty [kW]</c>. By default those two are in SI,
    /// and the formats for people are in the units that the job was written in.
    /// </summary>
    public UnitSystem? Units { get; init; }

    /// <summary>One for each core by default. The results are the same bytes for any number.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Receives the share of the rows written so far, from 0 to 1, on a worker thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>
    /// The number of consecutive parts that the rows are cut into, such as one for each node of a cluster. The parts, joined in order,
    /// are the bytes of the whole. Only CSV, JSON and JSON Lines can be cut.
    /// </summary>
    public int ShardCount { get; init; } = 1;

    /// <summary>The part to write, from 1 to <see cref="ShardCount"/>.</summary>
    public int ShardNumber { get; init; } = 1;

    /// <summary>The columns that a <see cref="ResultFormat.Table"/> must fit; null for one line a row, however long.</summary>
    internal int? TerminalWidth { get; init; }
}
