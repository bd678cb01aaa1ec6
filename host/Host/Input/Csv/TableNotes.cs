namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Words what the reader skipped or assumed. Each gives null, or nothing, where there is nothing to say.</summary>
internal static class TableNotes
{
    // A whole column in the wrong unit shows at once.
    private const int RowsToCheck = 100;

    public static string? OnTitles(CsvFile file, bool areSurfaces) => file.Titles is [_, _, ..] titles
        ? $"{file.Name}: the rows under the titles {Wording.Quotes(titles)} are read as "
            + (areSurfaces ? "surfaces of those names." : "one table.")
        : null;

    /// <summary>The columns that were not found by their own names, or that have a scale.</summary>
    public static string? OnNames(string file, IEnumerable<ColumnMatch> columns)
    {
        bool IsTold(ColumnMatch column) => column is { Meaning.Rank: Rank.Usual } or { Meaning.Rank: Rank.Named, Unit: not null };
        string[] read = [.. columns.Where(IsTold).Select(column => column.Describe()).Distinct()];
        return read.Length == 0 ? null : $"{file}: read {Wording.List(read, "and")}.";
    }

    /// <summary>The columns that are not read, and which of them look like a slip.</summary>
    public static string? OnSkipped(CsvFile file, string[] missing)
    {
        (string Header, string? Meant)[] skipped = [.. file.Skipped.Select(header => (header, file.LikelyName(header, missing)))];
        string headers = Wording.List(
            skipped.Select(each => each.Meant is null ? each.Header : $"{each.Header} (did you mean {each.Meant}?)"), "and");
        string remedy = Array.Find(skipped, each => each.Meant is not null) is (var header, { } name)
            ? $" To read such a column, use {file.Source.SayColumns((name, header))}."
            : "";
        return skipped.Length == 0 ? null : $"{file.Name}: skipped the column{(skipped.Length > 1 ? "s" : "")} {headers}.{remedy}";
    }

    public static IEnumerable<string> OnBareNumbers(CsvFile file)
    {
        List<CsvColumn> open =
            [.. file.Columns.Where(column => column is { Symbol: "", Parameter: NumberParameter { Dimension: > Dimension.None } })];
        foreach (CsvRow row in open.Count == 0 ? [] : file.Rows().Take(RowsToCheck))
        {
            foreach (CsvColumn column in open.FindAll(row.IsBare))
            {
                var number = (NumberParameter)column.Parameter;
                if (row.Read(column, number, out ArgumentValue value) is null
                    && BareNumber.Doubt(number.Name, number.Dimension, value.Number) is { } doubt)
                {
                    open.Remove(column);
                    yield return $"{row.PlaceOf(column)}: {doubt} Put its unit in the header, or use {file.SayUnit(column)}.";
                }
            }
        }
    }
}
