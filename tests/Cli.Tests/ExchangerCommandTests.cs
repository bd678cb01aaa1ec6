namespace HxPlugins.Cli.Tests;

public sealed class ExchangerCommandTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("oil-cooler")]
    [InlineData("intercooler")]
    [InlineData("pche-recuperator")]
    [InlineData("dimpled-core")]
    public void The_example_cores_stay_inside_every_range(string name) =>
        Assert.All(
            workspace.Hxp("rate", Example(name), "--strict").Expect(0).Rows, row => Assert.InRange(row.Number("effectiveness"), 0.2, 0.99));

    [Fact]
    public void Shards_join_to_the_whole() => Assert.Equal(
        workspace.Hxp("rate", Example("oil-cooler")).Output,
        string.Concat(((string[])["1/2", "2/2"]).Select(part => workspace.Hxp("rate", Example("oil-cooler"), "--shard", part).Output)));

    [Theory]
    [InlineData("run", "dimensional")]
    [InlineData("rate", "oil-cooler")]
    [InlineData("reduce", "wilson-rig")]
    public void Each_command_draws_a_report(string command, string name) =>
        Assert.Contains("<svg", workspace.Hxp(command, Example(name), "--format", "html").Expect(0).Output);

    [Fact]
    public void A_job_for_another_command_says_which() =>
        Assert.Contains("`hxp reduce`", workspace.Hxp("rate", Example("wilson-rig")).Expect(2).Errors);

    [Fact]
    public void Fluids_are_listed_with_their_ranges() => Assert.Equal(
        273.15, workspace.Hxp("fluids", "--format", "csv").Expect(0).Rows.Single(row => row["fluid"] == "water").Number("minTemperature"));

    [Fact]
    public void Reduced_readings_go_straight_into_validate_fit_and_a_table()
    {
        workspace.Write("wilson-runs.csv", File.ReadAllText(Repository.PathOf("examples/wilson-runs.csv")) + "50,140,115,80,85,88,5\n");
        workspace.Hxp("reduce", workspace.Write("rig.json", File.ReadAllText(Example("wilson-rig"))), "--output", "measured.csv").Expect(1);
        CsvRow run = CsvRow.Parse(workspace.Read("measured.csv"))[4];

        // The readings are rounded, so the model that made them is met only to within the uncertainty.
        Assert.All(
            workspace.Hxp("validate", "measured.csv", "--model", "turbulator/measured").Expect(0).Rows,
            row => Assert.InRange(
                row.Number("rmsPercent") / 100, 0, run.Number($"{row["quantity"]}Uncertainty") / run.Number(row["quantity"])));
        Assert.Contains("jExponent", workspace.Hxp("fit", "measured.csv", "--power-law").Expect(0).Output);
        string job = $$"""
            { "cases": [{ "model": "empirical/table", "parameters": { "file": "measured.csv" }, "re": {{run["re"]}}, "pr": 90 }] }
            """;
        Approx.Equal(run.Number("j"), workspace.Hxp("run", workspace.Write("job.json", job)).Expect(0).Rows[0].Number("j"), 1e-12);
    }

    private static string Example(string name) => Repository.PathOf($"examples/{name}.json");
}
