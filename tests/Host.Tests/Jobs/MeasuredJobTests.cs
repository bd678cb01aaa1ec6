using HxPlugins.Hosting.Jobs.Calculations;

namespace HxPlugins.Host.Tests.Jobs;

/// <summary><c>measured</c> in a case. The references are the points themselves, since two must be met exactly.</summary>
public sealed class MeasuredJobTests : IDisposable
{
    private const string Fin = $$""" "model": "osf", "parameters": {{Loaded.Fin}} """;
    private const string Points = """{ "re": [500, 4000], "f": [0.08, 0.04], "j": [0.02, 0.008] }""";
    private const string Gaps = """
        "model": "osf", "re": 500, "pr": 8,
        "parameters": { "finSpacing": ["1.5 mm", "2 mm"], "finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" }
        """;

    private readonly Workspace workspace = new();

    public MeasuredJobTests()
    {
        workspace.Write("rig.csv", "Reynolds;Darcy;Nu;Pr\n500;0,32;20;8\n4000;0,16;64;8\n");
        workspace.Write("two.csv", "surface,re,f,j\nA,500,0.1,0.03\nA,4000,0.05,0.01\nB,500,0.08,0.02\nB,4000,0.04,0.008\n");
        workspace.Write("no-pr.csv", "re,nu\n500,20\n");
    }

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(Points)]
    [InlineData("""{ "re": [500, 4000, 900], "darcy": [0.32, 0.16, null], "nu": [20, 64, null], "pr": 8 }""")]
    [InlineData("""[{ "re": 500, "f": 0.08, "j": 0.02 }, { "re": 4000, "f": 0.04 }, { "re": 4000, "j": 0.008 }]""")]
    [InlineData("\"rig.csv\"")]
    [InlineData("""{ "table": "two.csv", "surface": "b" }""")]
    public void Two_points_are_met_however_they_are_written(string measured)
    {
        List<CsvRow> rows = workspace.RunCase($$""" {{Fin}}, "re": [500, 4000], "pr": 8, "measured": {{measured}} """);
        Assert.All(rows, row => Assert.Equal("ok", row["status"]));
        Assert.All(
            rows.Zip([(F: 0.08, J: 0.02, Nu: 20), (F: 0.04, J: 0.008, Nu: 64)]),
            each =>
            {
                Approx.Equal(each.Second.F, each.First.Number("f"), 1e-12);
                Approx.Equal(each.Second.J, each.First.Number("j"), 1e-12);
                Approx.Equal(each.Second.Nu, each.First.Number("nu"), 1e-12);
            });
    }

    [Theory]
    [InlineData("\"two.csv\"", """Choose one, like { "table": "two.csv", "surface": "A" }""")]
    [InlineData("\"no-pr.csv\"", "line 2: Nu needs its Prandtl number. Add a column pr.")]
    [InlineData("""{ "re": 500, "nu": 20 }""", "Nu needs its Prandtl number")]
    [InlineData("""{ "re": [500, 900], "f": 0.1 }""", "measured.f: give one value for each re")]
    [InlineData("""{ "re": [500, 900], "f": [0.1, -1] }""", "measured.f[1]")]
    [InlineData("""{ "re": 500, "f": 0.1, "darcy": 0.4 }""", "both f and darcy")]
    [InlineData("""{ "re": 500 }""", "no point has a value")]
    [InlineData("""{ "table": 3 }""", "expected the path")]
    [InlineData("7", "expected the path")]
    public void A_table_that_cannot_be_used_is_refused(string measured, string words)
    {
        string keys = $$""" {{Fin}}, "re": 500, "pr": 8, "measured": {{measured}} """;
        Assert.Contains(words, Assert.Throws<InputException>(() => workspace.RunCase(keys)).Message);
    }

    [Fact]
    public void A_sweep_of_the_geometry_must_say_which_was_measured_and_then_carries_its_scale()
    {
        string refusal = Assert.Throws<InputException>(() => workspace.RunCase($$""" {{Gaps}}, "measured": {{Points}} """)).Message;
        Assert.Contains("""add "parameters": { "finSpacing": ... }""", refusal);

        List<CsvRow> plain = workspace.RunCase(Gaps);
        List<CsvRow> rows =
            workspace.RunCase($$""" {{Gaps}}, "measured": { "table": "rig.csv", "parameters": { "finSpacing": "2 mm" } } """);
        Approx.Equal(0.08, rows[1].Number("f"), 1e-12);
        Approx.Equal(0.08 * plain[0].Number("f") / plain[1].Number("f"), rows[0].Number("f"), 1e-12);
    }

    [Fact]
    public void Compare_scales_the_baseline_and_the_others()
    {
        string job = workspace.Write("job.json", $$"""
            { "cases": [{ {{Fin}}, "re": 500, "pr": 8, "measured": {{Points}} },
                        { {{Fin}}, "re": 500, "pr": 8, "measured": { "re": 500, "j": 0.025 } }] }
            """);
        JobResults results = Loaded.Host.Compare(JobInput.FromFile(job), null, TestContext.Current.CancellationToken);
        Approx.Equal(0.025 / 0.02, results.Rows()[1].Number("gainEqualFlow"), 1e-12);
    }

    [Fact]
    public void The_doors_of_other_languages_take_it()
    {
        const string Surface = $$"""{ {{Fin}}, "measured": {{Points}} }""";
        Approx.Equal(0.04, Loaded.Host.BindJson(Surface).Evaluate(4000, 8).F, 1e-12);
        double[] found = [0];
        new Calculation("surface", Surface, ["re", "pr"], ["j"], Loaded.Host.Catalog).Compute(1, [4000, 8], found, [], []);
        Approx.Equal(0.008, found[0], 1e-12);
    }
}
