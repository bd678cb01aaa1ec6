using System.Text;

namespace HxPlugins.Hosting.Results.Html;

/// <summary>Lays out a data sheet for a screen of any width, and for one printed page.</summary>
internal static class HtmlSheet
{
    public static string Draw(DataSheet sheet) => $"""
        <article>
        {Markup.Element("h1", sheet.Title)}<div class="status {RowBlock.NameOf(sheet.Status)}">{Markup.Text(sheet.Lead)}</div>
        {Table(sheet.Streams)}<div class="pair">{Table(sheet.Performance)}{Table(sheet.Hardware)}</div>
        {Sketch(sheet.Sketch)}{string.Concat(sheet.Remarks.Select(List))}
        <footer>{Markup.Element("p", sheet.BasisText)}{Markup.Element("p", sheet.Origin)}</footer></article>

        """;

    private static string Table(DataSheet.Section section) => section.Lines.Count == 0 ? "" : $"""
        <table><tr class="head">{string.Concat(section.Heading.Select(Head))}{(section.Heading.Length == 1 ? "<th></th>" : "")}</tr>
        {string.Concat(section.Lines.Select(line => $"<tr>{Head(line[0])}{string.Concat(line.Skip(1).Select(Cell))}</tr>\n"))}</table>

        """;

    private static string Head(string text) => $"<th>{Markup.Text(text)}</th>";

    private static string Cell(string text) => $"<td>{Markup.Text(text)}</td>";

    private static string List((string Heading, IReadOnlyList<string> Items) remarks) => remarks.Items.Count == 0
        ? ""
        : $"{Markup.Element("h2", remarks.Heading)}<ul>{string.Concat(remarks.Items.Select(item => Markup.Element("li", item)))}</ul>\n";

    /// <summary>As an image, a plugin's drawing can neither run a script nor restyle the page.</summary>
    private static string Sketch(string? svg) => svg is null
        ? ""
        : $"<figure><img alt=\"A sketch\" src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}\">"
            + "<small>The sketch is not to scale, and does not show how many parts there are.</small></figure>\n";
}
