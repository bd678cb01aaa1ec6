namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Which lines of a file are rows, and under which header. It holds stretches of lines, so it stays small for any file.</summary>
internal sealed class RowIndex(char delimiter, LineNotes notes)
{
    private readonly List<LineRange> ranges = [];
    private readonly Dictionary<Parameter, ColumnMatch> withUnits = [];
    private readonly HashSet<long> removed = [];
    private LineRange? open;

    public List<CsvBlock> Blocks { get; } = [];

    /// <summary>A line counts once for each group of columns that has a value in it.</summary>
    public long Count { get; private set; }

    public DecimalMarkSurvey Marks { get; } = new(delimiter);

    /// <exception cref="InputException">There are too many blocks, or this one leaves out a unit that an earlier one gave.</exception>
    public CsvBlock Open(CsvBlock block)
    {
        if (Blocks.Count == Limits.CsvBlocks)
        {
            throw block.Header.Place.Error(
                Invariant($"there are more than the limit of {Limits.CsvBlocks:N0} headers and titles. Remove some."));
        }

        foreach (ColumnMatch column in block.Columns.Where(column => column.Meaning.Dimension > Dimension.None))
        {
            if (column.Unit is not null)
            {
                withUnits[column.Parameter] = column;
            }
            else if (withUnits.TryGetValue(column.Parameter, out ColumnMatch? earlier) && earlier.Unit!.ToSi(1) != 1)
            {
                throw block.Header.Place.Error(
                    $"{Wording.Quote(column.Header)} has no unit here, and is in {earlier.Symbol} before. It may be either that or SI, "
                    + "so write its unit here too.");
            }
        }

        Blocks.Add(block);
        Interrupt();
        return block;
    }

    public void Add(CsvRecord row, CsvBlock block)
    {
        if (open is null)
        {
            ranges.Add(open = new LineRange(row.Line, block));
        }

        open.Last = row.Line;
        Count += block.PartsIn(row).Length;
        Marks.Observe(row, block);
        int delimiters = row.Text.AsSpan().Count(delimiter);
        if (delimiter != ' ' && delimiters < block.Header.LastWanted)
        {
            notes.Add(row.Line, "fewer cells than the header has. The missing ones are taken to be the last.");
        }
        else if (delimiters >= 2 * (block.Header.Width - 1) && row.Text.Contains('\n'))
        {
            notes.Add(row.Line, "a quoted cell runs on into the next line. If the quote means ditto, replace it.");
        }
    }

    public void Remove(CsvRecord row) => Count -= removed.Add(row.Line) ? row.Part!.Block.PartsIn(row).Length : 0;

    public bool IsRemoved(long line) => removed.Contains(line);

    /// <summary>Says that a line has come that is neither a row nor blank.</summary>
    public void Interrupt() => open = null;

    /// <exception cref="InputException">There is no row.</exception>
    public void Close(long lastLine, Place header)
    {
        if (Count == 0)
        {
            throw header.Error("there are no rows below the header. Add at least one.");
        }

        // Lines that are added later count as rows, so that a reader can tell that the file has changed.
        ranges.Add(new LineRange(lastLine + 1, Blocks[^1]) { Last = long.MaxValue });
        CsvBlock.Name(Blocks);
    }

    /// <summary>The rows among the file's lines, each with the part that reads it.</summary>
    public IEnumerable<CsvRecord> Select(IEnumerable<CsvRecord> lines)
    {
        int next = 0;
        foreach (CsvRecord line in lines)
        {
            while (line.Line > ranges[next].Last)
            {
                next++;
            }

            if (line.Line < ranges[next].First || removed.Contains(line.Line) || CellText.IsBlankLine(line.Text, delimiter))
            {
                continue;
            }

            foreach (CsvPart part in ranges[next].Block.PartsIn(line))
            {
                yield return line with { Part = part };
            }
        }
    }

    private sealed record LineRange(long First, CsvBlock Block)
    {
        public long Last { get; set; }
    }
}
