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
}
