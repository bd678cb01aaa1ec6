namespace HxPlugins.EndToEnd;

public class CheckValuesScriptTests
{
    [Theory]
    [InlineData("check-values.csv", "check_values.py")]
    [InlineData("left-out.csv", "left_out.py")]
    public void The_stored_check_values_are_what_their_script_gives(string table, string script)
    {
        using var workspace = new Workspace();
        List<CsvRow> stored = CsvRow.Load($"tests/data/{table}");

        List<CsvRow> printed = workspace.Run(Python.Program, Repository.PathOf($"tests/data/{script}")).Expect(0).Rows;

        Assert.Equal(stored.Select(row => row["name"]), printed.Select(row => row["name"]));
        Assert.All(stored.Zip(printed), pair => Approx.Equal(pair.First.Number("value"), pair.Second.Number("value"), 1e-7));
    }
}
