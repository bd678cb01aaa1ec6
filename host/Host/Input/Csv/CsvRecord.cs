namespace HxPlugins.Hosting.Input.Csv;

/// <summary>One row of a CSV file, not yet split, so that the splitting can be done on another thread.</summary>
/// <param name="Line">The line that it starts on.</param>
/// <param name="Text">Its text, which has line breaks if a quoted cell does.</param>
internal readonly record struct CsvRecord(long Line, string Text)
{
    /// <summary>The header and the columns that it is read by, once it is known to be a row.</summary>
    public CsvPart? Part { get; init; }

    public string[] Cells(char delimiter)
    {
        List<ReadOnlyMemory<char>> cells = [];
        return Split(delimiter, cells) || cells.Count > 0 ? [.. cells.ConvertAll(cell => cell.ToString())] : [Text];
    }

    /// <summary>
    /// Splits into trimmed, unquoted cells. A quote counts only at the start of a cell, so the inch mark in <c>1/8" fin</c> is text.
    /// </summary>
    /// <returns>False if the text ends inside a quoted cell.</returns>
    public bool Split(char delimiter, List<ReadOnlyMemory<char>> cells, int most = Limits.CsvColumns + 1)
    {
        cells.Clear();

        // Without a space, quote or apostrophe there is nothing to trim or undo.
        if (!Text.AsSpan().ContainsAnyExceptInRange('(', '~'))
        {
            SplitPlain(delimiter, cells, most);
            return true;
        }

        ReadOnlyMemory<char> rest = Text.AsMemory();
        while (cells.Count < most)
        {
            rest = rest.TrimStart(' ');
            string? quoted = null;
            if (rest.Span is ['"', ..] && (quoted = Unquote(ref rest)) is null)
            {
                return false;
            }

            int end = rest.Span.IndexOf(delimiter);
            ReadOnlyMemory<char> cell = end < 0 ? rest : rest[..end];
            cells.Add(WithoutFormulaGuard((quoted is null ? cell : string.Concat(quoted, cell.Span).AsMemory()).Trim()));
            if (end < 0 || (delimiter == ' ' && rest.Span[end..].IsWhiteSpace()))
            {
                break;
            }

            rest = rest[(end + 1)..];
        }

        return true;
    }

    private void SplitPlain(char delimiter, List<ReadOnlyMemory<char>> cells, int most)
    {
        for (int start = 0, end; start <= Text.Length && cells.Count < most; start = end + 1)
        {
            end = Text.IndexOf(delimiter, start) is >= 0 and int next ? next : Text.Length;
            cells.Add(Text.AsMemory(start, end - start));
        }
    }

    private static string? Unquote(ref ReadOnlyMemory<char> rest)
    {
        for (int end = 1; rest.Span[end..].IndexOf('"') is >= 0 and int next; end++)
        {
            end += next + 1;
            if (rest.Span[end..] is not ['"', ..])
            {
                (string text, rest) = (rest[1..(end - 1)].ToString(), rest[end..]);
                return text.Replace("\"\"", "\"", StringComparison.Ordinal);
            }
        }

        return null;
    }

    /// <summary>Undoes the apostrophe that keeps a spreadsheet from taking text for a formula.</summary>
    private static ReadOnlyMemory<char> WithoutFormulaGuard(ReadOnlyMemory<char> cell) =>
        cell.Span is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell;
}
