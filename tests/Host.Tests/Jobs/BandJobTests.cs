using HxPlugins.Host.Tests.Formulas;
using HxPlugins.Hosting.Jobs.Calculations;
using HxPlugins.Hosting.Jobs.Manual;

namespace HxPlugins.Host.Tests.Jobs;

/// <summary>
/// The bands of cases. The surfaces are power laws with stated errors e, whose band is the value times (1 + e)^1.645 or over it.
/// </summary>
public sealed class BandJobTests : IDisposable
{
    private const string Sure = """ "model": "one/sure", "re": [100, 400, 1e4], "pr": 8 """;
    private const string Flowing = """ "model": "one/sure", "fluid": "water", "temperature": "300 K", "velocity": [-0.1, 0, 0.1] """;

    private static readonly double OfF = Math.Pow(1.1, 1.6448536), OfJ = Math.Pow(1.2, 1.6448536);

    private readonly Workspace workspace = new();
    private readonly HxHost host = Formula.Load(
        Law("one/sure", """ "error": { "f": "10 %", "j": "20 %" }, """),
        Law("two/sure", """ "error": { "f": "30 %", "j": "5 %" }, """),
        Law("three/unknown", ""));

    public void Dispose()
    {
        host.Dispose();
        workspace.Dispose();
    }

    [Fact]
    public void Csv_has_only_the_ends_that_are_asked_for()
    {
        Assert.StartsWith("case,model,re,pr,f,j,nu,dh,status,message\n", Run(Sure).Text(new JobOptions()));
        CsvRow row = Run($$""" {{Sure}}, "outputs": ["fLow", "FHIGH", "jLow", "jHigh"] """).Rows()[1];
        Assert.False(row.Has("nuLow"));
        Approx.Equal(0.1 / OfF, row.Number("fLow"), 1e-7);
        Approx.Equal(0.1 * OfF, row.Number("fHigh"), 1e-7);
        Approx.Equal(0.025 / OfJ, row.Number("jLow"), 1e-7);
        Approx.Equal(0.025 * OfJ, row.Number("jHigh"), 1e-7);
    }

    [Fact]
    public void The_low_end_is_the_lower_in_reversed_flow_too()
    {
        List<CsvRow> rows = Run($$""" {{Flowing}}, "outputs": ["dpdxLow", "hHigh"] """).Rows();
        Approx.Equal(rows[0].Number("dpdx") * OfF, rows[0].Number("dpdxLow"), 1e-7);
        Approx.Equal(rows[2].Number("dpdx") / OfF, rows[2].Number("dpdxLow"), 1e-7);
        Assert.All(rows, row => Approx.Equal(row.Number("h") * OfJ, row.Number("hHigh"), 1e-7));
    }

    [Fact]
    public void Other_languages_ask_for_the_same_ends()
    {
        double[] found = new double[3];
        new Calculation("surface", """{ "model": "one/sure" }""", ["re", "pr"], ["fHigh", "f", "jLow"], host.Catalog)
            .Compute(1, [400, 8], found, [], []);
        Assert.All(found.Zip([0.1 * OfF, 0.1, 0.025 / OfJ]), pair => Approx.Equal(pair.Second, pair.First, 1e-7));
    }

    [Theory]
    [InlineData(null, @"0\.10 \(0\.09 to 0\.12\) +0\.025 \(0\.019 to 0\.034\) +20 \(15 to 27\)")]
    [InlineData(200, @"0\.10 \(0\.09 to 0\.12\) +0\.025 \(0\.019 to 0\.034\) +20 \(15 to 27\)")]
    [InlineData(70, @"(?s)-15 to  -26 to  -26 to\n +\+17 % +\+35 % +\+35 %\n.*\nok +400 +0\.10 +0\.025 +20\n")]
    public void People_see_the_band_without_asking(int? width, string expected)
    {
        string text = Run(Sure).Text(new JobOptions { Format = ResultFormat.Table, TerminalWidth = width });
        Assert.Matches(expected, text);
        Assert.Matches(@"extrapolated\s+row\s+is\s+only\s+a\s+lower\s+bound", text);
        Assert.DoesNotContain("fLow", text);
    }

    [Fact]
    public void A_report_shades_the_band_in_the_units_of_its_chart()
    {
        string page = Run(Flowing).Text(new JobOptions { Format = ResultFormat.Html, Units = UnitSystem.US });
        CsvRow row = Run($$""" {{Flowing}}, "outputs": ["hLow", "hHigh"] """).Rows()[2];
        const double PerBtu = 5.678263;
        Assert.Contains(FormattableString.Invariant($"({Tens("hLow")} to {Tens("hHigh")})"), page);
        Assert.Contains("A shaded band", page);

        double Tens(string column) => 10 * Math.Round(row.Number(column) / PerBtu / 10);
    }

    [Fact]
    public void A_model_of_unknown_error_has_no_band_and_says_so()
    {
        JobResults results = Run(""" "model": "three/unknown", "re": 300, "pr": 8, "outputs": "fLow" """);
        Assert.False(results.Rows()[0].Has("fLow"));
        Assert.Contains(results.Notes, note => note.Contains("states no error for f and j", StringComparison.Ordinal));
        Assert.Matches(@"(?s)0\.11547 .*There is no band", results.Text(new JobOptions { Format = ResultFormat.Table }));
        Assert.DoesNotContain("A shaded band", results.Text(new JobOptions { Format = ResultFormat.Html }));
        Assert.Contains("none, since the error is not known", Describe(host, "three/unknown"));
    }

    [Fact]
    public void A_description_gives_the_band_and_whose_it_is()
    {
        Assert.Contains("its authors': f -15 to +17 %; j -26 to +35 %", Describe(host, "one/sure"));
        Assert.Contains("measured: f mostly", Describe(Loaded.Host, "duct/solved"));

        // This model's band is wider than its RMS error would make it.
        Assert.Contains("measured: f -28 to +40 %; j", Describe(Loaded.Host, "osf/muzychka"));
        Assert.Contains("assumed: f", Describe(Loaded.Host, "pche/ngo-s-fin"));
    }

    /// <summary>With f and j as Re^-0.5, equal power has G as f^-0.4, and so hA as j f^-0.2.</summary>
    [Fact]
    public void The_band_of_a_gain_has_the_errors_of_both_models()
    {
        string job = workspace.Write("job.json", """
            { "cases": [{ "model": ["one/sure", "two/sure"], "re": 400, "pr": 8, "outputs": "fLow" },
                        { "model": "one/sure", "re": 400, "pr": 8, "measured": { "re": 400, "j": 0.03 } }] }
            """);
        List<CsvRow> rows = host.Compare(JobInput.FromFile(job), null, TestContext.Current.CancellationToken).Rows();
        double ofJ = double.Hypot(Math.Log(1.2), Math.Log(1.05)), ofF = double.Hypot(Math.Log(1.1), Math.Log(1.3));
        Assert.Equal(1, rows[0].Number("gainEqualPowerLow"));
        Assert.False(rows[2].Has("gainEqualPowerLow"));
        Approx.Equal(0.1 / OfF, rows[0].Number("fLow"), 1e-7);
        Approx.Equal(Math.Exp(1.6448536 * ofJ), rows[1].Number("gainEqualFlowHigh"), 1e-7);
        Approx.Equal(Math.Exp(-1.6448536 * double.Hypot(ofJ, 0.2 * ofF)), rows[1].Number("gainEqualPowerLow"), 1e-6);
    }

    private static string Law(string id, string error) => $$"""
        { "id": "{{id}}", {{error}} "ranges": { "re": [10, 2000] },
          "hydraulicDiameter": "10 * mm", "fanning": "2 / sqrt(re)", "j": "0.5 / sqrt(re)" }
        """;

    private static string Describe(HxHost host, string id) => ModelSheet.For(host.Catalog.Model(id), host.Catalog);

    private JobResults Run(string keys) => host.Run(JobInput.FromFile(workspace.Write("job.json", $$"""{ "cases": [{ {{keys}} }] }""")));
}
