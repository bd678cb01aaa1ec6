namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A line, taken for a header.</summary>
/// <param name="Record">The line.</param>
/// <param name="Delimiter">A space stands for any run of spaces, and a line feed for a table of one column.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="Meanings">The wanted parameters that they name, each once.</param>
internal sealed record HeaderRow(CsvRecord Record, char Delimiter, string[] Cells, Meaning[] Meanings)
{
    /// <summary>Where spaces separate, the place of each cell in the line.</summary>
    public Extent[] Extents { get; private init; } = [];

    /// <summary>The cells of the line above.</summary>
    public string[] Above { get; private init; } = [];

    /// <summary>Whether the line above gave part of some names.</summary>
    public bool IsStacked { get; private init; }

    /// <summary>Whether the file has no header. The line is then the one before the first row.</summary>
    public bool IsMadeUp => Record.Text.Length == 0;

    public long LastLine => Record.Line + Record.Text.AsSpan().Count('\n');

    public bool HasNumber => Array.Exists(Cells, cell => Quantity.IsBare(cell));

    /// <param name="line">The line.</param>
    /// <param name="above">The nearest line above it that is not blank.</param>
    /// <param name="delimiter">What separates the cells.</param>
    /// <param name="matcher">Knows the names.</param>
    /// <param name="width">How many cells the rows have, which settles whether a single space separates two headers.</param>
    public static HeaderRow Read(CsvRecord line, CsvRecord? above, char delimiter, ColumnMatcher matcher, int width)
    {
        string text = CellText.Uncommented(line.Text, delimiter);
        if (delimiter == ' ')
        {
            return SpacedColumns.HeaderExtents(text).Select(Spaced).MaxBy(row => (row.Meanings.Length, row.Cells.Length == width))!;
        }

        string[] cells = (line with { Text = text }).Cells(delimiter);
        var plain = new HeaderRow(line, delimiter, cells, matcher.MeaningsIn(cells));
        return plain.HasNumber || above is not { } upper ? plain : (plain with { Above = upper.Cells(delimiter) }).Stacked(matcher);

        HeaderRow Spaced(Extent[] extents)
        {
            string[] words = Array.ConvertAll(extents, extent => extent.In(text).ToString());
            return new HeaderRow(line, delimiter, words, matcher.MeaningsIn(words)) { Extents = extents };
        }
    }

    /// <summary>The header of two rows, if that names more than either row alone: Hot over In and Out, or f over X and Y.</summary>
    private HeaderRow Stacked(ColumnMatcher matcher)
    {
        if (Above.Length < 2 || Cells.Length < 2 || Array.Exists(Above, cell => Quantity.IsBare(cell)) || UnitRow.AreUnits(Cells))
        {
            return this;
        }

        // A merged cell is saved as its first, and the others are empty.
        string group = "";
        string[] cells = new string[Cells.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            string over = i < Above.Length ? Above[i] : "";
            group = over.Length > 0 ? over : group;
            HeaderText parts = HeaderText.Peel(group);
            string unit = over.Length > 0 && parts.Brackets is [.., var bracket] ? $" [{bracket}]" : "";
            cells[i] = Cells[i] switch
            {
                "" => over,
                var own when IsName(own) => IsName(own + unit) && matcher.Match(i, own + unit) is { Problem: null } ? own + unit : own,

                // A digitised chart has X and Y under the name of each curve.
                "X" or "x" when Names.Same(Cells.ElementAtOrDefault(i + 1), "Y") && matcher.Wants("f") => "Re",
                "Y" or "y" when i > 0 && cells[i - 1] == "Re" => group,
                var own => Array.Find([$"{group} {own}", .. unit == "" ? [] : new[] { $"{parts.Name} {own}{unit}" }], IsName) ?? own,
            };
        }

        Meaning[] meanings = matcher.MeaningsIn(cells);
        return meanings.Length > Meanings.Length && meanings.Length > matcher.MeaningsIn(Above).Length
            ? this with { Cells = cells, Meanings = meanings, IsStacked = true }
            : this;

        bool IsName(string cell) => matcher.MeaningsIn([cell]).Length > 0;
    }
}
