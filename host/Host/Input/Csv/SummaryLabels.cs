namespace HxPlugins.Hosting.Input.Csv;

/// <summary>The labels of rows that sum up other rows.</summary>
internal static class SummaryLabels
{
    private const int Longest = 40;

    // Unlike min and max, these are not also what one calls an operating point.
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Sure =
        Set("total totals subtotal sum mean average avg std stdev stddev deviation variance count summe mittelwert moyenne");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Likely =
        Set("min max minimum maximum median sd sem rms var range 25% 50% 75%");

    /// <summary>Whether the label's first or last word is one, as in "Mean of A" and "Grand total".</summary>
    public static bool Has(ReadOnlySpan<char> label)
    {
        int space = label.IndexOf(' ');
        if (space < 0 && label is [.., >= '0' and <= '9'])
        {
            return false;
        }

        return label.Length is > 1 and <= Longest
            && (space < 0 ? IsOne(label) : IsOne(label[..space]) || IsOne(label[(label.LastIndexOf(' ') + 1)..]));
    }

    /// <summary>Whether a line's last cell is a sure label.</summary>
    public static bool Ends(string line, char delimiter) =>
        !char.IsAsciiDigit(line[^1]) && Sure.Contains(Trim(line.AsSpan(line.LastIndexOf(delimiter) + 1).Trim()));

    /// <summary>The position of a row's label if that is one of a summary, or -1. It stands before the numbers, or last.</summary>
    public static int PositionIn(string[] cells, CsvHeader header)
    {
        int labels = Math.Clamp(header.Numeric.FirstOrDefault()?.Index ?? 0, 1, cells.Length);
        int first = Array.FindIndex(cells, 0, labels, cell => Has(cell)), last = cells.Length - 1;
        return first < 0 && !header.IsWanted(last) && Sure.Contains(Trim(cells[last])) ? last : first;
    }

    /// <summary>Whether lines labelled mean, max and so on sum up the rows above, and are not cases of those names.</summary>
    /// <param name="lines">The lines.</param>
    /// <param name="header">Their header.</param>
    /// <param name="above">The last one or two rows under that header, the nearest first.</param>
    /// <param name="areLast">Whether no row follows them directly.</param>
    public static LabelledRows Judge(CsvLine[] lines, CsvHeader header, CsvRecord[] above, bool areLast)
    {
        int column = PositionIn(lines[0].Cells, header);
        string[] labels = Array.ConvertAll(lines, line => line.Cells[PositionIn(line.Cells, header)]);
        string[] earlier = Array.ConvertAll(above, row => row.Cells(header.Delimiter).ElementAtOrDefault(column) ?? "");
        if (labels.Distinct(Names.Comparer).Count() < labels.Length || Names.Find(labels, earlier[0]) is not null)
        {
            return LabelledRows.Cases;
        }

        bool areNumbered = !earlier[0].Any(char.IsLetter) && (earlier[0].Length > 0 || header.Row.Cells.ElementAtOrDefault(column) == "");
        bool endsGroup = earlier is [var last, var beforeLast] && (areLast || last == beforeLast);
        if (areNumbered || (endsGroup && labels.Any(IsSure)))
        {
            return LabelledRows.Summary;
        }

        bool isSuspect = labels.Length > 1 || labels[0].Split(' ').Any(IsSure);
        return endsGroup && isSuspect ? LabelledRows.Doubtful : LabelledRows.Cases;
    }

    /// <summary>Whether the whole label leaves no doubt.</summary>
    public static bool IsSure(string label) => Sure.Contains(Trim(label)) || label.Contains("total", StringComparison.OrdinalIgnoreCase)
        || ColumnNames.Key(label) is "STDDEV" or "STANDARDDEVIATION";

    private static bool IsOne(ReadOnlySpan<char> word) => Sure.Contains(Trim(word)) || Likely.Contains(Trim(word));

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> label) => label.TrimEnd(":.");

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Set(string words) =>
        new HashSet<string>(words.Split(' '), StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
}
