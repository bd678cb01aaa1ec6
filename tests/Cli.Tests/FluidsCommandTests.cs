namespace HxPlugins.Cli.Tests;

public sealed class FluidsCommandTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_fluid_is_tabulated_as_CoolProp_has_it()
    {
        List<CsvRow> rows = Hxp("co2 --pressure 74bar --pressure 5MPa --from 274.263K --to 310K --step 10 -f csv").Expect(0).Rows;
        Assert.Equal([274.263, 284.263, 294.263, 304.263, 310], rows.Take(5).Select(row => row.Number("temperature")));
        Approx.Equal(805.5024032, rows[2].Number("density"), 1e-8);
        Assert.Contains("critical point", rows[3]["message"]);
        Assert.Equal(["supercritical", "liquid", "liquid", "gas"], rows[4..8].Select(row => row["phase"]));
    }

    [Fact]
    public void By_default_the_table_covers_the_range_in_round_steps()
    {
        List<CsvRow> rows = Hxp("ethylene-glycol massFraction=0.5 -f csv").Expect(0).Rows;
        Assert.Equal(273.15 - 36, rows[0].Number("temperature"), 0.5);
        Assert.Equal([238, 240, 398, 398.15], new[] { rows[1], rows[2], rows[^2], rows[^1] }.Select(row => row.Number("temperature")));
        Assert.Equal(("ok", "extrapolated"), (rows[0]["status"], rows[^1]["status"]));
    }

    [Fact]
    public void What_goes_to_a_pipe_reads_back_as_a_fluid()
    {
        const string Job = """
            { "cases": [{ "model": "duct", "parameters": { "shape": "circle", "diameter": "10 mm" },
              "fluid": { "table": "water.csv" }, "temperature": "40 degC", "velocity": 1 }] }
            """;
        workspace.Write("water.csv", Hxp("water").Expect(0).Output);
        workspace.Write("job.json", Job);

        // Water at 40 degC has Pr = 4.34, by IAPWS.
        Assert.Equal(4.34, workspace.Hxp("run", "job.json").Expect(0).Rows[0].Number("pr"), 0.01);
    }

    [Fact]
    public void A_report_has_a_chart_for_each_property() =>
        Assert.Equal(5, Hxp("sodium -f html").Expect(0).Output.Split("<svg").Length - 1);

    [Theory]
    [InlineData("oil", "oil viscosity40=VALUE viscosity100=VALUE density=VALUE")]
    [InlineData("water --from 20", "--from: 20 needs its unit")]
    [InlineData("water --from 600K", "would run backwards")]
    [InlineData("water --step 1e-9", "Take a larger step")]
    [InlineData("water --presure 1bar", "Did you mean '--pressure'?")]
    [InlineData("--pressure 1bar", "is for the table of one fluid")]
    public void A_slip_is_explained(string line, string words) => Assert.Contains(words, Hxp(line).Expect(2).Errors);

    private Outcome Hxp(string line) => workspace.Hxp(["fluids", .. line.Split(' ')]);
}
