namespace HxPlugins.Hosting.Results;

/// <summary>A table that is small enough to be worked out beforehand: a list of items and a way to get each column from one.</summary>
/// <param name="items">One for each row.</param>
/// <param name="report">Makes the HTML report of the finished table.</param>
/// <param name="inputs">The inputs that have no column.</param>
internal sealed class ListTable<T>(
    IReadOnlyList<T> items, Func<ResultTable, Report>? report = null, IEnumerable<FixedInputs>? inputs = null) : ResultTable
{
    private readonly List<string> columns = [];
    private readonly List<Heading> headings = [];
    private readonly List<Action<RowBlock, int, T>> setters = [];

    public override IReadOnlyList<string> Columns => columns;

    public override long RowCount => items.Count;

    public override IReadOnlyList<Heading> Headings => headings;

    public override IEnumerable<FixedInputs> FixedInputs => inputs ?? [];

    public ListTable<T> Column(Heading heading, Func<T, double?> number) =>
        Column(heading, (cells, row, item) => cells.Set(row, number(item)));

    public ListTable<T> Column(Heading heading, Func<T, string?> text) => Column(heading, (cells, row, item) => cells.Set(row, text(item)));

    public ListTable<T> Column(Heading heading, Func<T, ArgumentValue> value) =>
        Column(heading, (cells, row, item) => cells.Set(row, value(item)));

    /// <summary>Adds the closing <c>status</c> and <c>message</c> columns.</summary>
    public ListTable<T> Status(Func<T, Status> status, Func<T, string?> message)
    {
        columns.AddRange("status", "message");
        headings.AddRange("status", "message");
        setters.Add((block, row, item) => block.SetStatus(row, status(item), message(item)));
        return this;
    }

    public override Report CreateReport(ResultTable shown) => report?.Invoke(shown) ?? base.CreateReport(shown);

    public override IEnumerable<BlockPlan> Plan(int blockSize) => BlockPlan.Cut(items.Count, blockSize, (block, first) =>
    {
        for (int row = 0; row < block.Count; row++)
        {
            foreach (Action<RowBlock, int, T> set in setters)
            {
                set(block, row, items[(int)first + row]);
            }
        }
    });

    private ListTable<T> Column(Heading heading, Action<Cells, int, T> set)
    {
        int column = columns.Count;
        columns.Add(heading.Name);
        headings.Add(heading);
        setters.Add((block, row, item) => set(block[column], row, item));
        return this;
    }
}
