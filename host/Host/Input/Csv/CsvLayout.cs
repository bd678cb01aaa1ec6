namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Finds a file's first header and what separates its cells: the line and delimiter that give the most wanted names.</summary>
internal sealed class CsvLayout
{
    public const string Empty = "it is empty. It needs a header row and a row of values.";

    private const string Delimiters = ",;\t|";
    private const int RowsToLookAt = 6, LinesToLookAt = Limits.RowsAboveHeader + RowsToLookAt + 1;

    private readonly ColumnMatcher matcher;
    private readonly CsvRecord[] top;

    public CsvLayout(TextFile file, ColumnMatcher matcher, bool mayLackHeader)
    {
        File = file;
        this.matcher = matcher;
        top = [.. LineReader.Read(file).Take(LinesToLookAt).Where(line => !string.IsNullOrWhiteSpace(line.Text))];
        HeaderRow[] candidates = [.. Candidates()];
        HeaderRow? best = candidates.MaxBy(row =>
            (row.Meanings.Length, !row.HasNumber, Array.Exists(row.Meanings, each => each.Rank >= Rank.Exact), row.Delimiter != ' '));
        Header = best is not null ? Array.Find(candidates, row => IsEarlierHeader(row, best)) ?? best
            : matcher.HasNumberedColumns || mayLackHeader ? OverNumbers(inOrder: !matcher.HasNumberedColumns)
            : null;
    }

    public TextFile File { get; }

    /// <summary>Null if there is none.</summary>
    public HeaderRow? Header { get; }

    /// <summary>The lines above the header that are not blank.</summary>
    public CsvRecord[] Above => Array.FindAll(top, line => line.Line < Header!.Record.Line + (Header.IsMadeUp ? 1 : 0) && !IsBlank(line));

    /// <summary>Whether most rows start with a comment mark, which is then part of their labels, as in #1 and #2.</summary>
    public bool HasMarkedLabels()
    {
        CsvRecord[] rows = Array.FindAll(top, line => line.Line > Header!.LastLine && Numbers(line, Header.Delimiter) > 0);
        return 2 * rows.Count(line => line.Text is ['#' or '%', ..]) > rows.Length;
    }

    /// <exception cref="InputException">The file has no usable header.</exception>
    public HeaderRow RequireHeader()
    {
        if (Header is { Meanings.Length: 1, HasNumber: true } && top.Count(IsVariableWithValues) > 1)
        {
            throw new Place(File.Name, Header.Record.Line).Error(
                "the table runs across, with a row for each quantity. Transpose it, so that each has a column.");
        }

        return Header ?? throw new Place(File.Name).Error(top.Length == 0 ? Empty : NoHeader());
    }

    private static int Numbers(CsvRecord line, char delimiter) => line.Cells(delimiter).Count(cell => Quantity.IsBare(cell));

    private bool IsBlank(CsvRecord line) => CellText.IsBlankLine(line.Text, Header!.Delimiter);

    private bool IsVariableWithValues(CsvRecord line) =>
        Numbers(line, Header!.Delimiter) > 1 && matcher.MeaningsIn(line.Cells(Header.Delimiter)[..1]).Length > 0;

    private IEnumerable<HeaderRow> Candidates()
    {
        // A header of one column has no delimiter, and then a comma below it is a decimal or a thousands mark.
        string undelimited = Array.Exists(top, line => line.Text.Contains(';')) ? "; " : "\n ";
        for (int i = 0; i < top.Length && top[i].Line <= Limits.RowsAboveHeader + 1; i++)
        {
            if (!top[i].Text.Any(char.IsLetter))
            {
                continue;
            }

            CsvRecord line = Whole(i);
            foreach (char delimiter in line.Text.AsSpan().ContainsAny(Delimiters) ? Delimiters.Where(line.Text.Contains) : undelimited)
            {
                CsvRecord[] rows = delimiter == ' ' ? [.. top.Skip(i + 1).Take(RowsToLookAt).Where(row => Numbers(row, ' ') > 0)] : [];
                int width = rows.Length == 0 ? 0 : rows.Max(row => SpacedColumns.CountCells(row.Text));
                HeaderRow row = HeaderRow.Read(line, i > 0 ? top[i - 1] : null, delimiter, matcher, width);
                if (row.Meanings.Length > 0 && (delimiter != ' ' || IsSpacedHeader(row, rows)))
                {
                    yield return row;
                }
            }
        }
    }

    /// <summary>Tells columns separated by spaces from a title that happens to mention Re and f.</summary>
    private static bool IsSpacedHeader(HeaderRow header, CsvRecord[] rows) => header.Cells.Length > 1 && Array.Exists(rows, row =>
        SpacedColumns.CountCells(row.Text) == header.Cells.Length || row.Cells(' ').Length == header.Cells.Length
        || 2 * header.Meanings.Length > header.Cells.Length);

    /// <summary>The line with those that follow it, if it has a quoted cell that is wrapped.</summary>
    private CsvRecord Whole(int index)
    {
        CsvRecord line = top[index];
        for (int next = index + 1; next < top.Length && line.Text.AsSpan().Count('"') % 2 == 1; next++)
        {
            line = line with { Text = line.Text + new string('\n', (int)(top[next].Line - top[next - 1].Line)) + top[next].Text };
        }

        bool isWrapped = Delimiters.Any(delimiter => !top[index].Split(delimiter, []) && line.Split(delimiter, []));
        return isWrapped ? line : top[index];
    }

    /// <summary>Whether a header with fewer names heads an earlier block of the same table.</summary>
    private bool IsEarlierHeader(HeaderRow row, HeaderRow best) =>
        row.Delimiter == best.Delimiter && row is { Meanings.Length: > 1, HasNumber: false }
        && (row.Meanings.Count(each => best.Meanings.Any(each.HasParameterOf)) > 1 || row.Meanings.Any(each => each.IsReynolds))
        && Array.Exists(top, line => line.Line > row.LastLine && line.Line < best.Record.Line && Numbers(line, row.Delimiter) > 1);

    /// <summary>The header over the first row of numbers: the text above it, or else one that is made up.</summary>
    private HeaderRow? OverNumbers(bool inOrder)
    {
        foreach ((int index, CsvRecord line) in top.Index().Where(each => each.Item.Text is not ['#' or '%', ..]))
        {
            char delimiter = "\t;|, \n".MaxBy(each => Numbers(line, each));
            int width = line.Cells(delimiter).Length;
            if (2 * Numbers(line, delimiter) <= width && Numbers(line, delimiter) < 2)
            {
                continue;
            }

            delimiter = width == 1 ? '\n' : delimiter;
            int start = index > 0 && UnitRow.AreUnits(top[index - 1].Cells(delimiter)) ? index - 1 : index;
            HeaderRow? text = start > 0 && !inOrder ? HeaderRow.Read(top[start - 1], null, delimiter, matcher, width) : null;
            if (text?.Cells.Length == width)
            {
                return text;
            }

            string[] cells = [.. Enumerable.Range(0, width).Select(i => inOrder ? matcher.Wanted.ElementAtOrDefault(i)?.Name ?? "" : "")];
            var none = new HeaderRow(new CsvRecord(top[start].Line - 1, ""), delimiter, cells, []);
            return inOrder && line.Cells(delimiter).Skip(matcher.Wanted.Length).Any(cell => cell.Length > 0) ? null : none;
        }

        return null;
    }

    private string NoHeader()
    {
        string[] names = [.. matcher.Wanted.Select(parameter => parameter.Name)];
        string numbered = matcher.Source.SayColumns([.. names.Take(2).Select((name, i) => (name, Invariant($"{i + 1}")))]);
        string darcy = matcher.Wants("f") ? " f is Fanning's friction factor; for Darcy's, write darcy." : "";
        string limit = top[^1].Line > Limits.RowsAboveHeader ? Invariant($" in the first {Limits.RowsAboveHeader + 1} lines") : "";
        return $"no header row was found{limit}: no line has a known name of a column, such as {Wording.List(names.Take(8))}. "
            + $"Add one, or say which column is which by its header or its number, as in {numbered}.{darcy}";
    }
}
