namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Finds a file's decimal mark from the numbers that can be read only one way.</summary>
internal sealed class DecimalMarkSurvey(char delimiter)
{
    private readonly List<ReadOnlyMemory<char>> cells = [];

    // A column that has both 800 and 1.500 is more likely grouped than padded with zeros.
    private readonly HashSet<Parameter> withHundreds = [];
    private readonly Dictionary<Parameter, Doubt> withRoundThousands = [];
    private DecimalMark seen;
    private Doubt? doubt;

    /// <summary>What to tell the user if the mark was assumed, or null.</summary>
    public string? Note => seen == DecimalMark.Unknown && doubt is not null
        ? $"{doubt.Place}: the point in '{doubt.Text}' is read as a decimal mark. If it marks thousands, save the file without such marks."
        : null;

    public void Observe(CsvRecord record, CsvBlock block)
    {
        if (delimiter == ',' && !record.Text.Contains('"'))
        {
            // No cell here can hold a comma, and a file that separates with commas does not group with points.
            seen |= seen != DecimalMark.Point && record.Text.Contains('.') ? DecimalMark.Point : DecimalMark.Unknown;
            return;
        }

        // Once the mark is known, only a line with the other mark in it can say anything new.
        if (seen is DecimalMark.Point or DecimalMark.Comma && !record.Text.Contains(seen == DecimalMark.Point ? ',' : '.'))
        {
            return;
        }

        block.Header.Split(record, cells);
        foreach (ColumnMatch column in block.Columns)
        {
            if (column.Parameter is NumberParameter && column.Index < cells.Count)
            {
                ReadOnlySpan<char> cell = cells[column.Index].Span;
                Observe(cell[..Numeral.LengthAtStart(cell)], column.Parameter, block.Header, record.Line);
            }
        }
    }

    /// <exception cref="InputException">Some number could be read either way, and nothing decides which.</exception>
    public DecimalMark Decide()
    {
        if (seen is DecimalMark.Point or DecimalMark.Comma)
        {
            return seen;
        }

        // Only where semicolons separate is any 1.500 likely to mean fifteen hundred.
        Doubt? grave = seen == DecimalMark.Unknown && delimiter != ';' && doubt is not { HasComma: true }
            ? withRoundThousands.Where(column => withHundreds.Contains(column.Key)).Select(column => column.Value).FirstOrDefault()
            : doubt;
        return grave is null
            ? DecimalMark.Point
            : throw grave.Place.Error($"'{grave.Text}' could have a decimal mark or a thousands mark, and the file does not show which. "
                + "Save it without thousands marks and with one decimal mark throughout, or add a trailing zero to a decimal.");
    }

    private void Observe(ReadOnlySpan<char> numeral, Parameter parameter, CsvHeader header, long line)
    {
        DecimalMark evidence = Numeral.Evidence(numeral);
        seen |= evidence;
        if (evidence != DecimalMark.Unknown)
        {
            return;
        }

        bool isAmbiguous = numeral.ContainsAny('.', ',');
        if (isAmbiguous && (doubt is null || (numeral.Contains(',') && !doubt.HasComma)))
        {
            doubt = Here(numeral);
        }

        if (seen == DecimalMark.Unknown && numeral.Length == 3)
        {
            withHundreds.Add(parameter);
        }
        else if (seen == DecimalMark.Unknown && isAmbiguous && numeral.EndsWith('0') && !withRoundThousands.ContainsKey(parameter))
        {
            withRoundThousands[parameter] = Here(numeral);
        }

        Doubt Here(ReadOnlySpan<char> text) => new(new Place(header.Place.Source, line, $"column {parameter.Name}"), text.ToString());
    }

    private sealed record Doubt(Place Place, string Text)
    {
        public bool HasComma => Text.Contains(',');
    }
}
