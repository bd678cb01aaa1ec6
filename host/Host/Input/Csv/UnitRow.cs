namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A line near a header, taken for its row of units.</summary>
internal sealed class UnitRow
{
    private readonly CsvHeader header;
    private readonly CsvRecord line;
    private readonly bool isLinedUp, isLabelled;
    private readonly (ColumnMatch Column, string Text)[] numeric;

    public UnitRow(CsvHeader header, CsvRecord line)
    {
        this.header = header;
        this.line = line;
        List<ReadOnlyMemory<char>> cells = [];
        isLinedUp = header.Split(line with { Text = CellText.Uncommented(line.Text, header.Delimiter) }, cells) is null;
        Cells = [.. cells.Select(cell => HeaderText.Clean(cell.ToString())).Select(Unbracketed)];
        isLabelled = Cells is [var first, _, ..] && first.Contains("unit", StringComparison.OrdinalIgnoreCase);
        if (isLabelled)
        {
            // The label either stands in the first column or pushes the units along.
            bool pushes = !isLinedUp && Cells.Length == header.Width + 1;
            (Cells, isLinedUp) = (pushes ? Cells[1..] : ["", .. Cells[1..]], isLinedUp || pushes);
        }

        numeric = [.. header.Numeric.Where(column => column.Index < Cells.Length).Select(column => (column, Cells[column.Index]))];
    }

    public string[] Cells { get; }

    /// <summary>Whether at least half of what it has over the numeric columns are units of those very columns.</summary>
    public bool Fits => HasNoNumber && numeric.Count(FitsColumn) is > 0 and int fitting
        && 2 * fitting >= numeric.Count(cell => !ColumnUnit.IsNone(cell.Text) && cell.Text != "1");

    /// <summary>Right below a header less is enough: a dash, or a unit of anything.</summary>
    public bool MayFollowHeader => HasNoNumber
        && Array.Exists(numeric, cell => cell.Text == "-" || (cell.Text != "1" && Units.DimensionOf(cell.Text) != Dimension.None));

    /// <summary>Above a header more is needed, since "Rig,C" or "Height,6,mm" there is a remark.</summary>
    public bool MayPrecedeHeader()
    {
        string[] filled = Array.FindAll(Cells, cell => cell.Length > 0);
        int units = filled.Count(cell => ColumnUnit.IsNone(cell) || Units.IsUnit(Scaling.InUnit(cell).Symbol));
        bool hasDashes = HasNoNumber && Cells.Length == header.Width && numeric.Any(cell => cell.Text == "-")
            && numeric.All(cell => cell.Column.Meaning.Dimension != Dimension.None || ColumnUnit.IsNone(cell.Text));
        return hasDashes || (Fits && (isLabelled || units > 1 || filled.Length == 1));
    }

    private bool HasNoNumber => isLinedUp
        && numeric.All(cell => !CellText.StartsWithNumber(cell.Text) || cell.Text is "1" or ['1', '/', ..] || FitsColumn(cell));

    /// <summary>Whether every cell is a unit of something, or says that there is none.</summary>
    public static bool AreUnits(string[] cells) => cells.Select(Unbracketed).All(cell => ColumnUnit.IsNone(cell) || Units.IsUnit(cell));

    /// <exception cref="InputException">It holds units that the header lacks, but it does not show whose they are.</exception>
    public void RefuseIfAdrift()
    {
        ColumnMatch[] bare = Array.FindAll(header.Numeric, column => column is { Symbol: "", Meaning.Dimension: not Dimension.None });
        if (!isLinedUp && AreUnits(Cells) && Cells.Any(cell => bare.Any(column => FitsColumn((column, cell)))))
        {
            throw (header.Place with { Line = line.Line }).Error(
                "these units do not line up with the columns. Give each column one cell, with - where it has no unit.");
        }
    }

    private static string Unbracketed(string cell) => HeaderText.Peel(cell) is { Name: "", Brackets: [var inner] } ? inner : cell;

    private static bool FitsColumn((ColumnMatch Column, string Text) cell)
    {
        if (ColumnUnit.IsNone(cell.Text) || Quantity.IsBare(cell.Text))
        {
            return false;
        }

        if (cell.Column.Parameter.Name == "f" && Names.Find(["Darcy", "Fanning"], cell.Text) is not null)
        {
            return true;
        }

        (Scaling? scale, string symbol) = Scaling.InUnit(cell.Text);
        Dimension dimension = cell.Column.Meaning.Dimension!.Value;
        Dimension alike = dimension switch
        {
            Dimension.MassFlow => Dimension.VolumeFlow,
            Dimension.Viscosity => Dimension.KinematicViscosity,
            _ => dimension,
        };

        // "10 mm" and "1e-3 m" are values.
        bool isScale = scale is null || scale.IsTwoWay || cell.Text.StartsWith("10^", StringComparison.Ordinal);
        Unit? unit = Units.Find(symbol, dimension, cell.Column.Parameter.Name) ?? Units.Find(symbol, alike);
        return isScale && (symbol.Length == 0 || unit is not null);
    }
}
