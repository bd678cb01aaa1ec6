using HxPlugins.Hosting.Results.Html;

namespace HxPlugins.Hosting.Results;

/// <summary>A table that is small enough to be worked out beforehand: a list of items and a way to get each column from one.</summary>
internal sealed class ListTable<T>(IReadOnlyList<T> items, Func<Report>? report = null) : ResultTable
{
    private readonly List<string> columns = [];
    private readonly List<Action<RowBlock, int, T>> setters = [];

    public override IReadOnlyList<string> Columns => columns;

    public override long RowCount => items.Count;

    public ListTable<T> Column(string name, Func<T, double?> number) => Column(name, (cells, row, item) => cells.Set(row, number(item)));

    public ListTable<T> Column(string name, Func<T, string?> text) => Column(name, (cells, row, item) => cells.Set(row, text(item)));

    public ListTable<T> Column(string name, Func<T, ArgumentValue> value) =>
        Column(name, (cells, row, item) => cells.Set(row, value(item)));

    /// <summary>Adds the closing <c>status</c> and <c>message</c> columns.</summary>
    public ListTable<T> Status(Func<T, Status> status, Func<T, string?> message)
    {
        columns.AddRange("status", "message");
        setters.Add((block, row, item) => block.SetStatus(row, status(item), message(item)));
        return this;
    }

    public override Report CreateReport() => report?.Invoke() ?? base.CreateReport();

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

    private ListTable<T> Column(string name, Action<Cells, int, T> set)
    {
        int column = columns.Count;
        columns.Add(name);
        setters.Add((block, row, item) => set(block[column], row, item));
        return this;
    }
}
