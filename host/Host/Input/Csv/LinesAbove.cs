namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Gives a header what the lines above it say about its columns: a row of units, or long names that have units.</summary>
internal sealed class LinesAbove(LineNotes notes)
{
    private const string Used = "read as the units of the header below.";

    /// <summary>What a line above the first header looks like.</summary>
    public static CsvLine Sort(CsvRecord line, char delimiter)
    {
        string[] cells = line.Cells(delimiter);
        LineKind kind = CellText.Uncommented(line.Text, delimiter) != line.Text ? LineKind.Comment
            : CellText.IsRule(line.Text, delimiter) ? LineKind.Rule
            : delimiter == ' ' || cells.Count(cell => cell.Length > 0) == 1 ? LineKind.Lone
            : LineKind.Odd;
        return new CsvLine(line, kind, cells) { IsAfterGap = true, Words = cells.Count(CellText.IsWord) };
    }

    /// <param name="header">The header by itself.</param>
    /// <param name="lines">The lines since the last row. Those that belong to the header are removed.</param>
    public CsvHeader Complete(CsvHeader header, List<CsvLine> lines)
    {
        if (lines.Count > 0 && (header.Row.IsStacked || header.HasTitlesAbove))
        {
            lines.RemoveAt(lines.Count - 1);
        }

        CsvLine? units = lines.FindLast(line => new UnitRow(header, line.Record).MayPrecedeHeader());
        if (units is not null)
        {
            lines.Remove(units);
            header = header.WithUnits(new UnitRow(header, units.Record).Cells);
        }
        else if (lines is [.., var nearest])
        {
            new UnitRow(header, nearest.Record).RefuseIfAdrift();
        }

        if (lines is [.., { Kind: LineKind.Odd } names] && header.Place.Line - names.Record.Line <= (units is null ? 1 : 2)
            && Borrow(header, names.Record) is { } fuller)
        {
            lines.Remove(names);
            header = fuller;
        }

        if (units is not null)
        {
            notes.Add(units.Record.Line, Used);
        }

        return header;
    }

    /// <summary>The header with the units and scales of a line of other names for its columns; null if that adds nothing.</summary>
    public CsvHeader? Borrow(CsvHeader header, CsvRecord line)
    {
        string[] names = line.Cells(header.Delimiter), cells = [.. header.Row.Cells];
        if (names.Length != header.Width || CellText.Uncommented(line.Text, header.Delimiter) != line.Text
            || Array.Exists(names, name => Quantity.IsBare(name)))
        {
            return null;
        }

        foreach (ColumnMatch column in header.Numeric.Where(column => column.Unit is null))
        {
            cells[column.Index] = Fuller(column, names[column.Index], header.Matcher) ?? column.Header;
        }

        if (cells.SequenceEqual(header.Row.Cells))
        {
            return null;
        }

        notes.Add(line.Line, Used);
        return new CsvHeader(header.Row with { Cells = cells }, header.UnitCells, header.Matcher, header.Place.Source);
    }

    /// <summary>The column's other name if that is known, or else its own with what the other has to add.</summary>
    private static string? Fuller(ColumnMatch column, string other, ColumnMatcher matcher)
    {
        string? bracket = UsualNames.IsDarcy(other) ? "Darcy" : HeaderText.Peel(HeaderText.Clean(other)).Brackets.LastOrDefault();
        Parameter? Meant(string cell) =>
            matcher.Match(column.Index, cell) is { Problem: null, Unit: not null } match ? match.Parameter : null;

        // The unit may change what the column's own name means, as L/min makes a volume flow of hotFlow.
        string own = $"{column.Header} [{bracket}]";
        return Meant(other) == column.Parameter ? other : bracket is not null && Meant(own) is not null ? own : null;
    }
}
