namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Finds a file's decimal mark from the numbers that can be read only one way.</summary>
internal sealed class DecimalMarkSurvey(CsvFile file)
{
    private readonly CsvColumn[] numeric = [.. file.Columns.Where(column => column.Parameter is NumberParameter)];
    private readonly CsvRow row = new(file);
    private DecimalMark seen;
    private Doubt? doubt;

    public void Observe(CsvRecord record)
    {
        if (file.Delimiter == ',' && !record.Text.Contains('"'))
        {
            // No cell here can hold a comma, and a file that separates with commas does not group with points.
            seen |= record.Text.Contains('.') ? DecimalMark.Point : DecimalMark.Unknown;
            return;
        }

        row.MoveTo(record);
        foreach (CsvColumn column in numeric)
        {
            ReadOnlySpan<char> numeral = row[column][..Numeral.LengthAtStart(row[column])];
            seen |= Numeral.Evidence(numeral);
            if (Numeral.IsAmbiguous(numeral) && (doubt is null || (numeral.Contains(',') && !doubt.HasComma)))
            {
                doubt = new Doubt(row.PlaceOf(column), numeral.ToString());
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

        // Only where semicolons separate is 1.500 likely to mean fifteen hundred.
        return doubt is null || (seen == DecimalMark.Unknown && file.Delimiter != ';' && !doubt.HasComma)
            ? DecimalMark.Point
            : throw doubt.Place.Error($"'{doubt.Text}' could have a decimal mark or a thousands mark, and the file does not show which. "
                + "Save it without thousands marks and with one decimal mark throughout, or add a trailing zero to a decimal.");
    }

    private sealed record Doubt(Place Place, string Text)
    {
        public bool HasComma => Text.Contains(',');
    }
}
