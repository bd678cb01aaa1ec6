namespace HxPlugins.Hosting.Input.Csv;

/// <summary>
/// The one reader for every table that a user brings; a sheet of a workbook comes here as text too. Opening it goes through the file
/// once, to account for every line, settle the decimal mark and refuse what is ambiguous. The rows are then streamed, as often as needed.
/// </summary>
internal sealed class CsvFile
{
    private readonly ColumnMatcher matcher;
    private readonly SheetChoice sheet;
    private readonly CsvSurvey survey;
    private readonly LineNotes lineNotes = new();
    private readonly List<string> formatNotes;

    /// <param name="source">The file, and what the user says about it.</param>
    /// <param name="wanted">The columns to read, if the file has them.</param>
    /// <param name="given">Parameters that have a value already. Only a column of their very name overrides it.</param>
    /// <param name="mayLackHeader">Whether a file of bare numbers has the wanted columns in their order.</param>
    public CsvFile(
        TableSource source, IReadOnlyList<Parameter> wanted, IReadOnlyCollection<string>? given = null, bool mayLackHeader = false)
    {
        matcher = new ColumnMatcher(source, wanted, given ?? []);
        sheet = SheetChoice.Of(source, text => new CsvLayout(text, matcher, mayLackHeader));
        Name = sheet.Layout.File.Name;
        try
        {
            survey = new CsvSurvey(sheet.Layout, matcher, lineNotes);
            matcher.RequireNamed([.. Headers.Select(header => header.Row.Cells)], HeaderPlace);
        }
        catch (InputException e) when (sheet.Hidden is not null)
        {
            throw new InputException($"{e.Message} {sheet.Hidden}");
        }

        DecimalMark = survey.Rows.Marks.Decide();
        RemoveSummariesAndHiddenRows();
        formatNotes = Looks.Check(this);
        Columns =
        [
            .. Chosen.DistinctBy(match => match.Parameter)
                .Select(match => new CsvColumn(Array.IndexOf(matcher.Wanted, match.Parameter), match.Parameter, match.Symbol)),
        ];
    }

    public string Name { get; }

    public SheetLooks Looks => sheet.Layout.File.Looks;

    public Place HeaderPlace => survey.Rows.Blocks[0].Header.Place;

    public IReadOnlyList<CsvColumn> Columns { get; }

    public long RowCount => survey.Rows.Count;

    public DecimalMark DecimalMark { get; }

    /// <summary>The names of its parts, if it has several.</summary>
    public string[] Titles =>
        [.. survey.Rows.Blocks.SelectMany(block => block.Parts).Select(part => part.Title).OfType<string>().Distinct()];

    /// <summary>The headers of the columns that are not read.</summary>
    public IEnumerable<string> Skipped => (
        from header in Headers
        let read = header.Groups.SelectMany(side => side.Columns).Select(column => column.Index).ToHashSet()
        from cell in header.Row.Cells.Where((cell, index) => cell.Length > 0 && !read.Contains(index))
        select cell.ReplaceLineEndings(" ")).Distinct();

    public TableSource Source => matcher.Source;

    private IEnumerable<CsvHeader> Headers => survey.Rows.Blocks.Select(block => block.Header).Distinct();

    private IEnumerable<ColumnMatch> Chosen =>
        Headers.SelectMany(header => header.Groups.SelectMany(group => group.Columns).OrderBy(column => column.Index));

    public CsvColumn? this[string name] => Columns.FirstOrDefault(column => Names.Same(column.Parameter.Name, name));

    public CsvColumn Required(string name) => this[name] ?? throw Missing(name, $"'{name}'");

    /// <summary>The refusal of a file that lacks a column, which it calls <paramref name="what"/>, and how to name one.</summary>
    public InputException Missing(string name, string what)
    {
        if (name == "f" && Skipped.FirstOrDefault(UsualNames.IsVagueFriction) is { } vague)
        {
            return HeaderPlace.Error($"the column {Wording.Quote(vague)} may be Fanning's friction factor or Darcy's, which is four times "
                + $"as large. For Fanning's use {Source.SayColumns(("f", vague))}, and for Darcy's {Source.SayColumns(("darcy", vague))}.");
        }

        string[] skipped = [.. Skipped];
        string? near = Array.Find(skipped, cell => LikelyName(cell, [name]) is not null);
        string hint = near is not null ? $" Is it {Wording.Quote(near)}?"
            : skipped.Length > 0 ? $" These are not known: {Wording.Quotes(skipped)}."
            : "";
        string naming = Source.SayColumns((name, near ?? "HEADER"));
        return HeaderPlace.Error(
            $"there is no column {what}.{hint} Add it to the header, or say which it is with {naming}. {sheet.Hidden}".TrimEnd());
    }

    /// <summary>What the user writes to give a column its unit.</summary>
    public string SayUnit(CsvColumn column) => Source.SayColumns((column.Parameter.Name, "[UNIT]"));

    /// <summary>The one of these names that a header was perhaps meant to be.</summary>
    public string? LikelyName(string header, string[] names) =>
        Names.Find(names, matcher.Match(0, header)?.Parameter.Name ?? "")
        ?? Wording.Nearest(HeaderText.Peel(header).Name, names.Where(name => name.Length > 2 || header.Length <= 3 && names.Length == 1));

    /// <summary>Says once what was skipped or assumed.</summary>
    public void Note(InputContext context)
    {
        string[] missing = [.. matcher.Wanted.Select(parameter => parameter.Name).Where(name => this[name] is null)];
        IEnumerable<string?> notes =
        [
            sheet.Note,
            sheet.Hidden is null ? null : $"{Name}: {sheet.Hidden}",
            .. lineNotes.About(Name),
            .. formatNotes,
            TableNotes.OnTitles(this, areSurfaces: matcher.Wants("surface")),
            TableNotes.OnNames(Name, Chosen),
            TableNotes.OnSkipped(this, missing),
            survey.Rows.Marks.Note,
            .. TableNotes.OnBareNumbers(this),
        ];
        foreach (string note in notes.OfType<string>())
        {
            context.Note(note);
        }
    }

    /// <summary>The rows, not yet split. A line where f and j each have their own Re gives two.</summary>
    public IEnumerable<CsvRecord> Records() =>
        survey.Rows.Select(LineReader.Records(sheet.Layout.File, survey.First.Delimiter, survey.First.Row.LastLine));

    /// <summary>The same in arrays of a given size, but for the last. Unlike LINQ's Chunk, this is compiled ahead of time.</summary>
    public IEnumerable<CsvRecord[]> Chunks(int size)
    {
        (CsvRecord[] chunk, int count) = (new CsvRecord[size], 0);
        foreach (CsvRecord record in Records())
        {
            chunk[count++] = record;
            if (count == size)
            {
                yield return chunk;
                (chunk, count) = (new CsvRecord[size], 0);
            }
        }

        if (count > 0)
        {
            yield return chunk[..count];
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

    /// <exception cref="InputException">Titles divide the file into several tables, which must not be pooled.</exception>
    public void RefuseSeveralTables(string remedy)
    {
        if (Titles is [_, _, ..] titles)
        {
            throw HeaderPlace.Error($"the file holds several tables, titled {Wording.Quotes(titles)}. {remedy}");
        }
    }

    /// <summary>A spreadsheet's AVERAGE includes the hidden rows and its SUBTOTAL may not, so summaries are looked for both ways.</summary>
    private void RemoveSummariesAndHiddenRows()
    {
        bool isSearched = RowCount <= (matcher.WantsMeasurements ? Limits.TableRows : Limits.SummedPoints);
        CsvRecord[] hidden = Looks.HiddenLines.Count == 0 ? [] : [.. Records().Where(row => Looks.HiddenLines.Contains(row.Line))];
        Summaries withHidden = new(matcher.WantsMeasurements), visible = new(matcher.WantsMeasurements);
        List<CsvRecord> found = isSearched && hidden.Length > 0 ? withHidden.Among(Records(), DecimalMark) : [];
        found.RemoveAll(row => Looks.HiddenLines.Contains(row.Line));
        survey.Remove(hidden, "hidden");
        found.ForEach(survey.Rows.Remove);
        found.AddRange(isSearched ? visible.Among(Records(), DecimalMark) : []);
        survey.Remove(found.OrderBy(row => row.Line), "a summary of other rows; to keep such a row, move it above them");
        foreach (long line in visible.Doubtful.Union(withHidden.Doubtful).Where(line => !survey.Rows.IsRemoved(line)).Order())
        {
            lineNotes.Add(line, "read as data. If a row only sums up others, start it with '# '.");
        }

        if (RowCount == 0)
        {
            throw HeaderPlace.Error("every row below the header is hidden. Unhide those that are to be read.");
        }
    }
}
