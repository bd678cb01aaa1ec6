namespace HxPlugins.Hosting;

/// <summary>The table that a checked input gives, ready to be written.</summary>
/// <remarks>
/// The rows of a sweep are computed while they are written, so that they need never all be in memory. Write them before the host
/// is disposed.
/// </remarks>
public class JobResults
{
    private readonly ResultTable table;
    private readonly InputContext context;
    private readonly IVocabulary vocabulary;

    internal JobResults(ResultTable table, InputContext context, IVocabulary vocabulary)
    {
        this.table = table;
        this.context = context;
        this.vocabulary = vocabulary;
    }

    /// <summary>The names of the columns, in order.</summary>
    public IReadOnlyList<string> Columns => [.. table.Columns];

    /// <summary>The number of rows, in all shards together.</summary>
    public long RowCount => table.RowCount;

    /// <inheritdoc cref="JobSummary.Notes"/>
    public IReadOnlyList<string> Notes => [.. context.Notes];

    /// <summary>The paths of the files that were read, so that a caller can refuse to overwrite one with the results.</summary>
    public IReadOnlyList<string> InputFiles => [.. context.Paths];

    /// <summary>Writes the table. A row that fails is marked <c>error</c>, and the others are still computed.</summary>
    /// <param name="output">Receives the results, text as UTF-8, and is left open.</param>
    /// <param name="options">The format, the number of threads and the shard.</param>
    /// <param name="cancellationToken">Stops the job between blocks of rows, and any slow solver: see <see cref="SolveScope"/>.</param>
    /// <exception cref="InputException">The format cannot be sharded or cannot hold the rows, or a points file has changed.</exception>
    public JobSummary WriteTo(Stream output, JobOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        options ??= new JobOptions();
        if (options is { ShardCount: > 1, Format: not (ResultFormat.Csv or ResultFormat.Json or ResultFormat.JsonLines) })
        {
            throw new InputException($"only csv, json and jsonl can be sharded. Choose one with {vocabulary.Format}.");
        }

        if (options.Format == ResultFormat.Workbook && RowCount > Limits.SheetRows)
        {
            throw new InputException(Invariant($"there are {RowCount:N0} rows, and a sheet holds {Limits.SheetRows:N0} below its header. ")
                + $"Choose csv with {vocabulary.Format}, or sweep fewer values.");
        }

        ResultTable full = options.Format is ResultFormat.Table or ResultFormat.Html ? table.WithBands() : table;
        ResultTable shown = options.Units is { } system ? new ConvertedTable(full, new ShownUnits(system))
            : options.Format is ResultFormat.Csv or ResultFormat.Json or ResultFormat.JsonLines ? full
            : new ConvertedTable(full, new ShownUnits(context.Written));
        JobSummary summary = new RowPump(shown, options).WriteTo(output, cancellationToken);
        context.GatherNotesOfRows();
        return summary with { Notes = Notes };
    }
}
