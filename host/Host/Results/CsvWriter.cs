namespace HxPlugins.Hosting.Results;

/// <summary>RFC 4180 with line feeds. Text that a spreadsheet would run as a formula gets an apostrophe in front.</summary>
internal sealed class CsvWriter(Stream output, IReadOnlyList<string> columns) : DataWriter(output)
{
    protected override string Header => string.Join(',', columns.Select(Escape)) + RowEnd;

    protected override string RowEnd => "\n";

    protected override ReadOnlySpan<byte> Blank => [];

    protected override string BeforeCell(int column) => column == 0 ? "" : ",";

    protected override string Escape(string text)
    {
        text = PlainText.Of(text);
        text = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;

        // A semicolon too, since in many countries a spreadsheet splits there.
        return text.AsSpan().ContainsAny(',', '"', ';') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
