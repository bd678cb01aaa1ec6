namespace HxPlugins.Hosting.Input;

/// <summary>
/// How a job writes its quantities: the units, so that results can answer in them, and what one value shows about another.
/// </summary>
internal sealed class WrittenUnits
{
    private readonly List<Written> units = [];
    private Node? firstAmbiguous;
    private bool hasDecimalComma;

    /// <summary>The first unit that was read for this dimension, among the quantities of some names, on one side or on any.</summary>
    public Unit? First(Dimension dimension, Predicate<string>? isWanted = null, string? side = null) =>
        units.Find(each => each.Dimension == dimension && (side is null || each.Side == side)
            && isWanted?.Invoke(each.Name) != false)?.Unit;

    /// <summary>Takes in a quantity that has been read without fault.</summary>
    public void Add(Node node, string text, Dimension dimension, string name)
    {
        int length = Numeral.LengthAtStart(text);
        NoteMixedMarks(node, text.AsSpan(0, length));

        // A length may be a fraction.
        string symbol = text[length..].Trim();
        symbol = symbol is ['/', >= '1' and <= '9', ..] ? symbol.AsSpan(1).TrimStart("0123456789 ").ToString() : symbol;
        if (Units.Find(symbol, dimension, name) is { } unit)
        {
            NoteWaterColumn(node, name, symbol, unit);
            Remember(name, node.Side, dimension, symbol, unit);
        }
    }

    private static void NoteWaterColumn(Node node, string name, string symbol, Unit unit)
    {
        if (name == "pressure" && unit.Offset == 0 && Glyphs.Fold(symbol).EndsWith("H2O", StringComparison.OrdinalIgnoreCase))
        {
            node.Note("water column", $"{Wording.Quote(node.Text)} is read as absolute. For a gauge pressure, write wg in place of H2O.");
        }
    }

    private void NoteMixedMarks(Node node, ReadOnlySpan<char> numeral)
    {
        firstAmbiguous ??= Numeral.IsAmbiguous(numeral) ? node : null;
        hasDecimalComma |= Numeral.Evidence(numeral) == DecimalMark.Comma;
        if (hasDecimalComma)
        {
            firstAmbiguous?.Note("decimal mark", $"the point in {Wording.Quote(firstAmbiguous.Text)} is read as a decimal mark, "
                + "although another value has a decimal comma. If it marks thousands, leave it out.");
        }
    }

    private void Remember(string name, string? side, Dimension dimension, string symbol, Unit unit)
    {
        if (!units.Exists(known => known.Name == name && known.Side == side && known.Dimension == dimension))
        {
            bool isListed = Units.FindListed(symbol, dimension) is not null || dimension == Dimension.Temperature;
            units.Add(new Written(name, side, dimension, isListed ? unit : unit with { Symbol = symbol }));
        }
    }

    // A list of tuples would be compiled at the start of every job.
    private sealed record Written(string Name, string? Side, Dimension Dimension, Unit Unit);
}
