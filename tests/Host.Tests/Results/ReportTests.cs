using System.Xml.Linq;
using HxPlugins.Hosting.Results.Html;
using static System.FormattableString;
using static HxPlugins.Host.Tests.Results.Svg;

namespace HxPlugins.Host.Tests.Results;

/// <summary>What the HTML reports draw, read back from their SVG.</summary>
public sealed class ReportTests
{
    private static readonly JobOptions Html = new() { Format = ResultFormat.Html };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(true, false, 100.0, 5000, 10_000)]
    [InlineData(true, false, 1.0, 3, 10)]
    [InlineData(false, false, 200.0, 1100, 2000)]
    [InlineData(false, false, 0.4, 0.5, 0.6)]
    [InlineData(false, false, 0.0, 1, 1e6)]
    [InlineData(false, false, -1.0, 1, 1e6)]
    [InlineData(true, true, 0.02, 0.04, 0.06)]
    [InlineData(false, true, 3.66, 3.66, 3.66)]
    public void An_axis_is_logarithmic_only_where_that_helps(bool isLog, bool isAgainstLog, double least, double middle, double most)
    {
        double[] values = [least, middle, most];
        AxisRange scale = AxisRange.For(values, [], isAgainstLog);
        Assert.Equal(isLog, scale.IsLog);
        Assert.All(values, value => Assert.InRange(scale.ShareOf(value), 0, 1));
    }

    [Fact]
    public void The_pressure_gradient_is_one_rising_line_through_reversed_and_zero_flow()
    {
        XElement chart = ChartOf(Loaded.Host.Run(Example("dimensional.json")).Text(Html), "dpdx [kPa/m] against velocity [m/s]");
        List<(double X, double Y)[]> pieces = [.. Lines(chart, Blue).Select(Points)];
        Assert.All(pieces.Zip(pieces.Skip(1)), pair => Assert.Equal(pair.First[^1], pair.Second[0]));

        // In SVG, y runs downwards.
        (double X, double Y)[] points = [.. pieces.SelectMany(piece => piece).Distinct()];
        Assert.Equal(7, points.Length);
        Assert.Equal(points.OrderByDescending(point => point.Y), points);
    }

    [Fact]
    public void A_validation_starts_with_its_summary_and_shows_both_of_two_equal_curves()
    {
        // The calibrated model differs from James's only in its heat transfer.
        var options = new ValidateOptions { Models = ["rib/james", "rib/calibrated"], Surfaces = ["W0110"] };
        string html = Loaded.Host.Validate(Example("data/ribbed-tubes.csv"), options, Token).Text(Html);
        Assert.Contains("<td>(all)</td>", html[..html.IndexOf("<svg", StringComparison.Ordinal)]);

        XElement friction = ChartOf(html, "Fanning f against Re"), heat = ChartOf(html, "Colburn j at Pr 0.71 against Re");
        Assert.True(Width(Lines(friction, Blue).Single()) >= Width(Lines(friction, Red).Single()) + 3);
        Assert.Equal(Width(Lines(heat, Blue).Single()), Width(Lines(heat, Red).Single()));
    }

    [Fact]
    public void Error_bars_are_as_long_as_the_uncertainties()
    {
        JobResults results = Loaded.Host.Reduce(Example("wilson-rig.json"), Token);
        List<CsvRow> rows = results.Rows();
        (double X, double Y)[][] bars =
            [.. Lines(ChartOf(results.Text(Html), "Colburn j against Re"), Blue).Select(Points).Where(bar => bar[0].X == bar[1].X)];
        double pixels = (Middle(bars[^1]) - Middle(bars[0])) / (rows[0].Number("j") - rows[^1].Number("j"));
        Assert.Equal(rows.Count, bars.Length);
        Assert.All(
            rows.Zip(bars),
            pair => Approx.Equal(2 * pair.First.Number("jUncertainty"), (pair.Second[0].Y - pair.Second[1].Y) / pixels, 1e-3));

        static double Middle((double X, double Y)[] bar) => (bar[0].Y + bar[1].Y) / 2;
    }

    [Fact]
    public void The_wilson_plot_has_each_run_at_its_resistance_and_shows_one_that_was_misread()
    {
        using var workspace = new Workspace();
        string[] lines = File.ReadAllLines(Repository.PathOf("examples/wilson-runs.csv"));
        string job = workspace.Write("rig.json", File.ReadAllText(Repository.PathOf("examples/wilson-rig.json")));
        Assert.All(Misses(lines), miss => Assert.InRange(miss, -1, 1));

        // Oil that leaves the fourth run 1 K too warm has given less heat, so it has met a higher resistance.
        string[] cells = lines[5].Split(',');
        cells[3] = Invariant($"{Number(cells[3]) + 1}");
        lines[5] = string.Join(',', cells);
        double[] misses = Misses(lines);
        Assert.Equal(misses.Min(), misses[^4]);
        Assert.True(misses[^4] < -5);

        // How many pixels each point lies below the line, from left to right.
        double[] Misses(string[] readings)
        {
            workspace.Write("wilson-runs.csv", string.Join('\n', readings));
            XElement chart = ChartOf(Loaded.Host.Reduce(JobInput.FromFile(job), Token).Text(Html), "1 / UA [K/W] against");
            (double X, double Y)[] line = Points(Lines(chart, Blue).Single());
            double slope = (line[1].Y - line[0].Y) / (line[1].X - line[0].X);
            double[] below =
            [
                .. chart.Descendants().Where(element => element.Name.LocalName == "ellipse")
                    .Select(point => (double)point.Attribute("cy")! - line[0].Y - (slope * ((double)point.Attribute("cx")! - line[0].X))),
            ];
            Assert.Equal(8, below.Length);
            return below;
        }
    }

    [Fact]
    public void A_colour_map_has_y_upwards_solids_in_grey_and_a_path_for_each_band()
    {
        var map = XElement.Parse(new ColourMap("T", new[,] { { 0, double.NaN }, { 0.1, 16 } }).Draw(0));
        XElement field = map.Element("g")!;
        Assert.Contains("scale(155 -155)", field.Attribute("transform")!.Value);
        Assert.Equal(["M0 1H1v1H0z", "M0 0H2v1H0z", "M1 1H2v1H1z"], field.Elements().Attributes("d").Select(path => path.Value));
        Assert.Equal("#C9CDD3", field.Elements().First().Attribute("fill")!.Value);
    }

    private static JobInput Example(string name) => JobInput.FromFile(Repository.PathOf($"examples/{name}"));
}
