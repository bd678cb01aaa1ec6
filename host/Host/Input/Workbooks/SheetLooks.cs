namespace HxPlugins.Hosting.Input.Workbooks;

/// <summary>What a sheet shows beyond its text: which rows are hidden, and the units in its cells' formats.</summary>
internal sealed class SheetLooks
{
    /// <summary>Counted from 1.</summary>
    public HashSet<long> HiddenLines { get; } = [];

    /// <summary>The formats that put some text beside a number, by its line and the position of its column.</summary>
    public Dictionary<(long Line, int Column), CellFormat> Formats { get; } = [];

    public string SymbolAt(long line, int column) => Formats.GetValueOrDefault((line, column))?.Symbol ?? "";

    /// <summary>The unit of a bare number: that of its format, unless the user has said another, or else its column's.</summary>
    public Unit? UnitAt(long line, ColumnMatch column) =>
        Formats.Count > 0 && !column.IsUnitSaid && Formats.TryGetValue((line, column.Index), out CellFormat? format)
            ? format.UnitOf(column) ?? column.Unit
            : column.Unit;

    /// <summary>Holds each format against its column, and gives a note where some of its text is not understood.</summary>
    /// <exception cref="InputException">A format shows a unit that its column cannot have.</exception>
    public List<string> Check(CsvFile file)
    {
        var cells =
            from row in Formats.Count == 0 ? [] : file.Records()
            from column in row.Part!.Columns
            where column is { Parameter: NumberParameter, IsUnitSaid: false } && Formats.ContainsKey((row.Line, column.Index))
            select (row.Line, Column: column, Format: Formats[(row.Line, column.Index)]);
        List<string> notes = [];
        foreach ((long line, ColumnMatch column, CellFormat format) in cells.DistinctBy(cell => (cell.Column, cell.Format.Text)))
        {
            var place = new Place(file.Name, line, $"column {Wording.Quote(column.Header)}");
            string shows = $"the cell's format shows {Wording.Quote(format.Text)}";
            string say = file.Source.SayColumns((column.Parameter.Name, "[UNIT]"));
            Dimension dimension = column.Meaning.Dimension!.Value;
            Unit? unit = format.UnitOf(column);
            if (unit is not null && column.Unit is { } own && !own.IsSameAs(unit) && !own.IsSameAs(format.ShownUnitOf(column)!))
            {
                throw place.Error($"{shows}, and the column is in {own.Symbol}. Correct one of them, or say which is right with {say}.");
            }

            if (unit is null && dimension != Dimension.None && Units.IsUnit(format.Text))
            {
                throw place.Error($"in its format, {Units.Refusal(format.Text, dimension)} Correct the format, or overrule it with {say}.");
            }

            if (unit is null || format.Symbol != format.Text)
            {
                string read = unit is null ? "which is not read as a unit" : $"which is read as {format.Symbol}";
                notes.Add($"{place}: {shows}, {read}." + (dimension == Dimension.None ? "" : $" To give another unit, use {say}."));
            }
        }

        return notes;
    }
}
