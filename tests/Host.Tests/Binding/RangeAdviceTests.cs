using System.Text.RegularExpressions;
using HxPlugins.Host.Tests.Formulas;
using HxPlugins.Hosting.Binding;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Binding;

/// <summary>What a flag for a range says. The reference for its advice is what happens when the advice is followed.</summary>
public sealed partial class RangeAdviceTests(ITestOutputHelper output) : IDisposable
{
    private const string Narrow = $$""" "model": "osf/manglik-bergles", "parameters": {{Loaded.Fin}}, "pr": 0.7 """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(12345.678, 1e4, Dimension.None, "12300")]
    [InlineData(10000.4, 1e4, Dimension.None, "10000.4")]
    [InlineData(119.96, 120, Dimension.None, "119.96")]
    [InlineData(0, 1, Dimension.None, "0")]
    [InlineData(-2.3456e-7, 0, Dimension.Length, "-2.35e-7 m")]
    [InlineData(Math.PI / 3, 0.9, Dimension.Angle, "60 deg")]
    public void A_value_has_three_digits_or_as_many_as_tell_it_from_the_limit(double value, double limit, Dimension of, string shown) =>
        Assert.Equal($"x is off (it is {shown})", RangeText.Of("x is off", value, limit, of));

    [Fact]
    public void Every_model_that_is_named_covers_the_point_with_the_same_parameters()
    {
        var random = new Random(24);
        SortedSet<string> pairs = [];
        foreach (ModelDescription model in Loaded.Host.Models.Where(each => !Regex.IsMatch(each.Id, "^(cell|empirical)/")))
        {
            BoundSurface surface = Bind(model.Id);
            for (int trial = 0; trial < 60; trial++)
            {
                (double re, double pr) = (Math.Pow(10, 6 * random.NextDouble()), random.GetItems([0.7, 1.5, 5, 100], 1)[0]);
                SurfaceResult result = surface.Evaluate(re, pr);
                if (result.Issues.LastOrDefault(issue => issue.Code == IssueCode.ModelRange) is not { } issue)
                {
                    continue;
                }

                Assert.Equal(string.Join("; ", result.Issues), result.Message);
                Assert.Matches(@" is (below|above) .* \(it is .*\)\. (Use|Stay inside) ", issue.Message);
                if (Named(issue.Message) is { } other)
                {
                    Assert.Equal(Status.Ok, Bind(other).Evaluate(re, pr).Status);
                    pairs.Add($"{model.Id} > {other}");
                }
            }

            BoundSurface Bind(string id) => Loaded.Host.BindJson($$"""{ "model": "{{id}}", "parameters": {{model.Example}} }""");
        }

        output.WriteLine(string.Join('\n', pairs));
        Assert.All(
            ["duct/muzychka > duct/solved", "louver/kim-bullard > louver/chang", "pche/kar-developed > pche/straight"],
            pair => Assert.Contains(pair, pairs));
    }

    [Theory]
    [InlineData("pche/ngo-s-fin", 200, "")]
    [InlineData("pche/ngo-zigzag", 200, "")]
    [InlineData("pche/kar-sinusoidal", 5000, """, "amplitudeRatio": 0.4 """)]
    public void A_model_of_another_shape_is_not_named(string id, double re, string more) => Assert.Contains(
        "Stay inside",
        Loaded.Host.BindJson($$"""{ "model": "{{id}}", "parameters": { "width": 0.002, "depth": 0.001 {{more}} } }""")
            .Evaluate(re, 0.76).Message);

    [Fact]
    public void The_surest_model_of_the_family_is_named_even_across_a_gap()
    {
        using HxHost host = Formula.Load(
            Law("tube/slow", "[1, 2000]", 5), Law("tube/rough", "[1e4, 1e6]", 30), Law("tube/fast", "[1e4, 1e5]", 10),
            Law("other/wide", "[1, 1e7]", 1));
        BoundSurface slow = host.Bind("tube/slow");
        Assert.Equal(
            [null, "tube/fast", "tube/rough", null], ((double[])[5e3, 5e4, 5e5, 5e6]).Select(re => Named(slow.Evaluate(re, 1).Message)));

        static string Law(string id, string range, int percent) => $$"""
            { "id": "{{id}}", "ranges": { "re": {{range}} }, "error": { "f": "{{percent}} %", "j": "5 %" }, "fanning": 0.01, "j": 0.003 }
            """;
    }

    [Fact]
    public void A_flag_loads_no_other_family_and_can_be_read_after_the_host_is_gone()
    {
        using var host = HxHost.Create(new HxHostOptions { Unloadable = true }, TestContext.Current.CancellationToken);
        BoundSurface surface = host.BindJson($$"""{ "model": "osf/wieting", "parameters": {{Loaded.Fin}} }""");
        SurfaceResult unread = surface.Evaluate(20, 0.7);
        Assert.Equal("osf/muzychka", Named(host.BindJson($$"""{ "model": "osf/kays", "parameters": {{Loaded.Fin}} }""")
            .Evaluate(20, 0.7).Message));
        host.Dispose();

        // A plugin that was never loaded can no longer be.
        Assert.Throws<ObjectDisposedException>(() => host.Catalog.Model("rib/webb"));
        Assert.Contains("(it is 20)", unread.Message);
    }

    [Fact]
    public void Many_flagged_points_share_a_few_messages()
    {
        BoundSurface surface = Loaded.Host.BindJson($$"""{ "model": "osf/manglik-bergles", "parameters": {{Loaded.Fin}} }""");
        double[] re = [.. Enumerable.Range(0, 100_000).Select(i => 2e4 + (0.1 * i))], pr = [.. re.Select(_ => 100)];
        string?[] messages = new string?[re.Length];
        surface.Evaluate(re, pr, new double[re.Length], new double[re.Length], new Status[re.Length], messages);
        Assert.Contains("(it is 25000)", messages[50_000]);

        // There are 101 values of three digits. Two texts may now and then displace each other.
        Assert.InRange(messages.Distinct(ReferenceEqualityComparer.Instance).Count(), 101, re.Length / 10);
    }

    [Theory]
    [InlineData(ResultFormat.Table, @"\[1\] re is below the range 120 to 10000 \(it is 10 to 100\)\. Use")]
    [InlineData(ResultFormat.Html, @"10 rows, extrapolated: re is below the range 120 to 10000 \(it is 10 to 100\)\. Use")]
    public void People_read_one_flag_for_all_its_values(ResultFormat format, string expected) => Assert.Matches(
        expected,
        workspace.RunText(
            $$"""{ "cases": [{ {{Narrow}}, "re": { "from": 10, "to": 100, "count": 10, "scale": "linear" } }] }""",
            new JobOptions { Format = format, TerminalWidth = 80 }));

    [Fact]
    public void A_vast_sweep_of_geometry_looks_for_no_other_model()
    {
        Assert.Equal(["osf/muzychka", null], ((int[])[1000, 1001]).Select(count => Named(workspace.RunCase($$"""
            "model": "osf/manglik-bergles", "re": 50, "pr": 0.7, "parameters": { "finSpacing": "1.5 mm", "finHeight": "6.2 mm",
              "finThickness": "0.1 mm", "stripLength": { "from": "3 mm", "to": "4 mm", "count": {{count}} } }
            """)[^1]["message"])));
    }

    [Fact]
    public void Compare_names_a_model_that_covers_both_of_its_points()
    {
        List<CsvRow> rows = Compare("osf/manglik-bergles");
        Assert.StartsWith("at equal power: re is below", rows[1]["message"]);
        Assert.Equal("ok", Compare(Named(rows[1]["message"])!)[1]["status"]);

        List<CsvRow> Compare(string id) => Loaded.Host.Compare(
            JobInput.FromFile(workspace.Write("job.json", $$"""
                { "cases": [{ "model": "duct/solved", "parameters": { "shape": "circle", "diameter": "2.4 mm" }, "re": 130, "pr": 0.7 },
                            { "model": "{{id}}", "parameters": {{Loaded.Fin}}, "re": 130, "pr": 0.7 }] }
                """)),
            null,
            TestContext.Current.CancellationToken).Rows();
    }

    [Fact]
    public void A_rating_gives_its_worst_value_once_and_names_a_model_that_holds_all_along()
    {
        var random = new Random(24);
        int followed = 0;
        for (int trial = 0; trial < 30; trial++)
        {
            double flow = Math.Pow(10, -5 + (2.5 * random.NextDouble()));
            RatingResult result = Rate("osf/manglik-bergles");
            Issue[] issues = [.. result.Issues.Where(issue => issue.Code == IssueCode.ModelRange)];
            if (issues.Length > 0)
            {
                Issue issue = Assert.Single(issues);
                string shown = Regex.Match(issue.Message, @"^re .*it is (\S+)\)").Groups[1].Value;
                Approx.Equal(issue.Value!.Value, double.Parse(shown, System.Globalization.CultureInfo.InvariantCulture), 5e-3);
                if (Named(issue.Message) is { } other)
                {
                    Assert.DoesNotContain(Rate(other).Issues, each => each.Code == IssueCode.ModelRange);
                    followed++;
                }
            }

            RatingResult Rate(string id) => new Exchanger(
                Arrangement.Counterflow,
                Strips(id, 1.5e-3, 6.2e-3, 1e-4, 3.2e-3) with { FinConductivity = 170, FlowArea = 2e-3, Length = 0.02 },
                Jacket).Rate(Flow(Air, flow, 600), Flow(Water, 1, 300));
        }

        Assert.InRange(followed, 10, 30);
    }

    [Fact]
    public void A_film_gives_the_values_of_the_model_and_of_the_fluid()
    {
        string? message = Loaded.Host.BindJson($$"""{ "model": "osf/manglik-bergles", "parameters": {{Loaded.Fin}} }""")
            .Film(Water, 300, 1e5, 10, 260).Message;
        Assert.Matches(@"^re is below .*it is 2\d\.\d\)\. Use osf/muzychka.*at the wall, .*273\.15 K \(it is 260 K\)", message);
    }

    private static string? Named(string? message) => Recommendation().Match(message!) is { Success: true } it ? it.Groups[1].Value : null;

    [GeneratedRegex(@"Use (\S+), which covers")]
    private static partial Regex Recommendation();
}
