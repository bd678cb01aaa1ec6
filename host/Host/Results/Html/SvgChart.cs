using System.Globalization;
using HxPlugins.Hosting.Input;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace HxPlugins.Hosting.Results.Html;

/// <summary>Draws a chart as inline SVG. Extrapolated stretches are dashed, and extrapolated markers hollow.</summary>
internal static class SvgChart
{
    // Okabe and Ito's palette, which people with the common colour blindnesses can tell apart, and then some more.
    private static readonly string[] Palette =
    [
        "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9",
        "#000000", "#7B3294", "#8C510A", "#6B8E23", "#B2182B", "#01665E",
    ];

    public static int Colours => Palette.Length;

    public static string ColourOf(Series series) => series.Colour < 0 ? "#8A8F98" : Palette[series.Colour % Palette.Length];

    /// <param name="chart">A chart with at least one value.</param>
    /// <param name="xTitle">The title of its x axis.</param>
    /// <param name="number">Keeps the ids in the SVG unique on the page.</param>
    public static string Draw(Chart chart, string xTitle, int number)
    {
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "sans-serif",
            DefaultFontSize = 13,
            PlotMargins = new OxyThickness(84, 4, 18, 44),
            PlotAreaBorderColor = OxyColors.Gray,
        };
        Series.Sample[] values = [.. chart.Series.SelectMany(series => series.Samples).Where(sample => sample.Status != Status.Error)];
        plot.Axes.Add(new LogAxis(AxisPosition.Bottom, xTitle, values.Min(sample => sample.X), values.Max(sample => sample.X)));
        plot.Axes.Add(new LogAxis(AxisPosition.Left, chart.YTitle, values.Min(sample => sample.Y), values.Max(sample => sample.Y)));
        foreach (Series series in chart.Series)
        {
            Add(plot, series.Samples, OxyColor.Parse(ColourOf(series)), series.IsMarkers);
        }

        string svg = SvgExporter.ExportToString(plot, 540, 380, isDocument: false);
        return svg[svg.IndexOf("<svg", StringComparison.Ordinal)..]
            .Replace("<svg", "<svg viewBox=\"0 0 540 380\" role=\"img\"", StringComparison.Ordinal)
            .Replace("\"clipPath", Invariant($"\"clip{number}-"), StringComparison.Ordinal)
            .Replace("#clipPath", Invariant($"#clip{number}-"), StringComparison.Ordinal);
    }

    private static void Add(PlotModel plot, Series.Sample[] samples, OxyColor colour, bool isMarkers)
    {
        var inside = new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = 3, MarkerFill = colour };
        var outside =
            new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = 3, MarkerFill = OxyColors.White, MarkerStroke = colour };
        LineSeries? line = null;
        for (int i = 0; i < samples.Length; i++)
        {
            Series.Sample sample = samples[i];
            if (JoinsNext(i - 1))
            {
                LineStyle style = sample.Status == Status.Ok && samples[i - 1].Status == Status.Ok ? LineStyle.Solid : LineStyle.Dash;
                if (line?.LineStyle != style)
                {
                    plot.Series.Add(
                        line = new LineSeries { Color = colour, LineStyle = style, Points = { new(samples[i - 1].X, samples[i - 1].Y) } });
                }

                line.Points.Add(new DataPoint(sample.X, sample.Y));
                continue;
            }

            line = null;
            if (sample.Status != Status.Error && !JoinsNext(i))
            {
                (sample.Status == Status.Ok ? inside : outside).Points.Add(new ScatterPoint(sample.X, sample.Y));
            }
        }

        plot.Series.Add(inside);
        plot.Series.Add(outside);

        bool JoinsNext(int i) =>
            !isMarkers && i >= 0 && i + 1 < samples.Length && samples[i].Status != Status.Error && samples[i + 1].Status != Status.Error;
    }

    /// <summary>An axis with round labels at any span; the library's has none between the powers of ten.</summary>
    private sealed class LogAxis : LogarithmicAxis
    {
        private const int MostLabels = 7;

        private static readonly double[][] Steps = [[1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8], [1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

        public LogAxis(AxisPosition position, string title, double least, double greatest)
        {
            double margin = Math.Exp(Math.Max(0.04 * (Math.Log(greatest) - Math.Log(least)), greatest < 1.5 * least ? 0.25 : 0));
            (Minimum, Maximum) = (Math.Max(least / margin, 1e-307), Math.Min(greatest * margin, 1e308));
            (Position, Title, LabelFormatter, AxisTitleDistance) =
                (position, title, Wording.Number, position == AxisPosition.Left ? 22 : 8);
            (MajorGridlineStyle, MajorGridlineColor, TicklineColor) = (LineStyle.Solid, OxyColor.Parse("#E3E6EA"), OxyColors.Gray);
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            double[] ticks = Steps.Select(Ticks).FirstOrDefault(each => each.Length <= MostLabels) ?? Ticks([1]);
            int every = Math.Max(1, (ticks.Length + MostLabels - 1) / MostLabels);
            majorLabelValues = majorTickValues = [.. ticks.Where((_, i) => i % every == 0)];
            minorTickValues = [];
        }

        private double[] Ticks(double[] steps)
        {
            int first = (int)Math.Floor(Math.Log10(Minimum)), last = (int)Math.Floor(Math.Log10(Maximum));
            return [.. Enumerable.Range(first, last - first + 1).SelectMany(decade => steps.Select(step => step * Math.Pow(10, decade)))
                .Where(tick => tick >= Minimum && tick <= Maximum)];
        }
    }
}
