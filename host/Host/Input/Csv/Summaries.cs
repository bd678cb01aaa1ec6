namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Finds the rows whose numbers are one statistic of the rows above them. What a label says counts for nothing.</summary>
/// <remarks>Round numbers match by chance, as in 1000, 2000, 3000, so a match is only a summary with enough signs of being one.</remarks>
internal sealed class Summaries
{
    private const int SignsOfDoubt = 2, SignsOfSummary = 3;

    private readonly List<Row> waiting = [];
    private readonly List<Printed?[]> data = [];
    private readonly List<CsvRecord> found = [];

    // A summary may be of all rows under the header, or of those since the last title or summary, the last gap, or the last new name.
    private readonly Statistics[]?[] groups = new Statistics[4][];
    private Row? last, before;

    /// <summary>The rows that are read, although they may be summaries.</summary>
    public LineList Doubtful { get; } = new();

    public List<CsvRecord> Among(IEnumerable<CsvRecord> records, DecimalMark mark)
    {
        List<ReadOnlyMemory<char>> cells = [];
        foreach (CsvRecord record in records.DistinctBy(record => record.Line).Where(each => each.Part!.Header.Split(each, cells) is null))
        {
            var row = new Row(record, [.. cells.Select(cell => cell.ToString())], mark);
            if (!Waits(row) && !(Settle() && Waits(row)))
            {
                Keep(row);
            }
        }

        Settle();
        return found;
    }

    private bool Waits(Row row)
    {
        if (before is null || last!.Header != row.Header)
        {
            return false;
        }

        // A word stands out most where the rows have numbers, and a little where they have one text or none.
        for (int i = 0; i < row.Cells.Length; i++)
        {
            row.Label = Math.Max(row.Label, CellText.StartsWithNumber(row[i]) || !CellText.IsWord(row[i]) || row[i] == last[i] ? 0
                : Quantity.IsBare(last[i]) && Quantity.IsBare(before[i]) ? 2 : last[i] == before[i] ? 1 : 0);
        }

        foreach (Statistics[]? group in groups)
        {
            if (group is not null && Statistics.Shared(group, row.Numbers) is { } statistic
                && Statistics.Varying(group, row.Numbers) is [_, ..] varying)
            {
                // The last corner of any grid is the greatest in each column, and a repeated run may be too.
                bool isMeasured = varying.Any(i => row.Header.Numeric[i].Meaning.IsMeasured);
                bool isAmple = varying.Length > 2 || group[varying[0]].Count > 2;
                bool isPlain = (Statistics.IsOfOrder(statistic) && row.Label == 0 && !isMeasured)
                    || data.Exists(other => other.SequenceEqual(row.Numbers));
                row.Signs = row.Label + (isPlain ? 0 : Math.Min(2, varying.Length) + (isMeasured && isAmple ? 1 : 0));
                row.Statistic = statistic;
                waiting.Add(row);
                return true;
            }
        }

        return false;
    }

    /// <summary>Decides about the matches that stand together. False if there were none.</summary>
    private bool Settle()
    {
        Row[] rows = [.. waiting];
        waiting.Clear();
        int company = rows.Where(row => row.Signs > 0).DistinctBy(row => row.Statistic).Count() > 1 ? 1 : 0;
        int first = Array.FindIndex(rows, row => row.Signs + company >= SignsOfSummary);
        foreach ((int i, Row row) in rows.Index())
        {
            if (first >= 0 && (row.Label > 0 || (i >= first && row.Signs > 0) || rows.Skip(i).Any(next => i > first && next.Label > 0)))
            {
                found.Add(row.Record);
                Array.Clear(groups, 1, groups.Length - 1);
            }
            else
            {
                Keep(row);
            }
        }

        return rows.Length > 0;
    }

    private void Keep(Row row)
    {
        if (Math.Max(row.Signs, row.Numbers.Contains(null) ? 0 : row.Label) >= SignsOfDoubt)
        {
            Doubtful.Add(row.Record.Line);
        }

        (before, last) = (last, last ?? row);
        bool isTitled = last.Record.Part!.Block != row.Record.Part!.Block;
        bool isNamed = row.Header.Matches.Any(
            column => column.Meaning.Dimension is null && row[column.Index] != "" && row[column.Index] != last[column.Index]);
        bool[] starts = [last.Header != row.Header, isTitled, isTitled || row.Record.Line > last.Record.Line + 1, isTitled || isNamed];
        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = (starts[i] ? null : groups[i]) ?? Array.ConvertAll(row.Numbers, _ => new Statistics());
            Statistics.Add(groups[i]!, row.Numbers);
        }

        last = row;
        data.Add(row.Numbers);
    }

    private sealed class Row(CsvRecord record, string[] cells, DecimalMark mark)
    {
        public CsvRecord Record => record;

        public CsvHeader Header => record.Part!.Header;

        public string[] Cells => cells;

        public Printed?[] Numbers { get; } =
            Array.ConvertAll(record.Part!.Header.Numeric, column => Printed.AtStart(cells.ElementAtOrDefault(column.Index), mark));

        public int Label { get; set; }

        public int Signs { get; set; }

        public int Statistic { get; set; }

        public string this[int column] => cells.ElementAtOrDefault(column) ?? "";
    }
}
