using System.Text;

namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Numbered lines with any line ending. Unlike <see cref="TextReader.ReadLine"/>, it refuses a line without end.</summary>
internal static class LineReader
{
    public static IEnumerable<CsvRecord> Read(TextFile file)
    {
        using StreamReader reader = file.OpenReader();
        char[] buffer = new char[1 << 14];
        var unfinished = new StringBuilder();
        long line = 1;
        bool afterReturn = false;
        for (int length; (length = reader.Read(buffer)) > 0;)
        {
            int start = 0;
            for (int end; (end = buffer.AsSpan(start, length - start).IndexOfAny('\r', '\n')) >= 0; start += end + 1)
            {
                bool secondOfPair = afterReturn && end == 0 && unfinished.Length == 0 && buffer[start] == '\n';
                afterReturn = buffer[start + end] == '\r';
                if (!secondOfPair)
                {
                    string text = unfinished.Length == 0
                        ? new string(buffer, start, end)
                        : unfinished.Append(buffer, start, end).ToString();
                    unfinished.Clear();
                    yield return new CsvRecord(line++, text);
                }
            }

            if (unfinished.Append(buffer, start, length - start).Length > Limits.CsvRowLength)
            {
                throw new Place(file.Name, line).Error(
                    Invariant($"the line is longer than the limit of {Limits.CsvRowLength:N0} characters. Check that this is a CSV file."));
            }
        }

        if (unfinished.Length > 0)
        {
            yield return new CsvRecord(line, unfinished.ToString());
        }
    }
}
