namespace HxPlugins.Host.Tests.Docs;

internal static class Markdown
{
    /// <summary>Empty if there are no rows.</summary>
    public static string Table(string[] header, IEnumerable<string[]> rows) => Lines(header, [.. rows.Select(Row)]);

    public static string Lines(string[] header, string[] rows) =>
        rows.Length == 0 ? "" : Row(header) + string.Concat(header.Select(_ => "|---")) + "|\n" + string.Concat(rows);

    public static string Row(string[] cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |\n";
}
