namespace HxPlugins.Hosting.Results;

/// <summary>Some consecutive rows of results, by column. Each thread fills the same block again and again.</summary>
internal sealed class RowBlock
{
    private static readonly string[] StatusNames = ["ok", "extrapolated", "error"];

    private readonly Cells[] columns;
    private readonly Status[] statuses;
    private readonly Cells messages;
    private readonly Cells? statusColumn;

    public RowBlock(IReadOnlyList<string> names, int capacity)
    {
        columns = [.. names.Select(_ => new Cells(capacity))];
        statuses = new Status[capacity];
        bool hasStatus = HasStatus(names);
        statusColumn = hasStatus ? columns[^2] : null;
        messages = hasStatus ? columns[^1] : new Cells(capacity);
    }

    /// <summary>The position of its first row in the whole table.</summary>
    public long FirstRow { get; private set; }

    public int Count { get; private set; }

    public int ColumnCount => columns.Length;

    /// <summary>Each row's status, ok until set. It becomes the <c>status</c> column of a table that has one.</summary>
    public Span<Status> Statuses => statuses.AsSpan(0, Count);

    public Span<string?> Messages => messages.Texts;

    /// <summary>The rows as bytes, once a writer has prepared them.</summary>
    public ByteBuffer Encoded { get; } = new();

    public Cells this[int column] => columns[column];

    public static bool HasStatus(IReadOnlyList<string> columns) => columns is [.., "status", "message"];

    public static string NameOf(Status status) => StatusNames[(int)status];

    /// <summary>The band in two columns, if there are such.</summary>
    public Band? BandAt(int row, (int Low, int High)? ends) =>
        ends is var (low, high) && double.IsFinite(this[low].NumberAt(row)) ? new(this[low].NumberAt(row), this[high].NumberAt(row)) : null;

    public void SetStatus(int row, Status status, string? message)
    {
        statuses[row] = status;
        Messages[row] = message;
    }

    /// <summary>Clears the block, has <paramref name="plan"/> fill it, and counts the rows that are not ok.</summary>
    public (int Extrapolated, int Errors) Fill(long firstRow, BlockPlan plan)
    {
        (FirstRow, Count) = (firstRow, plan.Count);
        foreach (Cells column in columns)
        {
            column.Clear(Count);
        }

        messages.Clear(Count);
        Array.Clear(statuses);
        Encoded.Clear();
        plan.Fill(this);

        (int extrapolated, int errors) = (0, 0);
        Span<string?> names = statusColumn is null ? new string?[Count] : statusColumn.Texts;
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = NameOf(statuses[i]);
            extrapolated += statuses[i] == Status.Extrapolated ? 1 : 0;
            errors += statuses[i] == Status.Error ? 1 : 0;
        }

        return (extrapolated, errors);
    }
}
