namespace HxPlugins.Hosting.Input.Columns;

/// <summary>Matches the cells of a header row to the wanted parameters.</summary>
internal sealed class ColumnMatcher
{
    private readonly ColumnNames names;
    private readonly ColumnUnit units;
    private readonly NamedColumn[] named;
    private readonly IReadOnlyCollection<string> given;

    public ColumnMatcher(TableSource source, IReadOnlyList<Parameter> wanted, IReadOnlyCollection<string> given)
    {
        Source = source;
        Wanted = [.. wanted.DistinctBy(parameter => ColumnNames.Key(parameter.Name))];
        this.given = given;
        names = new ColumnNames(Wanted);
        units = new ColumnUnit(names, source);
        named = source.Columns.Count == 0 ? [] : NamedColumn.ReadAll(source, names, Wanted);
    }

    public TableSource Source { get; }

    public Parameter[] Wanted { get; }

    public bool HasNumberedColumns => Array.Exists(named, column => column.Number is not null);

    /// <summary>Whether the rows are a surface's measurements or a rig's readings.</summary>
    public bool WantsMeasurements => Wants("f") || Wants("hotIn");

    public bool Wants(string name) => Array.Exists(Wanted, parameter => parameter.Name == name);

    /// <summary>What the cells name by their text, which is how a header is told from other lines.</summary>
    public Meaning[] MeaningsIn(string[] cells)
    {
        // Most lines with a number in them are rows, so they get only a quick look.
        bool isQuick = Array.Exists(cells, cell => Quantity.IsBare(cell));
        IEnumerable<Meaning> usual =
            from cell in cells
            where !Quantity.IsBare(cell) && (!isQuick || names.IsExact(HeaderText.Peel(cell).Name))
            let match = Match(0, cell)
            where match?.Meaning.Rank > Rank.Possible
            select match.Meaning;
        IEnumerable<Meaning> said = named
            .Where(column => !(isQuick && column.Number is not null) && column.FindIn(cells).Indices.Length > 0)
            .Select(column => column.Meanings[0]);
        return [.. said.Concat(usual).DistinctBy(meaning => meaning.Parameter)];
    }

    /// <summary>Every cell that names a parameter. Several may name the same one.</summary>
    /// <param name="cells">The header.</param>
    /// <param name="below">Its row of units, or none.</param>
    public ColumnMatch[] MatchAll(string[] cells, string[] below)
    {
        List<ColumnMatch> matches = [];
        foreach (NamedColumn column in named)
        {
            (int[] indices, string? unit) = Locate(column, cells);
            matches.AddRange(indices.Select(index => MatchNamed(column, index, cells[index], Below(index), unit)));
        }

        for (int i = 0; i < cells.Length; i++)
        {
            if (!matches.Exists(match => match.Index == i) && Match(i, cells[i], Below(i)) is { } match
                && (match.Meaning.Rank >= Rank.Exact || Names.Find(given, match.Parameter.Name) is null))
            {
                matches.Add(match);
            }
        }

        return [.. matches.OrderBy(match => match.Index)];

        string Below(int index) => index < below.Length ? below[index] : "";
    }

    /// <summary>What one cell names, or null.</summary>
    public ColumnMatch? Match(int index, string cell, string below = "")
    {
        ColumnMatch? misfit = null, possible = null;
        foreach (HeaderText text in cell.Length == 0 ? [] : HeaderText.Readings(cell))
        {
            foreach (Meaning meaning in names.Find(text.Name))
            {
                NamedColumn? said = Array.Find(named, column => column.IsUnitOnly && column.Meanings.Any(meaning.HasParameterOf));
                var column = new ColumnMatch(index, cell, meaning);
                ColumnMatch? match = meaning.Rank == Rank.Possible ? null : units.Read(column, text, below, said?.Unit);
                if (match is { Problem: null })
                {
                    return match;
                }

                misfit ??= match;
                possible ??= meaning.Rank == Rank.Possible ? column : null;
            }
        }

        return misfit ?? possible;
    }

    /// <exception cref="InputException">The user has named a column that none of these headers has.</exception>
    public void RequireNamed(IReadOnlyList<string[]> headers, Place place)
    {
        foreach (NamedColumn column in named.Where(column => !column.IsUnitOnly))
        {
            if (headers.All(cells => Locate(column, cells).Indices.Length == 0))
            {
                string[] known = [.. headers[0].Where(cell => cell.Length > 0).Select(cell => Wording.Quote(cell))];
                string others = known.Length == 0 ? "" : $"{Wording.List(known)}, or ";
                throw place.Error($"there is no column {Wording.Quote(column.Header)} to read as {column.Name}. "
                    + Invariant($"Use {others}a number from 1 to {headers[0].Length}."));
            }
        }
    }

    private static (int[] Indices, string? Unit) Locate(NamedColumn column, string[] cells) =>
        column.FindIn(cells) is { Indices.Length: > 0 } found ? found
        : column.Number is >= 1 and int number && number <= cells.Length ? ([number - 1], column.Unit)
        : ([], null);

    private ColumnMatch MatchNamed(NamedColumn column, int index, string cell, string below, string? unit)
    {
        // Whatever the column is called, a scale or a unit in its header still counts, so the fullest reading comes first.
        IEnumerable<HeaderText> readings = HeaderText.Readings(cell)
            .OrderByDescending(text => (text.Scaling is not null, text.Brackets.Length > 0)).ThenBy(text => text.IsSuffix);
        bool isDarcy = column.Meanings[0].Parameter.Name == "f" && UsualNames.IsDarcy(cell);
        ColumnMatch? misfit = null;
        foreach (HeaderText text in readings.Where(text => text.IsSuffix ? unit is null : misfit is null))
        {
            foreach (Meaning meaning in column.Meanings)
            {
                Meaning meant = meaning with { IsDarcy = meaning.IsDarcy || isDarcy, NeedsUnit = false };
                ColumnMatch? match = units.Read(new ColumnMatch(index, cell, meant), text, below, unit);
                if (match is { Problem: null })
                {
                    return match;
                }

                misfit ??= match;
            }
        }

        return misfit!;
    }
}
