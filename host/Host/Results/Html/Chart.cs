using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Axis = OxyPlot.Axes.Axis;

namespace HxPlugins.Hosting.Results.Html;

/// <summary>
/// Lines and markers on two axes, as inline SVG. Extrapolated stretches are dashed, and extrapolated markers hollow. A series that
/// another would hide is drawn wider, so that it shows on both sides of that one.
/// </summary>
internal sealed class Chart(string xTitle, string yTitle) : IChart
{
    private const double LineWidth = 2, MarkerRadius = 3, WideningStep = 4, MostWidening = 14;
    private const int MostMarkedPoints = 12;

    // More bands than this would hide each other and the lines.
    private const int MostBands = 4;
    private const byte BandOpacity = 36;

    public List<Series> Series { get; } = [];

    /// <summary>Whether a line through only a few points has them marked, so that its corners are not taken for physics.</summary>
    public bool MarksFewPoints { get; init; }

    /// <summary>Whether the x axis does, and so is never logarithmic.</summary>
    public bool StartsAtZero { get; init; }

    public bool HasValue => Series.Exists(series => series.HasValue);

    /// <summary>Whether every line is level, to more digits than a chart could show.</summary>
    public bool IsFlat => Series.Where(series => series.HasValue).Select(series => series.Values.Select(sample => sample.Y).ToArray())
        .All(y => y.Max() - y.Min() <= 1e-6 * Math.Abs(y[0]));

    public bool ShowsBands => Series.Count(series => series.Values.Any(sample => sample.Band is not null)) is > 0 and <= MostBands;

    public string Draw(int number)
    {
        Series.Sample[] values = [.. Series.SelectMany(series => series.Values)];
        AxisRange x = AxisRange.For(
            values.Select(each => each.X).Concat(StartsAtZero ? [0] : []), values.SelectMany(each => Ends(each.X, each.XError)));
        bool showsBands = ShowsBands;
        IEnumerable<double> ends =
            values.SelectMany(each => showsBands && each.Band is var (low, high) ? [low, high] : Ends(each.Y, each.YError));
        AxisRange y = AxisRange.For(values.Select(each => each.Y), ends, x.IsLog);
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "sans-serif",
            DefaultFontSize = 13,
            PlotMargins = new OxyThickness(64, 20, 18, 44),
            PlotAreaBorderColor = OxyColors.Gray,
            Axes = { AxisOf(x, AxisPosition.Bottom, PlainText.Of(xTitle)), AxisOf(y, AxisPosition.Left, null) },
        };
        foreach (Series series in showsBands ? Series : [])
        {
            AddBand(plot, series, y);
        }

        int[] depths = Overlap.Depths(Series, x, y);
        double step = Math.Min(WideningStep, MostWidening / Math.Max(1, depths.Max()));
        foreach ((Series series, int depth) in Series.Zip(depths))
        {
            OxyColor colour = OxyColor.Parse(Palette.Of(series.Colour));
            plot.Series.Add(ErrorBars(series, colour, x, y));
            Add(plot, series.Samples, series.IsMarkers, colour, step * depth);
        }

        // The y title stands above the chart, since the library cannot tell how wide a browser will make the labels beside it.
        string svg = SvgExporter.ExportToString(plot, 540, 380, isDocument: false);
        string title = $"<text x=\"72\" y=\"19\" font-size=\"14\" font-weight=\"600\">{Markup.Text(yTitle)}</text></svg>";
        return svg[svg.IndexOf("<svg", StringComparison.Ordinal)..]
            .Replace("\"clipPath", Invariant($"\"clip{number}-"), StringComparison.Ordinal)
            .Replace("#clipPath", Invariant($"#clip{number}-"), StringComparison.Ordinal)
            .Replace("<svg", Markup.Svg($"{yTitle} against {xTitle}"), StringComparison.Ordinal)
            .Replace("</svg>", title, StringComparison.Ordinal);
    }

    private static double[] Ends(double value, double error) => error > 0 ? [value - error, value + error] : [];

    private static Axis AxisOf(AxisRange range, AxisPosition position, string? title)
    {
        Axis axis = range.IsLog ? new LogAxis() : new LinearAxis { IntervalLength = title is null ? 40 : 65, MinorTickSize = 0 };
        (axis.Minimum, axis.Maximum, axis.Position) = (range.Minimum, range.Maximum, position);
        (axis.Title, axis.AxisTitleDistance, axis.LabelFormatter) = (title, 8, Wording.Number);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#E3E6EA"));
        axis.TicklineColor = OxyColors.Gray;
        return axis;
    }

    /// <summary>A bar that reaches zero on a logarithmic axis runs off the chart.</summary>
    private static LineSeries ErrorBars(Series series, OxyColor colour, AxisRange x, AxisRange y)
    {
        var bars = new LineSeries { Color = colour, StrokeThickness = 1.2 };
        foreach (Series.Sample point in series.Values)
        {
            bars.Points.AddRange(Ends(point.Y, point.YError).Select(end => new DataPoint(point.X, Math.Max(end, y.Minimum))));
            bars.Points.Add(DataPoint.Undefined);
            bars.Points.AddRange(Ends(point.X, point.XError).Select(end => new DataPoint(Math.Max(end, x.Minimum), point.Y)));
            bars.Points.Add(DataPoint.Undefined);
        }

        return bars;
    }

    /// <summary>A shaded strip along each unbroken stretch of a line, and a bar through a point that stands alone.</summary>
    private static void AddBand(PlotModel plot, Series series, AxisRange y)
    {
        var shade = OxyColor.FromAColor(BandOpacity, OxyColor.Parse(Palette.Of(series.Colour)));
        AreaSeries? strip = null;
        foreach (Series.Sample sample in series.Samples)
        {
            if (sample.Status == Status.Error || sample.Band is not var (low, high))
            {
                strip = null;
                continue;
            }

            if (strip is null || series.IsMarkers)
            {
                plot.Series.Add(strip = new AreaSeries { Fill = shade, Color = OxyColors.Undefined, Color2 = OxyColors.Undefined });
            }

            strip.Points.Add(new DataPoint(sample.X, Math.Max(low, y.Minimum)));
            strip.Points2.Add(new DataPoint(sample.X, high));
        }

        foreach (AreaSeries lone in plot.Series.OfType<AreaSeries>().Where(each => each.Points.Count == 1).ToList())
        {
            plot.Series.Remove(lone);
            plot.Series.Add(new LineSeries { Color = shade, StrokeThickness = 8, Points = { lone.Points[0], lone.Points2[0] } });
        }
    }

    private void Add(PlotModel plot, Series.Sample[] samples, bool isMarkers, OxyColor colour, double widening)
    {
        ScatterSeries inside = Markers(colour), outside = Markers(OxyColors.White);
        LineSeries? line = null;
        bool marksAll = MarksFewPoints && samples.Length <= MostMarkedPoints;
        for (int i = 0; i < samples.Length; i++)
        {
            Series.Sample sample = samples[i];
            if (JoinsNext(i - 1))
            {
                bool isSolid = sample.Status == Status.Ok && samples[i - 1].Status == Status.Ok;
                bool changesStyle = isSolid ? line?.Dashes is not null : line?.Dashes is null;
                if (line is null || !JoinsNext(i - 2) || changesStyle)
                {
                    line = Line(samples[i - 1], isSolid);
                    plot.Series.Add(line);
                }

                line.Points.Add(new DataPoint(sample.X, sample.Y));
            }

            if (sample.Status != Status.Error && (marksAll || !(JoinsNext(i - 1) || JoinsNext(i))))
            {
                (sample.Status == Status.Ok ? inside : outside).Points.Add(new ScatterPoint(sample.X, sample.Y));
            }
        }

        plot.Series.Add(inside);
        plot.Series.Add(outside);

        bool JoinsNext(int i) =>
            !isMarkers && i >= 0 && i + 1 < samples.Length && samples[i].Status != Status.Error && samples[i + 1].Status != Status.Error;

        ScatterSeries Markers(OxyColor fill) =>
            new() { MarkerType = MarkerType.Circle, MarkerSize = MarkerRadius + (widening / 2), MarkerFill = fill, MarkerStroke = colour };

        LineSeries Line(Series.Sample start, bool isSolid) => new()
        {
            Color = colour,
            StrokeThickness = LineWidth + widening,
            Dashes = isSolid ? null : [7, 4],
            Points = { new(start.X, start.Y) },
        };
    }
}
