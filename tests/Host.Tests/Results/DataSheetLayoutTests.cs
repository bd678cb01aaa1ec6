using System.Text;
using System.Text.RegularExpressions;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Host.Tests.Results;

public sealed class DataSheetLayoutTests
{
    public static TheoryData<string> Constructions => [.. Loaded.Host.Constructions.Select(kind => kind.Id)];

    [Theory]
    [MemberData(nameof(Constructions))]
    public void The_sheet_of_a_construction_fits_a_terminal_and_is_in_words(string id)
    {
        string text = Example(id).Text(new JobOptions { Format = ResultFormat.Table, TerminalWidth = 80 });
        Assert.Matches(@"(?s)STREAMS +Hot +Cold\n.*PERFORMANCE\nDuty .*HARDWARE\n.*HxPlugins \d+\.\d+\.\d+\sfrom\smy\.json\.\n$", text);
        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.DoesNotMatch(@"(?m)^[A-Za-z]*[a-z][A-Z]\w* {2}", text);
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

    private static JobResults Example(string id)
    {
        string keys = Loaded.Host.Constructions.Single(kind => kind.Id == id).Example.Trim()[1..];
        return Loaded.Host.Rate(JobInput.FromText($$"""{ "exchangers": [{ "construction": "{{id}}", {{keys}}] }""", name: "my.json"));
    }
}
