namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A row's numbers, and how its text differs from that of the rows above. The meaning of a word is never used.</summary>
internal sealed class NumberRow(CsvRecord record, string[] cells, DecimalMark mark)
{
    public CsvRecord Record => record;

    public CsvHeader Header => record.Part!.Header;

    /// <summary>One for each numeric column.</summary>
    public Printed?[] Numbers { get; } =
        Array.ConvertAll(record.Part!.Header.Numeric, column => Printed.AtStart(cells.ElementAtOrDefault(column.Index), mark));

    private string this[int column] => column < cells.Length ? cells[column] : "";

    /// <summary>The columns whose text differs by more than a number: T5 is like T4, and Mean is not.</summary>
    public IEnumerable<int> Unlike(NumberRow other) => Enumerable.Range(0, cells.Length)
        .Where(i => !CellText.IsMissing(this[i]) && !Quantity.IsBare(this[i]) && Letters(this[i]) != Letters(other[i]));

    /// <summary>Whether it has a word where the two rows above are alike, or a word and fewer numbers than they have.</summary>
    public bool IsLabelled(NumberRow last, NumberRow before) => Unlike(last).Any(i => CellText.IsWord(this[i])
        && (Letters(last[i]) == Letters(before[i]) || Numbers.Zip(last.Numbers).Any(pair => pair is (null, not null))));

    /// <summary>Whether it has a word where the two rows above are numbered, as 4 and 5 or T4 and T5 are.</summary>
    public bool BreaksNumbering(NumberRow last, NumberRow before) =>
        Unlike(last).Any(i => CellText.IsWord(this[i]) && last[i] != before[i] && Letters(last[i]) == Letters(before[i]));

    /// <summary>Whether it names another surface than that row does, or another choice.</summary>
    public bool IsRenamed(NumberRow last) => Header.Matches.Any(
        column => column.Meaning.Dimension is null && this[column.Index] != "" && this[column.Index] != last[column.Index]);

    private static string Letters(string cell) => Quantity.IsBare(cell) ? "" : string.Concat(cell.Where(c => char.IsLetter(c) || c == '%'));
}
