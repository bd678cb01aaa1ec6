namespace HxPlugins.Hosting.Input.Csv;

/// <summary>One group of columns in one block of rows: all that is needed to read a record.</summary>
internal sealed class CsvPart(CsvBlock block, ColumnGroup group, Parameter[] wanted)
{
    private readonly ColumnMatch?[] bySlot =
        Array.ConvertAll(wanted, parameter => Array.Find(group.Columns, each => each.Parameter == parameter));

    public CsvBlock Block => block;

    public CsvHeader Header => block.Header;

    public ColumnMatch[] Columns => group.Columns;

    /// <summary>Its name, where the file has several.</summary>
    public string? Title => block.Title is null || group.Title is null ? block.Title ?? group.Title : $"{block.Title} {group.Title}";

    /// <summary>Null if this part lacks the column.</summary>
    public ColumnMatch? this[CsvColumn column] => bySlot[column.Slot];
}
