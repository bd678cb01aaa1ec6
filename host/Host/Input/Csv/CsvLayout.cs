namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Where a file's header is and how its cells are separated: the line and delimiter that give the most wanted names.</summary>
internal sealed record CsvLayout(char Delimiter, long HeaderLine, string[] HeaderCells)
{
    public static CsvLayout Find(TextFile file, CsvHeader header, IEnumerable<string> wantedNames)
    {
        CsvRecord[] top = [.. LineReader.Read(file).Take(Limits.RowsAboveHeader + 1)];
        List<ReadOnlyMemory<char>> cells = [];
        CsvLayout? best = null;
        int mostNames = 0;
        foreach (CsvRecord line in top)
        {
            foreach (char delimiter in DelimitersFor(line, top))
            {
                // NumPy writes its header as a comment.
                (line with { Text = line.Text.TrimStart('#') }).Split(delimiter, cells);
                string[] texts = [.. cells.Select(cell => cell.ToString())];
                int names = texts.Count(header.IsWanted);
                if (names > mostNames && (delimiter != ' ' || names > 1 && IsTableOfNumbers(top, line, texts.Length)))
                {
                    (best, mostNames) = (new CsvLayout(delimiter, line.Line, texts), names);
                }
            }
        }

        return best ?? throw new Place(file.Name).Error(top.All(line => string.IsNullOrWhiteSpace(line.Text))
            ? "it is empty. It needs a header row and a row of values."
            : $"no header row was found. Add one with the names of the columns, such as {Wording.List(wantedNames.Take(8), "and")}.");
    }

    /// <summary>A header of one column has no delimiter, and then a comma below it is a decimal or a thousands mark.</summary>
    private static IEnumerable<char> DelimitersFor(CsvRecord line, CsvRecord[] top) =>
        line.Text.AsSpan().ContainsAny(",;\t|") ? ",;\t|".Where(line.Text.Contains)
        : top.Any(other => other.Text.Contains(';')) ? "; " : "\n ";

    /// <summary>Tells columns separated by spaces from a title that happens to mention Re and f.</summary>
    private static bool IsTableOfNumbers(CsvRecord[] top, CsvRecord header, int columns) =>
        top.ElementAtOrDefault((int)header.Line).Text?.Split(' ', StringSplitOptions.RemoveEmptyEntries) is { } below
        && below.Length == columns
        && below.Any(cell => Numeral.ParsePlain(cell) is not null);
}
