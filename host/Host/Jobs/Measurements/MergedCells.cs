namespace HxPlugins.Hosting.Jobs.Measurements;

/// <summary>
/// A surface's name and sizes are often written once for all its rows, and a spreadsheet saves a merged cell that way too.
/// So a row without a name belongs to the surface above it, and takes from there what it leaves blank.
/// </summary>
/// <param name="file">The table.</param>
/// <param name="surface">The column of names, if there is one.</param>
/// <param name="columns">The other columns that may be merged.</param>
internal sealed class MergedCells(CsvFile file, CsvColumn? surface, CsvColumn[] columns)
{
    private readonly Dictionary<CsvColumn, CsvRecord> lastGiven = [];
    private readonly CsvRow earlier = new(file);
    private string name = "";
    private string? title;

    /// <summary>The rows that had no name of their own.</summary>
    public LineList Continued { get; } = new();

    /// <summary>Moves on to a row, and gives the name of its surface.</summary>
    public string Follow(CsvRow row)
    {
        ReadOnlySpan<char> own = surface is null ? [] : row[surface];
        if (!own.IsEmpty || row.Record.Part!.Title != title)
        {
            (name, title) = (own.SequenceEqual(name) ? name : own.ToString(), row.Record.Part!.Title);
            lastGiven.Clear();
        }
        else if (name.Length > 0)
        {
            Continued.Add(row.Record.Line);
        }

        foreach (CsvColumn column in name.Length > 0 && row.Problem is null ? columns : [])
        {
            if (!row[column].IsEmpty)
            {
                lastGiven[column] = row.Record;
            }
        }

        return name.Length > 0 ? name : title ?? "";
    }

    /// <summary>The row that holds this row's value of a column.</summary>
    public CsvRow Holder(CsvRow row, CsvColumn column) =>
        row[column].IsEmpty && lastGiven.TryGetValue(column, out CsvRecord record) ? earlier.MoveTo(record) : row;
}
