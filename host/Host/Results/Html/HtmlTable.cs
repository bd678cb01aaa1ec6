using System.Text;

namespace HxPlugins.Hosting.Results.Html;

/// <summary>A page of rows as a table, or turned on its side if they are few and wide.</summary>
internal static class HtmlTable
{
    private const int MostTurnedRows = 8, FewestTurnedColumns = 15;

    public static string Draw(Page page)
    {
        bool hasFewRows = page.Count is > 0 and <= MostTurnedRows;
        TextColumn[] columns = page.TakeColumns();
        bool hasMessages = page.HasStatus && !columns[^1].IsBlank;
        columns = page.HasStatus && !hasMessages ? columns[..^1] : columns;
        string table = hasFewRows && page.HasStatus && columns.Length >= FewestTurnedColumns
            ? Turned(hasMessages ? [columns[0], columns[^1], .. columns[1..^1]] : columns)
            : Rows(columns, hasMessages);
        return $"<div class=\"scroll\">{table}</div>\n";
    }

    /// <summary>A row's message is also its tooltip, since the last column may be out of sight.</summary>
    private static string Rows(TextColumn[] columns, bool hasMessages)
    {
        var html = new StringBuilder("<table>\n<thead><tr>")
            .AppendJoin("", columns.Select(column => $"<th{ClassOf(column)}>{Markup.Text(column.Heading.Label)}{UnitOf(column)}</th>"))
            .Append("</tr></thead>\n<tbody>\n");
        string[] classes = Array.ConvertAll(columns, ClassOf);
        for (int row = 0; row < columns[0].Cells.Length; row++)
        {
            string message = hasMessages ? Markup.Text(columns[^1].Cells[row]) : "";
            html.Append(message.Length == 0 ? "<tr>" : $"<tr class=\"{columns[0].Cells[row]}\" title=\"{message}\">")
                .AppendJoin("", columns.Select((column, i) => $"<td{classes[i]}>{Cell(column, row)}</td>"))
                .Append("</tr>\n");
        }

        return html.Append("</tbody>\n</table>").ToString();
    }

    private static string Turned(TextColumn[] lines)
    {
        TextColumn status = lines[0];
        var html = new StringBuilder("<table class=\"sheet\">\n");
        foreach (TextColumn line in lines)
        {
            html.Append("<tr><th>").Append(Markup.Text(line.Heading.Label)).Append("</th><th>").Append(UnitOf(line)).Append("</th>")
                .AppendJoin("", status.Cells.Select((word, row) => $"<td class=\"{word}\">{Cell(line, row)}</td>"))
                .Append("</tr>\n");
        }

        return html.Append("</table>").ToString();
    }

    private static string ClassOf(TextColumn column) =>
        column.IsNumeric ? " class=\"n\"" : !column.Heading.IsKey && column.Cells.Any(cell => cell.Length > 40) ? " class=\"prose\"" : "";

    private static string UnitOf(TextColumn column) =>
        column.Heading.Unit.Length == 0 ? "" : $"<small>{Markup.Text(column.Heading.Unit)}</small>";

    private static string Cell(TextColumn column, int row) => column.IsNumeric
        ? Markup.Text(column.Cells[row]).Replace(TextColumn.PlusMinus, " &plusmn;&nbsp;", StringComparison.Ordinal)
        : Markup.Text(column.Cells[row]);
}
