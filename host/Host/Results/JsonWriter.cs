using Newtonsoft.Json;

namespace HxPlugins.Hosting.Results;

/// <summary>An object for each row, on a line of its own: inside one array, or bare as JSON Lines. A blank cell is null.</summary>
internal sealed class JsonWriter(Stream output, IReadOnlyList<string> columns, bool asArray) : DataWriter(output)
{
    private readonly string[] keys =
        [.. columns.Select((name, i) => $"{(i > 0 ? "," : asArray ? "\n{" : "{")}{JsonConvert.ToString(name)}:")];

    protected override string Header => asArray ? "[" : "";

    protected override string Footer => asArray ? "\n]\n" : "";

    protected override string RowSeparator => asArray ? "," : "";

    protected override string RowEnd => asArray ? "}" : "}\n";

    protected override ReadOnlySpan<byte> Blank => "null"u8;

    protected override string BeforeCell(int column) => keys[column];

    protected override string Escape(string text) => JsonConvert.ToString(text);
}
