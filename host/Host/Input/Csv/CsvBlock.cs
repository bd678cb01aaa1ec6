namespace HxPlugins.Hosting.Input.Csv;

/// <summary>The rows under one header and one title. Its titles are the lines of text before it, the nearest first.</summary>
internal sealed class CsvBlock(CsvHeader header, string[] titles, long firstLine)
{
    private readonly string[] titles = titles;
    private readonly long firstLine = firstLine;

    public CsvHeader Header => header;

    public CsvPart[] Parts => field ??= Array.ConvertAll(header.Groups, group => new CsvPart(this, group, header.Matcher.Wanted));

    public ColumnMatch[] Columns => field ??= [.. Parts.SelectMany(part => part.Columns)];

    /// <summary>Null unless titles tell the file's blocks apart.</summary>
    public string? Title { get; private set; }

    /// <summary>Names the blocks by the nearest line of text that differs between them. One title above a whole file is no name.</summary>
    public static void Name(List<CsvBlock> blocks)
    {
        CsvBlock[] titled = [.. blocks.Where((block, index) => index == 0 || block.titles.Length > 0)];
        int depth = Math.Max(1, titled.Min(block => block.titles.Length));
        int differing = Enumerable.Range(0, depth)
            .FirstOrDefault(i => titled.DistinctBy(block => block.titles.ElementAtOrDefault(i)).Count() > 1, -1);
        string? title = null;
        foreach (CsvBlock block in differing < 0 ? [] : blocks)
        {
            block.Title = title = block.titles.ElementAtOrDefault(differing) ?? title ?? Invariant($"from line {block.firstLine}");
        }
    }

    /// <summary>The parts that have a value in this row. One side of a table may be longer than another.</summary>
    public CsvPart[] PartsIn(CsvRecord record)
    {
        if (Parts.Length == 1)
        {
            return Parts;
        }

        List<ReadOnlyMemory<char>> cells = [];
        CsvPart[] filled = Header.Split(record, cells) is null ? Array.FindAll(Parts, HasValue) : [];
        return filled.Length > 0 ? filled : [Parts[0]];

        bool HasValue(CsvPart part) => Array.Exists(
            part.Columns, column => column.Meaning.IsMeasured && !CellText.IsMissing(cells.ElementAtOrDefault(column.Index).Span));
    }
}
