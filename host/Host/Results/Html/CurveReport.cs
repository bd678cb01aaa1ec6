namespace HxPlugins.Hosting.Results.Html;

/// <summary>A report that draws some columns against another, with a line for each combination of the key columns.</summary>
internal sealed class CurveReport : Report
{
    private readonly List<string> columns;
    private readonly int x;
    private readonly int[] keys;
    private readonly (int Column, Chart Chart)[] charts;
    private readonly Dictionary<string, Series[]> curves = [];
    private Series[]? others;

    /// <param name="title">The report's title.</param>
    /// <param name="columns">The table's columns.</param>
    /// <param name="x">The column along the x axis, and its title.</param>
    /// <param name="ys">A column and a title for each chart.</param>
    /// <param name="keys">The columns that tell one line from another.</param>
    public CurveReport(string title, List<string> columns, Plotted x, IEnumerable<Plotted> ys, IEnumerable<string> keys)
        : base(title)
    {
        this.columns = columns;
        this.x = columns.IndexOf(x.Column);
        this.keys = [.. keys.Select(key => columns.IndexOf(key))];
        charts = [.. ys.Select(y => (columns.IndexOf(y.Column), new Chart(y.Title)))];
        Figures.Add(new Figure(null, x.Title, [.. charts.Select(chart => chart.Chart)]));
    }

    public override void Observe(RowBlock block)
    {
        Series[] curve = [];
        for (int row = 0; row < block.Count; row++)
        {
            curve = row > 0 && HasKeyOfRowBefore(block, row) ? curve : CurveNamed(NameOf(block, row));
            for (int i = 0; i < charts.Length; i++)
            {
                curve[i].Add(block[x].NumberAt(row), block[charts[i].Column].NumberAt(row), block.Statuses[row]);
            }
        }
    }

    private bool HasKeyOfRowBefore(RowBlock block, int row)
    {
        foreach (int key in keys)
        {
            if (block[key].TextAt(row) != block[key].TextAt(row - 1) || !block[key].NumberAt(row).Equals(block[key].NumberAt(row - 1)))
            {
                return false;
            }
        }

        return true;
    }

    private string NameOf(RowBlock block, int row) => string.Join(", ",
        from key in keys
        let text = PlainText.Of(block[key], row)
        where text.Length > 0
        select columns[key] is "case" or "model" ? text : $"{columns[key]} {text}");

    private Series[] CurveNamed(string name) =>
        curves.TryGetValue(name, out Series[]? curve) ? curve
        : curves.Count < SvgChart.Colours ? curves[name] = AddCurve(name, curves.Count)
        : others ??= AddCurve("a sample of the other rows", -1);

    private Series[] AddCurve(string name, int colour) => Array.ConvertAll(charts, chart =>
    {
        var series = new Series(name, colour, isMarkers: colour < 0);
        chart.Chart.Series.Insert(colour < 0 ? 0 : chart.Chart.Series.Count, series);
        return series;
    });
}
