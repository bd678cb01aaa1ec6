namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Numbered lines with any line ending. Unlike <see cref="TextReader.ReadLine"/>, it refuses a line without end.</summary>
internal static class LineReader
{
    /// <summary>The lines after a given one, joined where a quoted cell has a line break in it.</summary>
    public static IEnumerable<CsvRecord> Records(TextFile file, char delimiter, long after)
    {
        List<ReadOnlyMemory<char>> cells = [];
        using IEnumerator<CsvRecord> lines = Read(file).GetEnumerator();
        while (lines.MoveNext())
        {
            CsvRecord record = lines.Current;
            if (record.Line <= after)
            {
                continue;
            }

            for (int more = 0; record.Text.Contains('"') && IsOpen(record); more++)
            {
                record = more < Limits.RowsAboveHeader && record.Text.Length < Limits.CsvRowLength && lines.MoveNext()
                    ? record with { Text = $"{record.Text}\n{lines.Current.Text}" }
                    : throw new Place(file.Name, record.Line).Error(
                        "a quoted cell starts here and is never closed. Add the closing quote.");
            }

            yield return record;
        }

        bool IsOpen(CsvRecord record) =>
            record.Text is not ['#' or '%', ' ', ..] && !record.Split(delimiter, cells) && !CellText.IsBlankLine(record.Text, delimiter);
    }

    public static IEnumerable<CsvRecord> Read(TextFile file)
    {
        using StreamReader reader = file.OpenReader();
        char[] buffer = new char[1 << 14];
        string unfinished = "";
        long line = 1;
        bool afterReturn = false;
        for (int length; (length = reader.Read(buffer)) > 0;)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            int start = 0;
            for (int end; (end = buffer.AsSpan(start, length - start).IndexOfAny('\r', '\n')) >= 0; start += end + 1)
            {
                bool secondOfPair = afterReturn && end == 0 && unfinished.Length == 0 && buffer[start] == '\n';
                afterReturn = buffer[start + end] == '\r';
                if (!secondOfPair)
                {
                    (string text, unfinished) = (string.Concat(unfinished, buffer.AsSpan(start, end)), "");
                    yield return text.Length <= Limits.CsvRowLength ? new CsvRecord(line++, text) : throw TooLong(file, line);
                }
            }

            unfinished = string.Concat(unfinished, buffer.AsSpan(start..length));
            if (unfinished.Length > Limits.CsvRowLength)
            {
                throw TooLong(file, line);
            }
        }

        if (unfinished.Length > 0)
        {
            yield return new CsvRecord(line, unfinished);
        }
    }

    private static InputException TooLong(TextFile file, long line) => new Place(file.Name, line).Error(
        Invariant($"the line is longer than the limit of {Limits.CsvRowLength:N0} characters. Check that this is a CSV file."));
}
