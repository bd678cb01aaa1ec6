namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A cursor on one row of a file. Problems are returned and not thrown, because one bad row must not cost the others.</summary>
internal sealed class CsvRow(CsvFile file)
{
    // Instruments write 9.9e37 for an overload or an open channel.
    private const double Overload = 1e30;

    private readonly List<ReadOnlyMemory<char>> cells = [];

    public CsvRecord Record { get; private set; }

    public Place Place => new(file.Name, Record.Line);

    /// <summary>Why no cell of this row can be trusted, or null.</summary>
    public string? Problem { get; private set; }

    public ReadOnlySpan<char> this[CsvColumn column] => TextOf(Record.Part![column]);

    public CsvRow MoveTo(CsvRecord record)
    {
        Record = record;
        Problem = record.Part!.Header.Split(record, cells) is { } problem ? $"{Place}: {problem}" : null;
        return this;
    }

    public Place PlaceOf(CsvColumn column) => Place with { Item = $"column {column.Parameter.Name}" };

    /// <summary>Whether the header over this row has the column.</summary>
    public bool Has(CsvColumn? column) => column is not null && Record.Part![column] is not null;

    /// <summary>Whether neither the cell nor its header has a unit.</summary>
    public bool IsBare(CsvColumn column) => Record.Part![column] is { } match && UnitOf(match) is null && Quantity.IsBare(this[column]);

    /// <summary>Reads a cell as <paramref name="parameter"/> declares it. A blank cell is a value that is not given.</summary>
    /// <returns>The problem with its place, or null.</returns>
    public string? Read(CsvColumn column, Parameter parameter, out ArgumentValue value)
    {
        value = default;
        ColumnMatch? match = Record.Part![column];
        ReadOnlySpan<char> text = TextOf(match);
        if (Problem is not null || CellText.IsMissing(text))
        {
            return Problem;
        }

        // A cell's own unit takes the place of its column's, and would take the factor with it.
        if (text[^1] == '%' && match!.Factor != 1)
        {
            return $"{PlaceOf(column)}: {Wording.Quote(text)} is a percentage, and {Wording.Quote(match.Header)} has a factor of its own. "
                + "Write it as a plain number.";
        }

        return ValueText.Read(text, parameter, UnitOf(match!), file.DecimalMark, out value) is { } problem
            ? $"{PlaceOf(column)}: {problem}{UnitHint(column)}"
            : null;
    }

    /// <summary>The number in SI, or null for a blank cell or an absent column.</summary>
    /// <exception cref="InputException">The cell holds something else.</exception>
    public double? Number(CsvColumn? column)
    {
        ArgumentValue value = default;
        if (column is not null && Read(column, column.Parameter, out value) is { } problem)
        {
            throw new InputException(problem);
        }

        if (value.IsGiven && Math.Abs(value.Number) > Overload)
        {
            throw PlaceOf(column!).Error(
                $"{Wording.Quote(this[column!])} is how an instrument marks an overload. Clear the cell, or remove the row.");
        }

        return value.IsGiven ? value.Number : null;
    }

    /// <summary>The number in SI.</summary>
    /// <exception cref="InputException">The cell is blank, or holds something else.</exception>
    public double Needed(CsvColumn column) => Number(column) ?? throw PlaceOf(column).Error("the cell is blank. Give it a value.");

    private Unit? UnitOf(ColumnMatch match) => file.Looks.UnitAt(Record.Line, match);

    private ReadOnlySpan<char> TextOf(ColumnMatch? match) => match is not null && match.Index < cells.Count ? cells[match.Index].Span : [];

    private string UnitHint(CsvColumn column) =>
        column.Parameter is NumberParameter { Dimension: var dimension } && Units.MustBeWritten(dimension) && IsBare(column)
            ? $" Or give the whole column its unit, in its header or with {file.SayUnit(column)}."
            : "";
}
