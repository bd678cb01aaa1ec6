namespace HxPlugins.Hosting.Input.Workbooks;

/// <summary>The text that holds the table: a text file itself, or one sheet of a workbook.</summary>
/// <param name="Layout">The text, with its header.</param>
/// <param name="Note">What to say about the sheets that were passed over, or null.</param>
/// <param name="Hidden">What to say about its hidden columns, or null.</param>
internal sealed record SheetChoice(CsvLayout Layout, string? Note = null, string? Hidden = null)
{
    /// <exception cref="InputException">The named sheet is not there, or several could be meant.</exception>
    public static SheetChoice Of(TableSource source, Func<TextFile, CsvLayout> findLayout)
    {
        var place = new Place(source.File.Name);
        if (!source.File.IsWorkbook)
        {
            return source.Sheet is null
                ? new SheetChoice(findLayout(source.File))
                : throw place.Error($"it is text, and has no sheets. Leave out {source.SaySheet(source.Sheet)}.");
        }

        Candidate[] sheets =
            [.. Workbook.Read(source.File, source.Sheet).Select(sheet => new Candidate(sheet.Name, findLayout(sheet.Text), sheet.Hidden))];
        if (sheets.Length == 0)
        {
            throw place.Error(CsvLayout.Empty);
        }

        // A sheet of remarks may well have one known name in it.
        int enough = Math.Min(2, sheets.Max(sheet => NamesIn(sheet.Layout)));
        Candidate[] tables = Array.FindAll(sheets, sheet => NamesIn(sheet.Layout) >= enough);
        if (tables.Length > 1 && enough > 0)
        {
            throw place.Error($"the sheets {Quoted(tables)} could each be the table. Choose one, as in {source.SaySheet(tables[0].Name)}.");
        }

        Candidate[] others = [.. sheets.Except([tables[0]])];
        string note = $"{place}: read the sheet {Quoted(tables[..1])}, and not {Quoted(others)}.";
        return new SheetChoice(tables[0].Layout, others.Length == 0 ? null : note, tables[0].Hidden);
    }

    private static int NamesIn(CsvLayout layout) => layout.Header?.Meanings.Length ?? -1;

    private static string Quoted(Candidate[] sheets) => Wording.Quotes(sheets.Select(sheet => sheet.Name));

    private sealed record Candidate(string Name, CsvLayout Layout, string? Hidden);
}
