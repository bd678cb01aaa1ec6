namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Goes through a file once and accounts for every line: it is a header, units or a row, or it is kept for a note.</summary>
/// <remarks>
/// A line that is not plainly a row waits until the next row, header or the end, because that decides what it is: a line of words is a
/// faulty row unless a header follows it.
/// </remarks>
internal sealed class CsvSurvey
{
    private readonly LineSorter sorter;
    private readonly SheetLooks looks;
    private readonly LinesAbove above;
    private readonly LineNotes notes;
    private readonly List<CsvLine> waiting = [];
    private readonly List<string> titles = [];
    private CsvHeader header;
    private CsvBlock? block;
    private CsvRecord previous, lastRow;
    private long rowsUnderHeader;
    private bool isAfterGap;

    public CsvSurvey(CsvLayout layout, ColumnMatcher matcher, LineNotes notes)
    {
        HeaderRow first = layout.RequireHeader();
        (this.notes, sorter, above, looks) = (notes, new LineSorter(layout, notes), new LinesAbove(notes), layout.File.Looks);
        header = First = new CsvHeader(first, [], matcher, layout.File.Name);
        Rows = new RowIndex(first.Delimiter, notes);
        waiting.AddRange(layout.Above.Select(line => LinesAbove.Sort(line, first.Delimiter)));
        Begin(first);
        foreach (CsvRecord line in LineReader.Records(layout.File, first.Delimiter, first.LastLine))
        {
            Observe(line);
        }

        Settle(next: null);
        SkipUnusedHeader();
        Rows.Close(previous.Line + previous.Text.AsSpan().Count('\n'), First.Place);
    }

    public CsvHeader First { get; }

    public RowIndex Rows { get; }

    /// <summary>Takes back some rows.</summary>
    public void Remove(IEnumerable<CsvRecord> rows, string reason)
    {
        foreach (CsvRecord row in rows)
        {
            Rows.Remove(row);
            Skip(row, reason);
        }
    }

    private void Observe(CsvRecord record)
    {
        if (CellText.IsBlankLine(record.Text, header.Delimiter))
        {
            isAfterGap = true;
            return;
        }

        CsvLine? line = rowsUnderHeader > 0 && sorter.IsRoutine(record, header, lastRow)
            ? null
            : sorter.Sort(record, header, new(previous, lastRow, rowsUnderHeader > 0, isAfterGap));
        switch (line?.Kind)
        {
            case null or LineKind.Row:
                Settle(LineKind.Row);
                Take(record);
                break;
            case LineKind.Header:
                Begin(line.Header!);
                break;
            case LineKind.Units when rowsUnderHeader == 0 && header.UnitCells.Length > 0 && looks.HiddenLines.Contains(record.Line):
                Skip(record, "hidden");
                break;
            case LineKind.Units when rowsUnderHeader == 0:
                Settle(LineKind.Header);
                Follow(header.WithUnits(line.Cells));
                break;
            default:
                if (waiting.Count >= Limits.RowsAboveHeader)
                {
                    Settle(LineKind.Row);
                }

                waiting.Add(line);
                break;
        }

        previous = record;
    }

    private void Begin(HeaderRow row)
    {
        // Long names may stand over short ones, and the units between the two.
        bool isSecondRow = row != header.Row && rowsUnderHeader == 0 && !isAfterGap && row.Cells.Length == header.Width;

        // A header that is repeated keeps its units.
        string[] kept = isSecondRow || row.Cells.SequenceEqual(header.Row.Cells) ? header.UnitCells : [];
        CsvHeader next = row == header.Row ? header : new CsvHeader(row, kept, header.Matcher, header.Place.Source);
        if (isSecondRow && above.Borrow(next, header.Row.Record) is { } fuller)
        {
            next = fuller;
        }
        else if (!row.IsStacked && row != header.Row)
        {
            SkipUnusedHeader();
        }

        next = above.Complete(next, waiting);
        Settle(LineKind.Header);
        Follow(next);
        (rowsUnderHeader, isAfterGap, previous) = (0, false, row.Record);
    }

    private void Follow(CsvHeader next)
    {
        (header, block) = (next, next == header ? block : null);
        Rows.Interrupt();
    }

    private void SkipUnusedHeader()
    {
        if (block is null && rowsUnderHeader == 0 && !header.Row.IsMadeUp)
        {
            Skip(header.Row.Record, "a header without rows");
        }
    }

    /// <summary>Decides about the lines that have waited, now that it is known what follows them: null for the end.</summary>
    private void Settle(LineKind? next)
    {
        foreach (CsvLine line in waiting)
        {
            if (line.Kind == LineKind.Units && next == LineKind.Row)
            {
                Follow(header.WithUnits(line.Cells));
            }
            else if (line.ReasonToSkip(header, next, rowsUnderHeader > 0) is not { } reason)
            {
                Take(line.Record);
            }
            else
            {
                Skip(line.Record, reason);
                KeepTitle(line);
            }
        }

        waiting.Clear();
    }

    /// <summary>Any text may name the next block, as "Surface,B" does, but not the details that LabVIEW writes.</summary>
    private void KeepTitle(CsvLine line)
    {
        if (line.Record.Text.StartsWith(CellText.EndOfDetails, StringComparison.Ordinal))
        {
            titles.Clear();
        }
        else if (titles.Count < Limits.RowsAboveHeader
            && line is { Kind: LineKind.Lone } or { Kind: LineKind.Odd, IsAfterGap: true, Words: > 0 })
        {
            titles.Insert(0, line.Text);
        }
    }

    private void Skip(CsvRecord line, string reason)
    {
        notes.Skip(line.Line, reason);
        Rows.Interrupt();
    }

    private void Take(CsvRecord row)
    {
        if (rowsUnderHeader == 0)
        {
            Follow(header.WithUnitsOf(row, looks));
        }

        if (block is null || titles.Count > 0)
        {
            block = Rows.Open(new CsvBlock(header, [.. titles], row.Line));
            titles.Clear();
        }

        header.Learn(row, isFirst: rowsUnderHeader++ == 0);
        Rows.Add(row, block);
        (lastRow, isAfterGap) = (row, false);
    }
}
