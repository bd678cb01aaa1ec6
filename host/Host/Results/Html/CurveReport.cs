namespace HxPlugins.Hosting.Results.Html;

/// <summary>A report that draws some columns against another, with a line for each combination of the key columns.</summary>
internal sealed class CurveReport : Report
{
    private readonly List<Heading> headings;
    private readonly RowNames names;
    private readonly (PlottedColumn X, PlottedColumn Y, Chart Chart)[] charts;
    private readonly Dictionary<string, Series[]> curves = [];
    private Series[]? others;

    /// <param name="title">The report's title.</param>
    /// <param name="table">The table, whose headings give the units, the error bars and the bands.</param>
    /// <param name="x">The column along the x axis.</param>
    /// <param name="ys">A column for each chart.</param>
    /// <param name="keys">The columns that tell one line from another.</param>
    public CurveReport(string title, ResultTable table, Plotted x, IEnumerable<Plotted> ys, IEnumerable<string> keys)
        : base(title)
    {
        headings = [.. table.Headings];
        names = new RowNames(table, keys);
        charts =
        [
            .. from y in ys
               let along = ColumnOf(y.Against ?? x)
               let up = ColumnOf(y)
               select (along, up, new Chart(along.Title, up.Title) { MarksFewPoints = true }),
        ];
        Figures.Add(new Figure(null, [.. charts.Select(chart => chart.Chart)]));
    }

    /// <summary>Whether the rows are measurements, which are not joined by lines.</summary>
    public bool IsMarkers { get; init; }

    /// <summary>Picks the rows that are drawn, by their position in the table.</summary>
    public Func<long, bool> Includes { get; init; } = _ => true;

    public override void Observe(RowBlock block)
    {
        Series[]? curve = null;
        for (int row = 0; row < block.Count; row++)
        {
            if (!Includes(block.FirstRow + row))
            {
                curve = null;
                continue;
            }

            curve = curve is not null && names.IsAsInRowBefore(block, row) ? curve : CurveNamed(names.Of(block, row));
            for (int i = 0; i < charts.Length; i++)
            {
                (PlottedColumn x, PlottedColumn y, _) = charts[i];
                (double xError, double yError, Band? band) = (x.ErrorAt(block, row), y.ErrorAt(block, row), block.BandAt(row, y.Band));
                curve[i].Add(x.ValueAt(block, row), y.ValueAt(block, row), block.Statuses[row], xError, yError, band);
            }
        }
    }

    private PlottedColumn ColumnOf(Plotted plotted)
    {
        int column = headings.FindIndex(heading => heading.Name == plotted.Column);
        Heading heading = headings[column];
        string title = (heading with { Label = plotted.Label ?? heading.Label }).Title;
        List<string> columns = headings.ConvertAll(each => each.Name);
        return new PlottedColumn(title, column, columns.IndexOf(heading.Uncertainty!), heading.BandAmong(columns));
    }

    private Series[] CurveNamed(string name) =>
        curves.TryGetValue(name, out Series[]? curve) ? curve
        : curves.Count < Palette.Count ? curves[name] = AddCurve(name, curves.Count)
        : others ??= AddCurve("the other rows", Palette.Grey);

    private Series[] AddCurve(string name, int colour) => Array.ConvertAll(charts, chart =>
    {
        var series = new Series(name, colour, IsMarkers || colour == Palette.Grey);
        chart.Chart.Series.Insert(colour == Palette.Grey ? 0 : chart.Chart.Series.Count, series);
        return series;
    });

    private sealed record PlottedColumn(string Title, int Column, int Uncertainty, (int, int)? Band)
    {
        public double ValueAt(RowBlock block, int row) => block[Column].NumberAt(row);

        public double ErrorAt(RowBlock block, int row) => Uncertainty < 0 ? 0 : block[Uncertainty].NumberAt(row);
    }
}
