using System.Text;

namespace HxPlugins.Hosting.Results.Html;

/// <summary>
/// One page with no script and nothing to fetch: any data sheets, the status, charts, fixed inputs, the start of the table, and sources.
/// Its size does not grow with the job.
/// </summary>
internal sealed class HtmlWriter(Stream output, ResultTable table) : ResultWriter
{
    private const int MostRows = 1000;

    private readonly Report report = table.CreateReport(table);
    private readonly Page page = new(table);
    private readonly Tally tally = new();
    private int charts;

    public override void Write(RowBlock block)
    {
        report.Observe(block);
        for (int row = 0; row < block.Count; row++)
        {
            tally.Add(block.Statuses[row], block.Messages[row]);
            if (page.Count < MostRows)
            {
                page.Add(block, row);
            }
        }
    }

    public override void End()
    {
        report.Finish();
        string figures = string.Concat(report.Figures.Select(Draw));
        string? cut = table.RowCount > MostRows ? Invariant($"The first {MostRows:N0} rows are shown; write CSV for them all.") : null;
        string remarks = Markup.Element("p", cut) + Markup.Element("p", page.Bands.Key);
        output.Write(Encoding.UTF8.GetBytes($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Markup.Text(report.Title)}</title>
            <style>
            {StyleSheet.Text}
            </style>
            </head>
            <body>
            {string.Concat(table.DataSheets(table.Shown).Select(HtmlSheet.Draw))}<h1>{Markup.Text(report.Title)}</h1>
            {Markup.Element("p", report.Lead)}
            {Opening()}
            {figures}
            {Key()}
            {Section("Fixed inputs", FixedInputs.Listed(table.FixedInputs).Select(Inputs))}
            {(report.Summary == table ? "" : $"<h2>Table</h2>\n{remarks}{HtmlTable.Draw(page)}")}
            {Section("Sources", report.Models.Select(Source))}
            </body>
            </html>

            """));
    }

    private static string Section(string heading, IEnumerable<string> entries) =>
        string.Concat(entries) is { Length: > 0 } list ? $"<h2>{heading}</h2>\n<dl>\n{list}</dl>" : "";

    private static string Inputs(FixedInputs inputs) => Markup.Element("dt", inputs.Owner)
        + $"<dd>{string.Concat(Wrap.Listed(inputs.Values).Select(value => Markup.Element("span", value)))}</dd>\n";

    private static string Source(ModelDescription model) => Markup.Element("dt", $"{model.Id}: {model.Title}")
        + string.Concat(model.Warnings.Prepend(model.Source).Select(line => Markup.Element("dd", line)));

    private static string Legend(Series series)
    {
        string name = series is { IsMarkers: true, IsThinned: true } ? $"{series.Name} (a sample)" : series.Name;
        string shape = series.IsMarkers ? "dot" : "line";
        return $"<span><i class=\"{shape}\" style=\"background:{Palette.Of(series.Colour)}\"></i>{Markup.Text(name)}</span>";
    }

    private string Opening() =>
        report.Summary is { } summary ? $"<h2>Summary</h2>\n{HtmlTable.Draw(Page.Of(summary))}" : page.HasStatus ? tally.Draw() : "";

    private string Key()
    {
        Chart[] drawn = [.. report.Figures.SelectMany(figure => figure.Charts).OfType<Chart>().Where(chart => chart.HasValue)];
        string bands = Array.Exists(drawn, chart => chart.ShowsBands)
            ? " A shaded band holds nine results in ten, and fewer where they are extrapolated."
            : "";
        return drawn.Length == 0
            ? ""
            : $"<p>Dashed lines and hollow points are extrapolated. Where curves coincide, the one beneath is drawn wider.{bands}</p>";
    }

    private string Draw(Figure figure)
    {
        IChart[] drawn = [.. figure.Charts.Where(chart => chart.HasValue)];
        if (drawn.Length == 0)
        {
            return "";
        }

        IEnumerable<Series> named = drawn.OfType<Chart>().SelectMany(chart => chart.Series).Where(series => series.Name.Length > 0);
        return $"""
            {Markup.Element("h2", figure.Heading)}{Markup.Element("p", figure.Lead)}<figure>
            <figcaption>{string.Join('\n', named.Select(Legend).Distinct())}</figcaption>
            <div class="charts">
            {string.Join('\n', drawn.Select(chart => chart.Draw(charts++)))}
            </div></figure>

            """;
    }
}
