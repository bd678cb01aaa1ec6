namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A line below a header, and what it looks like. What it is may depend on the lines that follow.</summary>
internal sealed record CsvLine(CsvRecord Record, LineKind Kind, string[] Cells)
{
    /// <summary>Whether a blank line stands between it and the last row.</summary>
    public bool IsAfterGap { get; init; }

    /// <summary>How many of the numeric columns hold a number.</summary>
    public int Numbers { get; init; }

    /// <summary>How many of the numeric columns hold a word.</summary>
    public int Words { get; init; }

    public HeaderRow? Header { get; init; }

    public string Text => string.Join(' ', Cells.Where(cell => cell.Length > 0).Distinct());

    /// <summary>Why it is passed over, in the words of the note. Null if it is a row after all, if perhaps a faulty one.</summary>
    public string? ReasonToSkip(CsvHeader header, LineKind? next, bool hasRows)
    {
        const string NotData = "text, not data";
        bool isApart = IsAfterGap || next == LineKind.Header, isWords = Numbers == 0 && Words > 1;
        return Kind switch
        {
            LineKind.Comment => "commented out",
            LineKind.Lone => isApart || Cells.Length < header.Width || header.Matcher.Wants("f") ? NotData : null,
            LineKind.Odd when next == LineKind.Header => IsAfterGap || Numbers == 0 ? NotData : null,
            LineKind.Odd when isWords && !hasRows => NotData,
            LineKind.Odd when IsAfterGap && Numbers == 0 && next is null => NotData,
            LineKind.Odd when isWords && next == LineKind.Row && Cells.Distinct().Count() == Cells.Length && IsAfterGap =>
                throw (header.Place with { Line = Record.Line }).Error(
                    "this looks like the header of another table, and no column of it is known. Move that table to a file of its own, "
                    + "or start the line with # if the rows below it belong to the table above."),
            LineKind.Odd => null,
            _ => NotData,
        };
    }
}
