namespace HxPlugins.Hosting.Results;

/// <summary>Rows that are held back to be laid out for people: the status first, and each uncertainty or band with its value.</summary>
internal sealed class Page
{
    private readonly HeldColumn[] held;

    public Page(ResultTable table)
    {
        List<string> names = [.. table.Columns];
        IReadOnlyList<Heading> headings = table.Headings;
        HasStatus = RowBlock.HasStatus(names);
        Bands = new BandColumns(table);
        held =
        [
            .. from column in Enumerable.Range(0, names.Count)
               let heading = headings[column]
               where !headings.Any(other => other.Uncertainty == heading.Name) && !Bands.IsEnd(column)
               orderby HasStatus && column == names.Count - 2 descending
               select new HeldColumn(heading, column, heading.Uncertainty is null ? -1 : names.IndexOf(heading.Uncertainty), []),
        ];
    }

    /// <summary>Whether the first column is the status, and the last the message.</summary>
    public bool HasStatus { get; }

    public int Count => held[0].Entries.Count;

    public BandColumns Bands { get; }

    /// <summary>The whole of a small table.</summary>
    public static Page Of(ResultTable table)
    {
        var page = new Page(table);
        var block = new RowBlock(table.Columns, 1);
        foreach (BlockPlan plan in table.Plan(1))
        {
            block.Fill(page.Count, plan);
            page.Add(block, 0);
        }

        return page;
    }

    public void Add(RowBlock block, int row)
    {
        foreach ((_, int column, int uncertainty, List<TextColumn.Entry> entries) in held)
        {
            Cells cells = block[column];
            double error = uncertainty < 0 ? double.NaN : block[uncertainty].NumberAt(row);
            entries.Add(new(cells.TextAt(row), cells.NumberAt(row), error, Bands.Read(block, column, row)));
        }
    }

    /// <summary>Empties the page.</summary>
    public TextColumn[] TakeColumns()
    {
        TextColumn[] columns = Array.ConvertAll(held, column => new TextColumn(column.Heading, column.Entries));
        Array.ForEach(held, column => column.Entries.Clear());
        return columns;
    }

    private sealed record HeldColumn(Heading Heading, int Column, int Uncertainty, List<TextColumn.Entry> Entries);
}
