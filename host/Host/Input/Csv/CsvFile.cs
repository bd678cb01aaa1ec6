namespace HxPlugins.Hosting.Input.Csv;

/// <summary>
/// The one reader for every CSV that a user brings. Opening it goes through the file once, to count the rows, settle the
/// decimal mark and refuse what is ambiguous; the rows are then streamed, as often as needed.
/// </summary>
internal sealed class CsvFile
{
    private static readonly string[] SummaryLabels = ["total", "totals", "sum", "mean", "average"];

    private readonly TextFile file;
    private readonly CsvLayout layout;
    private readonly long lastHeaderLine;
    private long? summaryLine;

    /// <param name="file">The text.</param>
    /// <param name="wanted">The columns to read, if the file has them.</param>
    public CsvFile(TextFile file, IReadOnlyList<Parameter> wanted)
    {
        this.file = file;
        var header = new CsvHeader(wanted);
        layout = CsvLayout.Find(file, header, wanted.Select(parameter => parameter.Name));
        lastHeaderLine = layout.HeaderLine;
        Columns = ReadColumns(header, []);
        if (Records().FirstOrDefault() is { Text: not null } first && AsUnits(first) is { } units)
        {
            Columns = ReadColumns(header, units);
            lastHeaderLine = first.Line;
        }

        Survey();
    }

    public string Name => file.Name;

    public Place HeaderPlace => new(Name, layout.HeaderLine);

    public IReadOnlyList<CsvColumn> Columns { get; }

    public long RowCount { get; private set; }

    public DecimalMark DecimalMark { get; private set; }

    public char Delimiter => layout.Delimiter;

    public int Width => layout.HeaderCells.Length;

    /// <summary>The headers of the columns that were not wanted.</summary>
    public IEnumerable<string> Skipped =>
        layout.HeaderCells.Where((cell, index) => cell.Length > 0 && Columns.All(column => column.Index != index));

    public CsvColumn? this[string name] => Columns.FirstOrDefault(column => Names.Same(column.Parameter.Name, name));

    public string HeaderOf(CsvColumn column) => layout.HeaderCells[column.Index];

    public CsvColumn Required(string name)
    {
        string hint = Wording.Nearest(name, Skipped) is { } near ? $" Is {Wording.Quote(near)} a misspelling of it?" : "";
        return this[name] ?? throw HeaderPlace.Error($"there is no column '{name}'.{hint} Add it to the header.");
    }

    /// <summary>Says once what was skipped, and which of the columns look like a slip.</summary>
    public void NoteSkipped(InputContext context, IEnumerable<Parameter> wanted)
    {
        if (summaryLine is { } line)
        {
            context.Note($"{new Place(Name, line)}: skipped this last row, which sums up the others.");
        }

        string[] missing = [.. wanted.Select(parameter => parameter.Name).Where(name => this[name] is null && name.Length > 2)];
        string[] skipped =
        [
            .. Skipped.Select(cell =>
                Wording.Nearest(CsvHeader.SplitBrackets(cell).Name, missing) is { } near ? $"{cell} (did you mean {near}?)" : cell),
        ];
        if (skipped.Length > 0)
        {
            context.Note($"{Name}: skipped the column{(skipped.Length > 1 ? "s" : "")} {Wording.List(skipped, "and")}.");
        }
    }

    /// <summary>The rows below the header, without empty rows, comments and repeats of the header.</summary>
    public IEnumerable<CsvRecord> Records()
    {
        List<ReadOnlyMemory<char>> cells = [];
        string? headerText = null;
        using IEnumerator<CsvRecord> lines = LineReader.Read(file).GetEnumerator();
        while (lines.MoveNext())
        {
            CsvRecord record = lines.Current;
            headerText = record.Line == layout.HeaderLine ? record.Text : headerText;
            if (record.Line <= lastHeaderLine || record.Line == summaryLine || record.Text == headerText || IsBlank(record.Text))
            {
                continue;
            }

            for (int more = 0; record.Text.Contains('"') && !record.Split(Delimiter, cells); more++)
            {
                record = more < Limits.RowsAboveHeader && record.Text.Length < Limits.CsvRowLength && lines.MoveNext()
                    ? record with { Text = $"{record.Text}\n{lines.Current.Text}" }
                    : throw new Place(Name, record.Line).Error("a quoted cell starts here and is never closed. Add the closing quote.");
            }

            yield return record;
        }
    }

    /// <summary>Every row in turn, through one reused cursor.</summary>
    public IEnumerable<CsvRow> Rows()
    {
        var row = new CsvRow(this);
        return Records().Select(row.MoveTo);
    }

    /// <summary>As <see cref="Rows"/>, for a caller that keeps them all in memory.</summary>
    public IEnumerable<CsvRow> RowsToKeep() => RowCount <= Limits.TableRows
        ? Rows()
        : throw new Place(Name).Error(
            Invariant($"it has {RowCount:N0} rows, more than the limit of {Limits.TableRows:N0} for a table. Thin it out."));

    /// <summary>A line that starts with # is a comment, unless it has the cells of a row: a surface may be called #3.</summary>
    private bool IsBlank(string line) =>
        line.StartsWith('#')
            ? Width == 1 || line.StartsWith("# ", StringComparison.Ordinal) || line.AsSpan().Count(Delimiter) < Width - 1
            : !line.AsSpan().ContainsAnyExcept([Delimiter, ' ', '\t', '"', '\u00A0', '\u001A', '\0']);

    private CsvColumn[] ReadColumns(CsvHeader header, string[] units)
    {
        if (Width > Limits.CsvColumns)
        {
            throw HeaderPlace.Error(
                Invariant($"there are more than the limit of {Limits.CsvColumns:N0} columns. Remove those not needed."));
        }

        CsvColumn[] columns = [.. layout.HeaderCells.Select(Read).OfType<CsvColumn>()];
        if (columns.GroupBy(column => column.Parameter).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            string cells = Wording.List(twice.Select(column => Wording.Quote(HeaderOf(column))), "and");
            throw HeaderPlace.Error($"the columns {cells} each give {twice.Key.Name}. Keep one.");
        }

        return columns;

        CsvColumn? Read(string cell, int index) =>
            header.Read(index, cell, units.ElementAtOrDefault(index) ?? "", HeaderPlace) is { } column ? WithSiIfOurs(column) : null;
    }

    /// <summary>In our own results a bare angle or temperature is known to be SI, so they can be read back.</summary>
    private CsvColumn WithSiIfOurs(CsvColumn column) =>
        layout.HeaderCells is ["case", "model", .., "status", "message"] && column is { Unit: null, Parameter: NumberParameter number }
        && Units.MustBeWritten(number.Dimension)
            ? column with { Unit = Units.Of(number.Dimension)[0] }
            : column;

    /// <summary>The row as units, if no numeric column has a number in it and some cell is a unit.</summary>
    private string[]? AsUnits(CsvRecord record)
    {
        List<ReadOnlyMemory<char>> cells = [];
        record.Split(Delimiter, cells);
        string[] units =
            [.. cells.Select(cell => cell.Span is ['[' or '(', .. var inner, ']' or ')'] ? inner.Trim().ToString() : cell.ToString())];
        (string Text, Dimension Dimension)[] numeric =
        [
            .. Columns.Where(column => column.Parameter is NumberParameter && column.Index < units.Length)
                .Select(column => (units[column.Index], ((NumberParameter)column.Parameter).Dimension)),
        ];
        bool isUnits = numeric.All(cell => Numeral.LengthAtStart(cell.Text) == 0 || cell.Text.StartsWith("1/", StringComparison.Ordinal))
            && numeric.Any(cell => cell.Text == "-" || Enum.GetValues<Dimension>().Any(any => Units.Find(cell.Text, any) is not null));
        return isUnits ? units : null;
    }

    private void Survey()
    {
        var marks = new DecimalMarkSurvey(this);
        CsvRecord beforeLast = default, last = default;
        foreach (CsvRecord record in Records())
        {
            RowCount++;
            (beforeLast, last) = (last, record);
            marks.Observe(record);
        }

        if (RowCount == 0)
        {
            throw HeaderPlace.Error("there are no rows below the header. Add at least one.");
        }

        if (RowCount > 2 && IsSummary(last) && !IsSummary(beforeLast))
        {
            (summaryLine, RowCount) = (last.Line, RowCount - 1);
        }

        DecimalMark = marks.Decide();
    }

    private bool IsSummary(CsvRecord record) => Names.Find(SummaryLabels, record.Text.Split(Delimiter)[0].Trim(' ', '"', ':')) is not null;
}
