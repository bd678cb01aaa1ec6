using System.Text.RegularExpressions;
using System.Xml.Linq;
using static HxPlugins.Host.Tests.Results.Svg;

namespace HxPlugins.Host.Tests.Results;

/// <summary>What people are shown of a rating.</summary>
public sealed class RateReportTests
{
    private const string Fluid = """ "fluid": { "density": 1000, "specificHeat": 1000, "viscosity": 0.001, "conductivity": 1 } """;

    [Fact]
    public void A_few_ratings_are_data_sheets_and_then_a_table()
    {
        var terminal = new JobOptions { Format = ResultFormat.Table, TerminalWidth = 80 };
        string text = Rate(Exchanger("counterflow", "\"ua\": [1000, 3000]"), terminal);

        // A balanced core has an effectiveness of NTU / (1 + NTU).
        Assert.StartsWith("exchanger 1, ua 1 kW/K\nHeat exchanger. Duty 50 kW. Nothing is flagged.\n", text);
        Assert.Matches(@"\nOutlet temperature +325 K +375 K\n", text);
        Assert.Matches(@"\nMass flow +1 kg/s +1 kg/s\n", text);
        Assert.Matches(@"\nhotOut +K +350 +325\n", text);
        Assert.Contains("No value: hotPressureDrop", text);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", \"segments\": 1")]
    public void The_streams_of_a_parallel_core_approach_each_other_exponentially(string segments)
    {
        XElement chart = ChartOf(Rate(Exchanger("parallel", "\"ua\": 1000" + segments)), "temperature [K] against share of the area");
        (double X, double Y)[] hot = Points(Lines(chart, Red).Single()), cold = Points(Lines(chart, Blue).Single());
        double width = hot[^1].X - hot[0].X, inlets = cold[0].Y - hot[0].Y;
        Assert.True(hot.Length > 20);
        Assert.All(
            hot, point => Assert.Equal(0.5 * (1 - Math.Exp(-2 * (point.X - hot[0].X) / width)), (point.Y - hot[0].Y) / inlets, 0.002));
    }

    [Theory]
    [InlineData("", "", 0, 0)]
    [InlineData(", \"passes\": 3", "", 120, 0)]
    [InlineData("", ", \"passes\": 2", 0, 120)]
    public void A_face_has_each_stream_enter_where_it_should(string hot, string cold, int hotFromRow, int coldFromColumn)
    {
        // The hot stream enters at the left, in the pass that the cold meets last; the cold from below, likewise.
        string html = Rate(Exchanger("crossflow", "\"ua\": 2000", hot, cold));
        (int X, int Y)[] hottest = Runs(ChartOf(html, "hot stream"), ^1), coldest = Runs(ChartOf(html, "cold stream"), 0);
        Assert.Equal((0, hotFromRow), (hottest.Max(run => run.X), hottest.Min(run => run.Y)));
        Assert.Equal((coldFromColumn, 0), (coldest.Min(run => run.X), coldest.Min(run => run.Y)));

        static (int X, int Y)[] Runs(XElement map, Index band) =>
        [
            .. map.Element("g")!.Elements().ElementAt(band).Attribute("d")!.Value.Split('M', StringSplitOptions.RemoveEmptyEntries)
                .Select(run => run.Split(' ', 'H')).Select(parts => ((int)Number(parts[0]), (int)Number(parts[1]))),
        ];
    }

    [Theory]
    [InlineData("50000")]
    [InlineData("[50000, 10000]")]
    public void Cores_that_have_one_duty_are_ranked_by_volume(string duty)
    {
        // In laminar flow h goes as 1 / d, so tubes of any bore need one length, and their volume goes as the square of the bore.
        string html = Rate(string.Join(',', Tubes("middle", 3), Tubes("wide", 4), Tubes("narrow", 2)));
        Assert.Contains("The smallest is narrow, with", html);
        Assert.Contains("Temperatures: narrow", html);
        Assert.Equal(
            ["narrow", "middle", "wide"],
            Regex.Matches(html, "<span>(\\w+)</span><div><i").Select(bar => bar.Groups[1].Value));

        string Tubes(string name, int bore)
        {
            string side = $$""", "model": "duct", "parameters": { "shape": "circle", "diameter": "{{bore}} mm" }, "channels": 1000""";
            return Exchanger("counterflow", $"\"name\": \"{name}\", \"duty\": {duty}, \"outputs\": \"volume\"", side, side);
        }
    }

    private static string Exchanger(string arrangement, string keys, string hot = "", string cold = "") => $$"""
        { "arrangement": "{{arrangement}}", {{keys}},
          "hot": { {{Fluid}}, "massFlow": 1, "inletTemperature": "400 K" {{hot}} },
          "cold": { {{Fluid}}, "massFlow": 1, "inletTemperature": "300 K" {{cold}} } }
        """;

    private static string Rate(string exchangers, JobOptions? options = null) => Loaded.Host
        .Rate(JobInput.FromText($$"""{ "exchangers": [{{exchangers}}] }"""))
        .Text(options ?? new JobOptions { Format = ResultFormat.Html });
}
