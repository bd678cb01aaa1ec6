namespace HxPlugins.Cli.Tests;

public sealed class FormulaCommandTests : IDisposable
{
    private const string StripFins = "tests/Fixtures/Formulas";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_starter_passes_its_checks_and_is_rated_in_three_commands()
    {
        workspace.Write("mine.surface.json", workspace.Hxp("describe", "--formula").Expect(0).Output);
        workspace.Write("core.json", workspace.Hxp("describe", "mine", "--core", "--plugin-dir", "mine.surface.json").Expect(0).Output);
        CsvRow row = Assert.Single(workspace.Hxp("rate", "core.json", "--plugin-dir", "mine.surface.json").Expect(0).Rows);

        Assert.Equal("ok", row["status"]);
        Assert.InRange(row.Number("hotRe"), 1e4, 1e5);
        Assert.All(workspace.Hxp("check-plugin", ".", "--format", "csv").Expect(0).Rows, each => Assert.Equal("pass", each["verdict"]));
        Assert.Contains("mine/tube", workspace.Hxp("schema", "--plugin-dir", ".").Expect(0).Output);
    }

    [Fact]
    public void The_parser_runs_only_where_there_is_a_formula()
    {
        Assert.DoesNotContain("Pidgin", CompiledMethods("plain.txt"));
        Assert.Contains("Pidgin", CompiledMethods("formula.txt", "--plugin-dir", Repository.PathOf(StripFins)));

        string CompiledMethods(string log, params string[] options)
        {
            workspace.Environment["DOTNET_JitDisasmSummary"] = "1";
            workspace.Environment["DOTNET_JitStdOutFile"] = workspace.PathOf(log);
            workspace.Hxp(["run", Repository.PathOf("examples/offset-strip-fin.json"), .. options]).Expect(0);
            return workspace.Read(log);
        }
    }

    [Fact]
    public void A_mistake_gives_its_file_key_and_column()
    {
        workspace.Write("mine.surface.json", workspace.Hxp("describe", "--formula").Output.Replace("0.023 * re", "0.023 * rey"));
        Assert.Contains("mine.surface.json, line 17, nu, column 9: unknown name", workspace.Hxp("check-plugin", ".").Expect(2).Errors);
    }

    [Fact]
    public void A_branch_that_a_formula_asks_for_is_no_fault_even_where_it_moves_with_Pr()
    {
        string starter = workspace.Hxp("describe", "--formula").Output;
        workspace.Write("mine.surface.json", starter
            .Replace("0.3164 * re^-0.25", "if(re < 2e4, 0.3164 * re^-0.25, 0.184 * re^-0.2)")
            .Replace("0.023 * re^0.8 * pr^0.4", "max(70, 0.023 * re^0.8 * pr^0.4)"));
        workspace.Hxp("check-plugin", ".").Expect(0);
    }

    [Fact]
    public void A_formula_rates_in_a_construction_as_the_same_model_in_code_does()
    {
        string job = File.ReadAllText(Repository.PathOf("examples/plate-fin.json"));
        CsvRow Rate(string model) => workspace.Hxp(
            "rate",
            workspace.Write("job.json", System.Text.RegularExpressions.Regex.Replace(job, "osf/[a-z-]+", model)),
            "--plugin-dir",
            Repository.PathOf(StripFins)).Expect(0).Rows[0];

        Assert.Contains("\"osf/", job);
        (CsvRow expected, CsvRow actual) = (Rate("osf/manglik-bergles"), Rate("strip/manglik-bergles"));
        Assert.All(["duty", "hotPressureDrop", "coldPressureDrop"], name => Approx.Equal(expected.Number(name), actual.Number(name), 1e-9));
    }

    [Fact]
    public void A_saved_power_law_gives_back_the_law_that_made_its_data()
    {
        IEnumerable<string> rows =
            from re in new[] { 100.0, 300, 900 }
            from gap in new[] { 1.0, 2 }
            from speed in new[] { 3.0, 5 }
            select FormattableString.Invariant($"{re},{gap},{speed},0.7,{8 * gap / Math.Sqrt(re)},{0.1 * speed / re}");
        workspace.Write("data.csv", $"re,gap [mm],speed [m/s],pr,f,j\n{string.Join('\n', rows)}\n");
        workspace.Hxp("fit", "data.csv", "--power-law", "--columns", "gap,speed", "--formula", "Mine.surface.json").Expect(0);
        workspace.Write("job.json", """
            { "cases": [{ "model": "fitted/mine", "parameters": { "gap": "1.5 mm", "speed": 4 }, "re": [400, 1000], "pr": 0.7 }] }
            """);
        List<CsvRow> results = workspace.Hxp("run", "job.json", "--plugin-dir", ".").Expect(0).Rows;

        Approx.Equal(0.6, results[0].Number("f"), 1e-9);
        Approx.Equal(0.001, results[0].Number("j"), 1e-9);
        Assert.Equal(["ok", "extrapolated"], results.Select(row => row["status"]));
        Assert.Contains("mine.surface.json", workspace.Hxp("fit", "data.csv", "--power-law", "--formula", "a.json").Expect(2).Errors);
    }

    [Fact]
    public void A_fitted_length_is_the_one_that_rating_fills_in()
    {
        string[] fit = ["fit", "data.csv", "--power-law", "--columns", "length", "--formula", "long.surface.json"];
        const string Rows = "100,0.7,100,0.1,0.01\n400,0.7,100,0.05,0.005\n100,0.7,400,0.05,0.005\n400,0.7,400,0.025,0.0025\n";
        workspace.Write("data.csv", $"re,pr,length,f,j\n{Rows}");
        Assert.Contains("length [mm]", workspace.Hxp(fit).Expect(2).Errors);

        workspace.Write("data.csv", $"re,pr,length [mm],f,j\n{Rows}");
        workspace.Hxp(fit).Expect(0);
        workspace.Write("job.json", """{ "cases": [{ "model": "fitted/long", "parameters": { "length": 0.2 }, "re": 200, "pr": 0.7 }] }""");
        Approx.Equal(0.05, workspace.Hxp("run", "job.json", "--plugin-dir", ".").Expect(0).Rows[0].Number("f"), 1e-9);
    }

    [Fact]
    public void A_formula_file_of_another_name_is_told_its_own()
    {
        workspace.Write("mine.json", workspace.Hxp("describe", "--formula").Output);
        Assert.Contains("Rename it to mine.surface.json", workspace.Hxp("check-plugin", "mine.json").Expect(2).Errors);
        Assert.Contains("Rename it to mine.surface.json", workspace.Hxp("models", "--plugin-dir", "mine.json").Expect(2).Errors);
    }
}
