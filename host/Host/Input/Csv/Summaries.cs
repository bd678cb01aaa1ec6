namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Finds the rows whose numbers are one statistic of the rows above them, and are too unlikely to be so by accident.</summary>
/// <param name="areMeasured">
/// Whether the rows are measurements, which a stray summary would falsify, and not points that were chosen.
/// </param>
internal sealed class Summaries(bool areMeasured)
{
    // A match is a summary if its chance of being an accident is below one of these. Up to 100 times that, it gets a note.
    private const double IfLabelled = 0.25, IfLast = 0.01, IfChosen = 1e-4, Anywhere = 1e-6, NoteMargin = 100;

    private readonly List<Match> waiting = [];
    private readonly List<CsvRecord> found = [];

    // The rows that a summary may be of. A section also ends at a summary, and the last two end with their section.
    private Group? underHeader, inSection, sinceGap, ofOneName;
    private NumberRow? last, before;

    /// <summary>The rows that are read, although they may be summaries.</summary>
    public SortedSet<long> Doubtful { get; } = [];

    public List<CsvRecord> Among(IEnumerable<CsvRecord> records, DecimalMark mark)
    {
        List<ReadOnlyMemory<char>> cells = [];
        foreach (CsvRecord record in records.DistinctBy(record => record.Line).Where(each => each.Part!.Header.Split(each, cells) is null))
        {
            // Matches wait, since Mean, Min and Max are all of the same rows and are judged together.
            var row = new NumberRow(record, [.. cells.Select(cell => cell.ToString())], mark);
            if (waiting is [.., var previous] && !(previous.IsExact && MatchOf(row) is { IsExact: true }))
            {
                Settle(areLast: record.Line > previous.Row.Record.Line + 1 || row.IsRenamed(previous.Row));
            }

            if (MatchOf(row) is { } match)
            {
                waiting.Add(match);
            }
            else
            {
                Keep(row, isDoubtful: before is not null && !row.Numbers.Contains(null) && row.BreaksNumbering(last!, before));
            }
        }

        Settle(areLast: true);
        return found;
    }

    /// <summary>The statistic that the row is, or else one that it is near; null if there is none.</summary>
    private Match? MatchOf(NumberRow row)
    {
        Match? near = null;
        Group[] groups = before is null || last!.Header != row.Header ? [] : [underHeader!, inSection!, sinceGap!, ofOneName!];
        foreach (Group group in groups)
        {
            (Statistics Column, Printed Number)[] cells =
                [.. group.Columns.Zip(row.Numbers).Where(cell => cell.Second is not null).Select(cell => (cell.First, cell.Second!.Value))];
            foreach (Statistics.Statistic statistic in cells.Any(cell => cell.Column.Varies) ? Statistics.All : [])
            {
                if (!Array.TrueForAll(cells, cell => cell.Column.IsNear(statistic, cell.Number)))
                {
                    continue;
                }

                // Points are chosen at landmarks, and every reading of a steady rig is close to the mean.
                bool isNamed = row.Unlike(last!).Any(), isExact = Array.TrueForAll(cells, cell => cell.Column.Is(statistic, cell.Number));
                double chance = cells.Where(cell => areMeasured || !cell.Column.IsLandmark(cell.Number))
                    .Where(cell => isNamed || !cell.Column.IsSteadyWith(cell.Number))
                    .Aggregate(1.0, (product, cell) => product * cell.Column.Chance(statistic, cell.Number));
                var match = new Match(row, statistic, chance, isExact, isNamed, row.IsLabelled(last!, before!), group.Has(row));
                if (isExact)
                {
                    return match;
                }

                // Any rising column ends near its greatest number.
                near ??= Statistics.OfOrder.Contains(statistic) ? null : match;
            }
        }

        return near;
    }

    /// <summary>Decides about the matches that stand together.</summary>
    /// <param name="areLast">Whether the rows end after them, or go on only after a gap or under another name.</param>
    private void Settle(bool areLast)
    {
        // A run that was repeated may well be the least or the median, so only among other labelled rows does that show anything.
        bool Counts(Match match) => !match.IsRepeat || (match.IsLabelled && waiting.Count > 1);
        double Limit(Match match, bool isLast) =>
            !match.IsLabelled && !isLast ? Anywhere / underHeader!.Count : !areMeasured ? IfChosen : match.IsLabelled ? IfLabelled : IfLast;

        Match[] telling = [.. waiting.Where(Counts)];
        double chance = telling.DistinctBy(match => match.Statistic).Aggregate(1.0, (product, match) => product * match.Chance);
        bool hasSummary = telling.Any(match => match.IsExact && chance < Limit(match, areLast));
        foreach (Match match in waiting)
        {
            // Where summaries have names, a row without one is data that happens to stand beside them.
            if (hasSummary && (match.IsNamed || !waiting.Exists(other => other.IsNamed)))
            {
                found.Add(match.Row.Record);
            }
            else
            {
                Keep(match.Row, match.IsLabelled || (Counts(match) && match.Chance < NoteMargin * Limit(match, areLast || match.IsNamed)));
            }
        }

        waiting.Clear();
    }

    private void Keep(NumberRow row, bool isDoubtful)
    {
        Doubtful.UnionWith(isDoubtful ? [row.Record.Line] : []);
        bool isNewHeader = last?.Header != row.Header;
        bool isNewSection =
            isNewHeader || last!.Record.Part!.Block != row.Record.Part!.Block || found.LastOrDefault().Line > last.Record.Line;
        underHeader = Group.With(row, isNewHeader ? null : underHeader);
        inSection = Group.With(row, isNewSection ? null : inSection);
        sinceGap = Group.With(row, isNewSection || row.Record.Line > last!.Record.Line + 1 ? null : sinceGap);
        ofOneName = Group.With(row, isNewSection || row.IsRenamed(last!) ? null : ofOneName);
        (before, last) = (isNewHeader ? null : last, row);
    }

    /// <summary>A row is named if its text is unlike that of the row above, and labelled if that makes it stand out.</summary>
    private sealed record Match(
        NumberRow Row, Statistics.Statistic Statistic, double Chance, bool IsExact, bool IsNamed, bool IsLabelled, bool IsRepeat);

    private sealed class Group(Statistics[] columns)
    {
        private readonly List<Printed?[]> firstRows = [];

        public Statistics[] Columns => columns;

        public int Count { get; private set; }

        /// <summary>Adds a row to a group, or starts one with it.</summary>
        public static Group With(NumberRow row, Group? group)
        {
            group ??= new Group(Array.ConvertAll(row.Numbers, _ => new Statistics()));
            group.firstRows.AddRange(++group.Count <= Limits.SortedRows ? [row.Numbers] : []);
            foreach ((Statistics column, Printed? number) in group.Columns.Zip(row.Numbers).Where(cell => cell.Second is not null))
            {
                column.Add(number!.Value);
            }

            return group;
        }

        public bool Has(NumberRow row) => firstRows.Exists(numbers => numbers.SequenceEqual(row.Numbers));
    }
}
