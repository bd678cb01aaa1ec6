namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Splits rows that are separated by spaces, where a blank cell leaves no trace but its place and a time is two words.</summary>
internal sealed class SpacedColumns(HeaderRow header, Func<int, bool> isWanted)
{
    private const int RowsToLearnFrom = 1000;

    private static readonly string[] Remarks = ["comment", "note", "remark"];

    private readonly Extent[] columns = header.IsMadeUp ? new Extent[header.Cells.Length] : [.. header.Extents];
    private readonly bool[] holdsRemarks = [.. header.Cells.Select(cell => Names.Find(Remarks, cell.TrimEnd('s', 'S')) is not null)];
    private int learnt;

    /// <summary>The two ways to cut a header: at every space but that before a bracket, or only at two or more spaces.</summary>
    public static Extent[][] HeaderExtents(string line) =>
    [
        [.. Merged(line, (_, word) => line[word.Start] is '[' or '(')],
        [.. Merged(line, (cells, word) => word.Start - cells[^1].End == 1)],
    ];

    /// <summary>How many cells a row has, if a date and its time are one.</summary>
    public static int CountCells(string line) => Cells(line, _ => true).Count;

    /// <summary>Widens the columns to what a full row shows of them.</summary>
    public void Learn(string line)
    {
        if (learnt++ >= RowsToLearnFrom || CellsOf(line) is var cells && cells.Count != columns.Length)
        {
            return;
        }

        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = columns[i].Join(cells[i]);
            holdsRemarks[i] = !isWanted(i) && CellText.IsWord(cells[i].In(line).ToString());
        }
    }

    /// <returns>False if the row is short, and nothing shows which cell it lacks.</returns>
    public bool Split(CsvRecord record, List<ReadOnlyMemory<char>> cells)
    {
        string line = record.Text;
        if (!line.Contains(':') && record.Split(' ', cells) && cells.Count == columns.Length && NameLength(line) == 0)
        {
            return true;
        }

        List<Extent> words = CellsOf(line);
        int[]? places = words.Count < columns.Length ? PlacesOf(words) : null;
        cells.Clear();
        for (int i = 0; i < words.Count; i++)
        {
            cells.AddRange(Enumerable.Repeat(ReadOnlyMemory<char>.Empty, (places?[i] ?? i) - cells.Count));
            cells.Add(words[i].In(line));
        }

        // Remarks after the last number may be left out.
        return places is not null || words.Count >= columns.Length
            || (cells is [.., var last] && Quantity.IsBare(last.Span) && !holdsRemarks.AsSpan(words.Count).Contains(false));
    }

    /// <summary>The words, each joined to the last cell so far if it belongs there.</summary>
    private static List<Extent> Merged(string line, Func<List<Extent>, Extent, bool> belongs)
    {
        List<Extent> cells = [];
        foreach (Extent word in Words(line))
        {
            if (cells.Count > 0 && belongs(cells, word))
            {
                cells[^1] = cells[^1].Join(word);
            }
            else
            {
                cells.Add(word);
            }
        }

        return cells;
    }

    /// <summary>A space within quotes or brackets does not end a word.</summary>
    private static IEnumerable<Extent> Words(string line)
    {
        for (int end = 0, count = 0; count <= Limits.CsvColumns && line.AsSpan(end).IndexOfAnyExcept(' ') is >= 0 and int gap; count++)
        {
            int start = end + gap;
            for (end = start; end < line.Length && line[end] != ' '; end++)
            {
                char closer = line[end] switch { '"' when end == start => '"', '[' => ']', '(' => ')', _ => ' ' };
                end += closer == ' ' ? 0 : 1 + line.AsSpan(end + 1, Math.Min(line.Length - end - 1, Limits.NameLength)).IndexOf(closer);
            }

            yield return new Extent(start, end);
        }
    }

    private static List<Extent> Cells(string line, Predicate<int> joinsTime) => Merged(line, (cells, word) =>
    {
        ReadOnlySpan<char> last = cells[^1].In(line).Span, text = word.In(line).Span;
        bool isTime = IsDate(last) && text is [>= '0' and <= '9', ..] && text.Contains(':') && joinsTime(cells.Count - 1);
        return isTime || (text is "AM" or "PM" or "am" or "pm" or "UTC" && last.Contains(':'));
    });

    private static bool IsDate(ReadOnlySpan<char> word) =>
        word is [>= '0' and <= '9', ..] && !word.Contains(':') && (word.Count('-') == 2 || word.Count('/') == 2 || word.Count('.') == 2);

    private List<Extent> CellsOf(string line)
    {
        List<Extent> cells = Cells(line, IsOneColumn);
        for (int end = NameLength(line); cells.Count > 1 && cells[1].End <= end; cells.RemoveAt(1))
        {
            cells[0] = cells[0].Join(cells[1]);
        }

        return cells;
    }

    /// <summary>The length of a name such as "Fin 1" that starts a lined-up row and ends before the second column; else 0.</summary>
    private int NameLength(string line)
    {
        if (header.Extents is not [var first, var second, ..] || second.Start - first.End < 2 || !char.IsLetter(line.FirstOrDefault()))
        {
            return 0;
        }

        int end = line.IndexOf("  ", StringComparison.Ordinal);
        return end < second.Start - 1 && line.IndexOf(' ') < end ? end : 0;
    }

    /// <summary>Whether a date here and the time after it share one header.</summary>
    private bool IsOneColumn(int index) =>
        index + 1 >= columns.Length || isWanted(index + 1)
        || !(header.Cells[index + 1].StartsWith("time", StringComparison.OrdinalIgnoreCase)
            || Names.Find(["date", "datum", "day"], header.Cells[index]) is not null);

    /// <summary>The column that each word stands in; null unless the table is lined up and each stands in exactly one.</summary>
    private int[]? PlacesOf(List<Extent> words)
    {
        int[] places = [.. words.Select(word => Array.FindIndex(columns, word.Overlaps))];
        bool isLinedUp = header.Extents.Zip(header.Extents.Skip(1)).Any(pair => pair.Second.Start - pair.First.End > 1)
            && columns.Zip(columns.Skip(1)).All(pair => pair.First.End <= pair.Second.Start);
        return isLinedUp && !places.Contains(-1) && places.Distinct().Count() == places.Length
            && words.Select(word => Array.FindLastIndex(columns, word.Overlaps)).SequenceEqual(places)
            ? places
            : null;
    }
}
