namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Says what each line below a header looks like.</summary>
internal sealed class LineSorter(CsvLayout layout, LineNotes notes)
{
    private readonly List<ReadOnlyMemory<char>> leading = [];
    private bool hasUnitsInCells;
    private bool? hasMarkedLabels;

    /// <summary>The quick test that nearly every line of a large file passes: it is plainly a row, and like the one before.</summary>
    public bool IsRoutine(CsvRecord line, CsvHeader header, CsvRecord lastRow)
    {
        if (header.Numeric.Length == 0 || line.Text[0] is '#' or '%' or '/' || (StartsWithLetter(line) && !StartsWithLetter(lastRow)))
        {
            return false;
        }

        // The usual line starts with its number, and need not be split.
        int key = header.Numeric[0].Index, end = line.Text.IndexOf(header.Delimiter);
        ReadOnlySpan<char> cell = end < 0 ? line.Text : line.Text.AsSpan(0, end);
        if (key > 0 || !IsPlain(cell))
        {
            cell = line.Split(header.Delimiter, leading, key + 1) && leading.Count > key ? leading[key].Span : [];
        }

        return IsPlain(cell) || Quantity.IsBare(cell) || (hasUnitsInCells && CellText.StartsWithNumber(cell));
    }

    /// <summary>Sorts a line that is not blank, under the header in force.</summary>
    public CsvLine Sort(CsvRecord line, CsvHeader header, Surroundings where)
    {
        string[] cells = line.Cells(header.Delimiter);
        List<ReadOnlyMemory<char>> placed = [];
        header.Split(line, placed);
        string[] numeric = Array.ConvertAll(header.Numeric, column => placed.ElementAtOrDefault(column.Index).ToString());
        var sorted = new CsvLine(line, LineKind.Row, cells)
        {
            IsAfterGap = where.IsAfterGap,
            Numbers = numeric.Count(cell => CellText.StartsWithNumber(cell)),
            Words = numeric.Count(CellText.IsWord),
        };
        hasUnitsInCells = header.Numeric is [{ Meaning.Dimension: > Dimension.None }, ..] && sorted.Numbers == numeric.Length
            && !Quantity.IsBare(numeric[0]);
        if (CellText.IsRule(line.Text, header.Delimiter))
        {
            return sorted with { Kind = LineKind.Rule };
        }

        bool isCommented = CellText.Uncommented(line.Text, header.Delimiter) != line.Text;
        bool mayBeHeading = !numeric.Any(cell => Quantity.IsBare(cell) && cell != "1") || line.Text == header.Row.Record.Text;
        return (mayBeHeading ? AsHeading(sorted, header, where, isCommented) : null)
            ?? sorted with { Kind = isCommented && IsComment(sorted, header) ? LineKind.Comment : KindOf(sorted, header, where) };
    }

    private static bool StartsWithLetter(CsvRecord line) => line.Text is [var first, ..] && char.IsLetter(first);

    /// <summary>Whether it is a digit, followed by nothing but digits, points and commas.</summary>
    private static bool IsPlain(ReadOnlySpan<char> cell) =>
        cell is [>= '0' and <= '9', ..] && !cell.ContainsAnyExceptInRange(',', '9') && !cell.ContainsAny('-', '/');

    /// <summary>The line as a header or as units, or null.</summary>
    private static CsvLine? AsHeading(CsvLine line, CsvHeader header, Surroundings where, bool isCommented)
    {
        if (line.Record.Text == header.Row.Record.Text && !header.Row.IsStacked && !header.HasTitlesAbove)
        {
            return line with { Kind = LineKind.Header, Header = header.Row };
        }

        var units = new UnitRow(header, line.Record);
        if (units.Fits)
        {
            return line with { Kind = LineKind.Units, Cells = units.Cells };
        }

        HeaderRow row = HeaderRow.Read(line.Record, where.Previous, header.Delimiter, header.Matcher, header.Width);
        int names = row.HasNumber ? 0 : row.Meanings.Length, filled = row.Cells.Count(cell => cell.Length > 0);
        bool isWhole = filled == header.Row.Cells.Count(cell => cell.Length > 0);

        // A sentence may well mention Re and f.
        bool isProse = isCommented || header.Delimiter == ' ';
        bool isHeader = names > 1
            ? !isProse || isWhole || 4 * names > 3 * filled
            : names == 1 && row.Meanings[0].Dimension is not null && !isProse && line.Words > 0 && isWhole;
        if (isHeader)
        {
            return line with { Kind = LineKind.Header, Header = row };
        }

        if (where.HasRows || isCommented)
        {
            return null;
        }

        units.RefuseIfAdrift();
        bool isAwaited = header.UnitCells.Length == 0 || header.UnitCells.SequenceEqual(units.Cells);
        return isAwaited && units.MayFollowHeader ? line with { Kind = LineKind.Units, Cells = units.Cells } : null;
    }

    private static LineKind KindOf(CsvLine line, CsvHeader header, Surroundings where)
    {
        if (IsLone(line, header))
        {
            return LineKind.Lone;
        }

        // Loggers repeat details such as "Samples 8 8 8" between one block and the header of the next.
        bool isDetail = where.IsAfterGap && !header.IsWanted(0) && StartsWithLetter(line.Record)
            && where.LastRow.Text is not null && !StartsWithLetter(where.LastRow);

        // The units above the next header need not stand over this one's numeric columns.
        bool mayBeUnits = line.Numbers == 0 && UnitRow.AreUnits(line.Cells);
        return line.Words > 0 || isDetail || mayBeUnits ? LineKind.Odd : LineKind.Row;
    }

    private static bool IsLone(CsvLine line, CsvHeader header)
    {
        int first = Array.FindIndex(line.Cells, cell => cell.Length > 0);
        if (header.Width == 1 || first < 0)
        {
            return false;
        }

        string text = line.Cells[first];
        if (line.Cells.Skip(first + 1).Any(cell => cell.Length > 0))
        {
            return header.Delimiter == ' ' && CellText.IsWord(text)
                && (line.Numbers == 0 || (line.Words > 0 && line.Cells.Length != header.Width));
        }

        // Surfaces have names such as 1/8-19.86.
        return Array.Find(header.Matches, column => column.Index == first) switch
        {
            null => !Quantity.IsBare(text),
            { Parameter: NumberParameter number } =>
                CellText.IsWord(text) || (CellText.StartsWithNumber(text) && !Quantity.IsBare(text) && number.Dimension == Dimension.None),
            _ => line.Cells.Length == 1 && !header.Matcher.Wants("surface") && header.Numeric.Length > 0 && line.IsAfterGap,
        };
    }

    private bool IsComment(CsvLine line, CsvHeader header)
    {
        if (CellText.IsFault(line.Cells[0]) || CellText.IsMissing(line.Cells[0]))
        {
            return false;
        }

        if (header.Width == 1 || line.Record.Text is [_, ' ', ..] or ['/', ..] || line.Cells.Length < header.Width)
        {
            return true;
        }

        if (hasMarkedLabels ??= layout.HasMarkedLabels())
        {
            return Array.Exists(header.Numeric, column => column.Index == 0);
        }

        bool isName = Array.Exists(header.Matches, column => column is { Index: 0, Parameter.Name: "surface" }) && line.Numbers > 0;
        if (isName)
        {
            notes.Add(line.Record.Line, "read as data, as a name may start with #. To leave a row out, write '# '.");
        }

        return !isName;
    }

    /// <param name="Previous">The line before that is not blank.</param>
    /// <param name="LastRow">The last row of the file so far.</param>
    /// <param name="HasRows">Whether the header in force has had a row.</param>
    /// <param name="IsAfterGap">Whether there was a blank line since the last row.</param>
    public readonly record struct Surroundings(CsvRecord Previous, CsvRecord LastRow, bool HasRows, bool IsAfterGap);
}
