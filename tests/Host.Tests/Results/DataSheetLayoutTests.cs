using System.Text;
using System.Text.RegularExpressions;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Host.Tests.Results;

public sealed class DataSheetLayoutTests
{
    private const string SteamHeater = """
        { "exchangers": [{ "construction": "coil",
          "parameters": { "inside": "hot", "rows": 1, "tubesPerRow": 24, "tubeLength": "1.2 m", "tubeDiameter": "12.7 mm",
            "tubeWall": "0.6 mm", "transversePitch": "31.75 mm", "finDensity": "10 /in", "finThickness": "0.15 mm" },
          "hot": { "fluid": "steam", "saturated": true, "pressure": "3 bar", "h": "10000 W/m2K" },
          "cold": { "fluid": "air", "faceVelocity": "3 m/s", "inletTemperature": "0 degC" } }] }
        """;

    public static TheoryData<string> Constructions => [.. Loaded.Host.Constructions.Select(kind => kind.Id)];

    [Theory]
    [MemberData(nameof(Constructions))]
    public void The_sheet_of_a_construction_fits_a_terminal_and_is_in_words(string id)
    {
        string text = Example(id).Text(new JobOptions { Format = ResultFormat.Table, TerminalWidth = 80 });
        Assert.Matches(@"(?s)STREAMS +Hot +Cold\n.*PERFORMANCE\nDuty .*HARDWARE\n.*HxPlugins \d+\.\d+\.\d+\sfrom\smy\.json\.\n$", text);
        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.DoesNotMatch(@"(?m)^[A-Za-z]*[a-z][A-Z]\w* {2}", text);
        Assert.DoesNotMatch(@"\b[a-z]{2,}[A-Z][a-z]|fittings +0 ", text);
    }

    [Theory]
    [MemberData(nameof(Constructions))]
    public void A_report_opens_with_the_sheet_and_its_sketch_has_no_name_from_the_code(string id)
    {
        string html = Example(id).Text(new JobOptions { Format = ResultFormat.Html });
        Assert.Contains("<body>\n<article>", html);
        string sketch = Encoding.UTF8.GetString(Convert.FromBase64String(Regex.Match(html, "base64,([^\"]+)").Groups[1].Value));
        Assert.Matches(@">[\d.]+ mm</text>", sketch);
        Assert.DoesNotMatch("[a-z][A-Z][^<>]*</text>", sketch);
    }

    /// <summary>Steam at 3 bar condenses at 133.5 degC, by the IAPWS tables.</summary>
    [Theory]
    [InlineData(@"Change of phase +condensing\n")]
    [InlineData(@"Inlet temperature +133.5 degC +0 degC\n")]
    [InlineData(@"Area for U, cold side +[\d.]+ m2\n")]
    [InlineData(@"HARDWARE\nThe stream in the tubes +hot\n")]
    [InlineData(@"NOT INCLUDED\n- The loss in the connections is not included.\n\nBasis\. .*\scoil/wang:")]
    public void A_sheet_speaks_to_a_customer(string pattern) => Assert.Matches(pattern, Sheet(SteamHeater));

    [Fact]
    public void The_fittings_stand_under_the_drop_that_they_are_part_of() => Assert.Matches(
        @"Pressure drop, cold .*\nOf that, in fittings +\d", Sheet(File.ReadAllText(Repository.PathOf("examples/cooling-coil.json"))));

    [Fact]
    public void A_target_stands_with_what_was_reached_and_a_flag_is_given_once()
    {
        string sheet = Sheet("""
            { "exchangers": [{ "arrangement": "counterflow", "pinch": "9 K",
              "hot": { "fluid": "water", "massFlow": 1, "inletTemperature": "120 degC" },
              "cold": { "fluid": "water", "massFlow": 2, "inletTemperature": "10 degC" } }] }
            """);
        Assert.Matches(@"\nPinch +9 K\nPinch asked for +9 K\n\nHARDWARE", sheet);
        Assert.Single(Regex.Matches(sheet, "hot: water boils"));
    }

    [Theory]
    [InlineData("\"0 degC\"", "[\"0 degC\", \"5 degC\"]", false)]
    [InlineData("\"rows\": 1", "\"rows\": [1, 2]", true)]
    public void A_sweep_leads_with_the_duty_and_draws_only_what_varies(string given, string swept, bool massVaries)
    {
        string html =
            Loaded.Host.Rate(JobInput.FromText(SteamHeater.Replace(given, swept))).Text(new JobOptions { Format = ResultFormat.Html });
        Assert.StartsWith("duty [kW] against", Regex.Match(html, "aria-label=\"([^\"]*)").Groups[1].Value);
        Assert.Equal((massVaries, false), (html.Contains("mass [kg]"), html.Contains("The smallest")));
    }

    [Theory]
    [InlineData(44.2073, 41.03, 47.36, "44 kW (41 to 47)")]
    [InlineData(44.2073, 43.93, 44.51, "44.2 kW (43.9 to 44.5)")]
    [InlineData(21_235.8, 9_100, 49_300, "21,000 kW (9000 to 49,000)")]
    [InlineData(44.2073, 44.2073, 44.2073, "44.21 kW")]
    public void A_band_decides_the_digits(double value, double low, double high, string expected) =>
        Assert.Equal(expected, SheetText.Of(value, new Unit("kW"), (low, high)));

    [Fact]
    public void The_report_of_a_fit_states_its_equation_and_draws_it_through_the_data()
    {
        // The laminar tube has f = 16 / Re.
        JobInput data = JobInput.FromText("Re,f\n100,0.16\n200,0.08\n800,0.02");
        string html = Loaded.Host.Fit(data, new FitOptions { PowerLaw = true }, TestContext.Current.CancellationToken)
            .Text(new JobOptions { Format = ResultFormat.Html });
        Assert.Contains("<p>f = 16 Re^-1.</p>", html);
        Assert.Equal(3, Svg.Points(Svg.Lines(Svg.ChartOf(html, "f = 16 Re^-1 against Re"), Svg.Blue).Single()).Length);
    }

    private static string Sheet(string job) =>
        Loaded.Host.Rate(JobInput.FromText(job)).Text(new JobOptions { Format = ResultFormat.Table, TerminalWidth = 80 });

    private static JobResults Example(string id)
    {
        string keys = Loaded.Host.Constructions.Single(kind => kind.Id == id).Example.Trim()[1..];
        return Loaded.Host.Rate(JobInput.FromText($$"""{ "exchangers": [{ "construction": "{{id}}", {{keys}}] }""", name: "my.json"));
    }
}
