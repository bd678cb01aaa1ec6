namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A header with its units: which column is which, and how a row below it is cut into cells.</summary>
internal sealed class CsvHeader
{
    private readonly SpacedColumns? spaced;
    private bool isOverrun;

    public CsvHeader(HeaderRow row, string[] unitCells, ColumnMatcher matcher, string source)
    {
        Row = row;
        UnitCells = unitCells;
        Matcher = matcher;
        Place = new Place(source, row.Record.Line);
        if (Width > Limits.CsvColumns)
        {
            throw Place.Error(Invariant($"there are more than the limit of {Limits.CsvColumns:N0} columns. Remove those not needed."));
        }

        Matches = Array.ConvertAll(matcher.MatchAll(row.Cells, unitCells), WithSiIfOurs);
        Numeric = Array.FindAll(Matches, match => match is { Parameter: NumberParameter, Meaning.Rank: > Rank.Possible });
        LastWanted = Array.FindLast(Matches, match => match.Meaning.Rank > Rank.Possible)?.Index ?? 0;
        spaced = row.Delimiter == ' ' ? new SpacedColumns(row, IsWanted) : null;
    }

    public HeaderRow Row { get; }

    public string[] UnitCells { get; }

    public ColumnMatcher Matcher { get; }

    public Place Place { get; }

    public char Delimiter => Row.Delimiter;

    public int Width => Row.Cells.Length;

    /// <summary>Every cell that names a wanted parameter, also those that are not chosen.</summary>
    public ColumnMatch[] Matches { get; }

    public ColumnMatch[] Numeric { get; }

    /// <summary>The position of the last column that is wanted.</summary>
    public int LastWanted { get; }

    /// <summary>The columns that are read. They are chosen late, since a row of units may still change what a name means.</summary>
    /// <exception cref="InputException">A column cannot be read, or two could be meant.</exception>
    public ColumnGroup[] Groups => field ??= new ColumnGrouper(Matcher.Source, Place, Row.Above).Group(Matches);

    /// <summary>Whether the line above names several surfaces that stand side by side.</summary>
    public bool HasTitlesAbove => Numeric.Count(column => column.Meaning.IsReynolds) > 1 && Groups[0].Title is not null;

    public CsvHeader WithUnits(string[] units) => units.SequenceEqual(UnitCells) ? this : new CsvHeader(Row, units, Matcher, Place.Source);

    /// <summary>A unit in the cells may say what a name means, as L/min makes a volume flow of hotFlow.</summary>
    public CsvHeader WithUnitsOf(CsvRecord row, SheetLooks looks)
    {
        string[] symbols =
            [.. row.Cells(Delimiter).Select((cell, i) => cell[Numeral.LengthAtStart(cell)..].Trim() + looks.SymbolAt(row.Line, i))];
        bool Redefines(int i) => Array.Exists(Numeric, column => column.Index == i && column.Unit is null && Units.IsUnit(symbols[i])
            && Matcher.Match(i, column.Header, symbols[i]) is { Problem: null } other && other.Parameter != column.Parameter);
        string[] units = [.. symbols.Select((symbol, i) => Redefines(i) ? symbol : UnitCells.ElementAtOrDefault(i) ?? "")];
        return Enumerable.Range(0, symbols.Length).Any(Redefines) ? WithUnits(units) : this;
    }

    public bool IsWanted(int index) => Array.Exists(Matches, match => match.Index == index);

    /// <summary>Takes from a row what it shows about the shape of the others.</summary>
    public void Learn(CsvRecord record, bool isFirst)
    {
        spaced?.Learn(record.Text);
        if (isFirst)
        {
            // Where rows have a cell too many, one whose last cell happens to be blank must not pass.
            List<ReadOnlyMemory<char>> cells = [];
            isOverrun |= Split(record, cells) is not null && cells.Count == Width + 1;
        }
    }

    /// <returns>Why the cells cannot be matched to the columns, or null.</returns>
    public string? Split(CsvRecord record, List<ReadOnlyMemory<char>> cells)
    {
        if (spaced is null)
        {
            record.Split(Delimiter, cells);
        }
        else if (!spaced.Split(record, cells))
        {
            return $"{Counts(cells.Count)}, and their places do not show which is blank. Write NA in a blank cell.";
        }

        for (int i = Width; i < cells.Count; i++)
        {
            if (!cells[i].IsEmpty || (isOverrun && cells.Count == Width + 1))
            {
                return $"{Counts(cells.Count)}. Give every column a header, and put quotes round a cell that holds a '{Delimiter}'.";
            }
        }

        return null;
    }

    private string Counts(int cells) => Invariant($"the row has {Wording.Count(cells, "cell")} and the header {Width}");

    /// <summary>In our own results a bare angle or temperature is known to be SI, so they can be read back.</summary>
    private ColumnMatch WithSiIfOurs(ColumnMatch column) =>
        Row.Cells is ["case", "model", .., "status", "message"] or ["fluid" or "pressure" or "temperature", .., "status", "message"]
        && column is { Unit: null, Parameter: NumberParameter number } && Units.MustBeWritten(number.Dimension)
            ? column with { Unit = Units.Of(number.Dimension)[0] }
            : column;
}
