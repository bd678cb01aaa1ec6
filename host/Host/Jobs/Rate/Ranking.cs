namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>Rows set against each other as bars.</summary>
/// <param name="table">The results.</param>
/// <param name="keys">The columns that name a bar.</param>
/// <param name="columns">One for each chart.</param>
internal sealed class Ranking(ResultTable table, IEnumerable<string> keys, string[] columns)
{
    private const int MostBars = 20;

    private readonly RowNames names = new(table, keys);
    private readonly (int Index, Heading Item)[] sources =
        [.. columns.Select(name => table.Headings.Index().Last(each => each.Item.Name == name))];

    private readonly List<Entry> entries = [];
    private string? firstTask;
    private long seen;

    /// <summary>If given, the rows that have the first row's task are ranked by the first column, from the smallest.</summary>
    public RowNames? SameTask { get; init; }

    public (long Row, string Name)? Smallest => SameTask is not null && entries is [{ HasValue: true } first, ..]
        ? (first.Row, string.IsNullOrEmpty(firstTask) ? first.Name : $"{first.Name}, {firstTask}")
        : null;

    public void Observe(RowBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            if (SameTask?.Of(block, row) is { } task && task != (firstTask ??= task))
            {
                continue;
            }

            double[] values = Array.ConvertAll(sources, source => block[source.Index].NumberAt(row));
            bool isRanked = SameTask is not null && double.IsFinite(values[0]);
            int place = isRanked ? entries.Count(each => each.Values[0] <= values[0]) : entries.Count;
            entries.Insert(place, new Entry(block.FirstRow + row, names.Of(block, row), block.Statuses[row], values));
            if (++seen > MostBars)
            {
                entries.RemoveAt(MostBars);
            }
        }
    }

    public Figure ToFigure()
    {
        IEnumerable<BarChart> charts =
            from i in Enumerable.Range(0, sources.Length)
            where i == 0 || entries.Count == 1 || entries.DistinctBy(entry => entry.Values[i]).Count() > 1
            select new BarChart(
                sources[i].Item.Title, entries.ConvertAll(entry => new BarChart.Bar(entry.Name, entry.Values[i], entry.Status)));
        string heading = SameTask is null ? "Side by side" : "The smallest core";
        string which = SameTask is null ? "first" : "smallest";
        string shown = seen > MostBars ? Invariant($"The {which} {MostBars} of {seen:N0} are shown. ") : "";
        return new Figure(string.IsNullOrEmpty(firstTask) ? heading : $"{heading} at {firstTask}", [.. charts])
        {
            Lead = Smallest is null ? shown : shown + Conclusion(),
        };
    }

    private string Conclusion()
    {
        string best = $"The smallest is {Describe(entries[0])}.";
        return entries[0].Status != Status.Ok && entries.Find(entry => entry is { HasValue: true, Status: Status.Ok }) is { } sure
            ? $"{best} The smallest that is not extrapolated is {Describe(sure)}."
            : best;

        string Describe(Entry entry) => $"{entry.Name}, with {sources[0].Item.Show(PlainText.Of(entry.Values[0], 3))}";
    }

    private sealed record Entry(long Row, string Name, Status Status, double[] Values)
    {
        public bool HasValue => double.IsFinite(Values[0]);
    }
}
