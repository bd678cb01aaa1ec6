namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A cursor on one row of a file. Problems are returned and not thrown, because one bad row must not cost the others.</summary>
internal sealed class CsvRow(CsvFile file)
{
    private readonly List<ReadOnlyMemory<char>> cells = [];

    public Place Place { get; private set; }

    /// <summary>Why no cell of this row can be trusted, or null.</summary>
    public string? Problem { get; private set; }

    public ReadOnlySpan<char> this[CsvColumn column] => column.Index < cells.Count ? cells[column.Index].Span : [];

    public CsvRow MoveTo(CsvRecord record)
    {
        Place = new Place(file.Name, record.Line);
        record.Split(file.Delimiter, cells);
        Problem = null;
        for (int i = file.Width; i < cells.Count && Problem is null; i++)
        {
            Problem = cells[i].IsEmpty
                ? null
                : Invariant($"{Place}: the row has {cells.Count} cells and the header {file.Width}. ")
                    + $"Put quotes round a cell that holds a '{file.Delimiter}'.";
        }

        return this;
    }

    public Place PlaceOf(CsvColumn column) => Place with { Item = $"column {column.Parameter.Name}" };

    /// <summary>Reads a cell as <paramref name="parameter"/> declares it. A blank cell is a value that is not given.</summary>
    /// <returns>The problem with its place, or null.</returns>
    public string? Read(CsvColumn column, Parameter parameter, out ArgumentValue value)
    {
        value = default;
        ReadOnlySpan<char> text = this[column];
        if (Problem is not null || text is "" or "-" or "\u2013" or "\u2014" or "NA" or "N/A" or "n/a" or "#N/A" or "NaN" or "nan")
        {
            return Problem;
        }

        return ValueText.Read(text, parameter, column.Unit, file.DecimalMark, out value) is { } problem
            ? $"{PlaceOf(column)}: {problem}"
            : null;
    }

    /// <summary>The number in SI, or null for a blank cell or an absent column.</summary>
    /// <exception cref="InputException">The cell holds something else.</exception>
    public double? Number(CsvColumn? column) =>
        column is null ? null
        : Read(column, column.Parameter, out ArgumentValue value) is { } problem ? throw new InputException(problem)
        : value.IsGiven ? value.Number : null;
}
