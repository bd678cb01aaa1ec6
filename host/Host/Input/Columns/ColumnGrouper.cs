namespace HxPlugins.Hosting.Input.Columns;

/// <summary>Chooses among the columns that name one parameter, and gives each measured column its Reynolds number.</summary>
/// <param name="source">The table, for the remedies.</param>
/// <param name="header">The header's place.</param>
/// <param name="above">The cells of the line above the header.</param>
internal sealed class ColumnGrouper(TableSource source, Place header, string[] above)
{
    /// <exception cref="InputException">A column cannot be read, or two could be meant.</exception>
    public ColumnGroup[] Group(ColumnMatch[] matches)
    {
        if (matches.GroupBy(match => match.Index).FirstOrDefault(same => same.Count() > 1) is { } shared)
        {
            string both = Wording.List(shared.Select(match => match.Parameter.Name), "and");
            throw header.Error($"the column {Wording.Quote(shared.First().Header)} is named for {both}. Keep one.");
        }

        // What the user has named puts the other candidates out of the running.
        matches = Array.FindAll(matches, match => match.Meaning.Rank == Rank.Named || !Array.Exists(
            matches, other => other.Meaning is { Rank: Rank.Named, Serves: null } && other.Parameter == match.Parameter));

        // A corrected column is read only where it has no rival.
        matches = Array.FindAll(matches, match => !IsCorrected(match) || !Array.Exists(
            matches, other => other.Parameter == match.Parameter && other.Meaning.Rank > Rank.Possible && !IsCorrected(other)));
        ColumnMatch[] reynolds = Array.FindAll(matches, match => match.Meaning.IsReynolds && match.Problem is null);
        bool hasSeveral = reynolds.Length > 1 && Array.Exists(matches, match => match.Meaning.IsMeasured);
        if (hasSeveral && Array.Exists(reynolds, match => match.Meaning.Serves is not null))
        {
            return ByName(matches, reynolds);
        }

        if (hasSeveral && ByPlace(matches, reynolds) is { } groups)
        {
            return groups;
        }

        ColumnMatch[] chosen = Choose(matches);
        return Array.Exists(chosen, match => match.Meaning.Serves is not null) ? ByName(matches, reynolds) : [new ColumnGroup(chosen)];
    }

    private static bool IsCorrected(ColumnMatch match) =>
        match.Meaning.Rank == Rank.Usual && match.Header.Contains("corrected", StringComparison.OrdinalIgnoreCase);

    private static bool IsServedBy(ColumnMatch measured, ColumnMatch reynolds) =>
        reynolds.Meaning.Serves is { } served && (served.Name == "f") == (measured.Parameter.Name == "f");

    /// <summary>The surest column for each parameter.</summary>
    private ColumnMatch[] Choose(IEnumerable<ColumnMatch> matches) =>
        [.. matches.Where(match => match.Meaning.Rank > Rank.Possible).GroupBy(match => match.Parameter).Select(Surest)];

    private ColumnMatch Surest(IEnumerable<ColumnMatch> candidates)
    {
        ColumnMatch[] best = [.. candidates.GroupBy(Sureness).MaxBy(equals => equals.Key)!];
        if (best[0].Problem is { } problem)
        {
            throw (header with { Item = $"column {Wording.Quote(best[0].Header)}" }).Error(problem);
        }

        return best is [var only] ? only : throw Twice(best);

        static (bool, Rank, bool) Sureness(ColumnMatch match) =>
            (match.Problem is null, match.Meaning.Rank, match.Meaning.Rank == Rank.Usual && match.Symbol.Length > 0);
    }

    private InputException Twice(ColumnMatch[] columns)
    {
        string cells = Wording.Quotes(columns.Select(column => column.Header)), name = columns[0].Parameter.Name;
        string first = source.SayColumns((name, Invariant($"{columns[0].Index + 1}")));
        return header.Error($"the columns {cells} each give {name}. Keep one, or choose one by its number, as in {first}.");
    }

    /// <summary>For headers such as Re_f and Re_j. A plain Re serves the rest.</summary>
    private ColumnGroup[] ByName(ColumnMatch[] matches, ColumnMatch[] reynolds)
    {
        ColumnMatch[] others = Choose(matches.Where(match => !match.Meaning.IsReynolds));
        ColumnMatch[] shared = Array.FindAll(others, match => !match.Meaning.IsMeasured);
        ColumnGroup[] groups =
        [
            .. from measured in others
               where measured.Meaning.IsMeasured
               group measured by ReynoldsOf(measured) into served
               select new ColumnGroup([served.Key, .. served, .. shared]),
        ];
        return groups.Length > 0 ? groups : [new ColumnGroup(Choose(matches))];

        ColumnMatch ReynoldsOf(ColumnMatch measured)
        {
            ColumnMatch[] own = Array.FindAll(reynolds, match => IsServedBy(measured, match));
            own = Array.FindAll(own, match => match.Meaning.Serves == measured.Parameter) is [_, ..] exact ? exact : own;
            return Choose(own.Length > 0 ? own : reynolds.Where(match => match.Meaning.Serves is null)) is [var only]
                ? only
                : throw header.Error($"the column {Wording.Quote(measured.Header)} has no Reynolds number of its own. "
                    + $"If one serves every column, use {source.SayColumns(("re", reynolds[0].Header))}.");
        }
    }

    /// <summary>For headers such as Re, f, Re, j. Null unless each Re has a measured column beside it.</summary>
    private ColumnGroup[]? ByPlace(ColumnMatch[] matches, ColumnMatch[] reynolds)
    {
        bool leads = reynolds[0].Index < Array.Find(matches, match => match.Meaning.IsMeasured)!.Index;
        int GroupOf(ColumnMatch match) => leads
            ? Math.Max(0, Array.FindLastIndex(reynolds, re => re.Index <= match.Index))
            : Array.FindIndex(reynolds, re => re.Index >= match.Index) is >= 0 and int next ? next : reynolds.Length - 1;

        ColumnMatch[][] sides = [.. matches.GroupBy(GroupOf).Select(side => side.ToArray())];
        if (!sides.All(side => side.Any(match => match.Meaning.IsMeasured)))
        {
            return null;
        }

        if (Array.Find(reynolds, match => match.Meaning.Rank == Rank.Possible) is { } unsure)
        {
            string served = sides[GroupOf(unsure)].First(match => match.Meaning.IsMeasured).Parameter.Name;
            string other = Array.Find(reynolds, match => match != unsure)!.Header;
            throw header.Error($"the column {Wording.Quote(unsure.Header)} may be the Reynolds number of {served}. "
                + $"If it is, use {source.SayColumns(($"re_{served}", unsure.Header))}; if not, use {source.SayColumns(("re", other))}.");
        }

        ColumnMatch[] shared = Array.FindAll(
            matches, match => !match.Meaning.IsMeasured && matches.Count(other => other.Parameter == match.Parameter) == 1);
        ColumnGroup[] groups = [.. sides.Select(side => new ColumnGroup(Choose(side.Union(shared))))];

        // Groups that measure the same thing are different surfaces, and each needs its name above it.
        string? TitleOf(ColumnMatch[] side) => above.Take(side[^1].Index + 1).LastOrDefault(cell => cell != "");
        groups = Repeated(groups) is null ? groups : [.. groups.Zip(sides, (group, side) => group with { Title = TitleOf(side) })];
        return Repeated(groups) is { } twice ? throw Twice(twice) : groups;
    }

    private static ColumnMatch[]? Repeated(ColumnGroup[] groups) =>
    (
        from side in groups
        from match in side.Columns
        where match.Meaning.IsMeasured
        group match by (side.Title, match.Parameter) into same
        where same.Count() > 1
        select same.ToArray()).FirstOrDefault();
}
