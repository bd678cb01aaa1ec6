using System.Net;
using System.Text;
using HxPlugins.Hosting.Input;

namespace HxPlugins.Hosting.Results.Html;

/// <summary>
/// One page with no script and nothing to fetch: charts, sources and the start of the table. Its size does not grow with the job.
/// </summary>
internal sealed class HtmlWriter(Stream output, ResultTable table) : ResultWriter
{
    private const int MostRows = 1000;

    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c2128; max-width: 1120px; margin: 2em auto; padding: 0 1em; }
        h1 { font-size: 1.5em; margin-bottom: .2em; } h2 { font-size: 1.15em; margin-top: 1.6em; } p { margin: .3em 0; }
        .muted, dd { color: #57606a; } dt { font-weight: 600; margin-top: .6em; } dd { margin-left: 1.2em; }
        figure { margin: 1em 0; }
        .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 460px), 1fr)); gap: 1em; }
        svg { width: 100%; height: auto; } figcaption { display: flex; flex-wrap: wrap; gap: .2em 1.4em; font-size: .92em; margin: .5em 0; }
        figcaption i { display: inline-block; width: 1.6em; height: 3px; margin-right: .45em; vertical-align: middle; }
        figcaption i.dot { width: 8px; height: 8px; border-radius: 50%; }
        .scroll { overflow-x: auto; } table { border-collapse: collapse; font-size: .88em; font-variant-numeric: tabular-nums; }
        th, td { padding: .2em .6em; text-align: left; white-space: nowrap; border-bottom: 1px solid #e3e6ea; } .n { text-align: right; }
        tr.extrapolated { background: #fff8e1; } tr.error { background: #ffebe9; }
        """;

    private readonly Report report = table.CreateReport();
    private readonly StringBuilder rows = new();
    private readonly bool[] isNumeric = new bool[table.Columns.Count];
    private readonly long[] byStatus = new long[3];

    public override void Begin()
    {
    }

    public override void Write(RowBlock block)
    {
        report.Observe(block);
        for (int row = 0; row < block.Count; row++)
        {
            byStatus[(int)block.Statuses[row]]++;
            if (block.FirstRow + row < MostRows)
            {
                AppendRow(block, row);
            }
        }
    }

    public override void End()
    {
        string counts = Wording.Tally(table.RowCount, byStatus[(int)Status.Extrapolated], byStatus[(int)Status.Error]);
        string cut = table.RowCount > MostRows ? Invariant($" The first {MostRows:N0} are shown; write CSV for them all.") : "";
        string header = string.Concat(table.Columns.Select((name, i) => $"<th{(isNumeric[i] ? " class=\"n\"" : "")}>{Text(name)}</th>"));
        string key = report.Figures.Count > 0 ? " Dashed lines and hollow points are extrapolated." : "";
        int charts = 0;
        output.Write(Encoding.UTF8.GetBytes($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Text(report.Title)}</title>
            <style>
            {Style}
            </style>
            </head>
            <body>
            <h1>{Text(report.Title)}</h1>
            <p class="muted">{Text(report.Lead ?? "")} SI units, Fanning f.{key}</p>
            {string.Concat(report.Figures.Select(figure => Draw(figure, ref charts)))}
            {Sources()}
            <h2>Table</h2>
            <p class="muted">{counts}{cut}</p>
            <div class="scroll"><table>
            <thead><tr>{header}</tr></thead>
            <tbody>
            {rows}</tbody>
            </table></div>
            </body>
            </html>

            """));
    }

    private static string Text(string text) => WebUtility.HtmlEncode(PlainText.Of(text));

    private static string Draw(Figure figure, ref int charts)
    {
        Chart[] drawn = [.. figure.Charts.Where(chart => chart.Series.Exists(series => series.HasValue))];
        var html = new StringBuilder(figure.Heading is null ? "" : $"<h2>{Text(figure.Heading)}</h2>\n")
            .Append("<figure><figcaption>")
            .AppendJoin('\n', drawn.SelectMany(chart => chart.Series).Select(Legend).Distinct())
            .Append("</figcaption><div class=\"charts\">\n");
        foreach (Chart chart in drawn)
        {
            html.Append(SvgChart.Draw(chart, figure.XTitle, charts++)).Append('\n');
        }

        return html.Append("</div></figure>\n").ToString();
    }

    private static string Legend(Series series)
    {
        string shape = series.IsMarkers ? "dot" : "line";
        return $"<span><i class=\"{shape}\" style=\"background:{SvgChart.ColourOf(series)}\"></i>{Text(series.Name)}</span>";
    }

    private static string Source(ModelDescription model) =>
        $"<dt>{Text(model.Id)}: {Text(model.Title)}</dt>\n"
        + string.Concat(model.Warnings.Prepend(model.Source).Select(line => $"<dd>{Text(line)}</dd>\n"));

    private string Sources() =>
        report.Models.Count == 0 ? "" : $"<h2>Sources</h2>\n<dl>\n{string.Concat(report.Models.Select(Source))}</dl>";

    private void AppendRow(RowBlock block, int row)
    {
        rows.Append("<tr class=\"").Append(RowBlock.NameOf(block.Statuses[row])).Append("\">");
        for (int column = 0; column < block.ColumnCount; column++)
        {
            bool numeric = double.IsFinite(block[column].NumberAt(row));
            isNumeric[column] |= numeric;
            rows.Append(numeric ? "<td class=\"n\">" : "<td>").Append(Text(PlainText.Of(block[column], row))).Append("</td>");
        }

        rows.Append("</tr>\n");
    }
}
