namespace HxPlugins.Cli.Tests;

public sealed class CheckPluginTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("bad-id", "load")]
    [InlineData("no-source", "description")]
    [InlineData("negative", "values")]
    [InlineData("throws-outside", "flags")]
    [InlineData("jump", "continuity")]
    [InlineData("span-remainder", "span")]
    [InlineData("state-in-model", "threads")]
    [InlineData("darcy-turbulent", "fanning")]
    [InlineData("strategy", "strategy")]
    public void A_fault_fails_its_check_and_gives_exit_1(string fault, string check)
    {
        List<CsvRow> rows = workspace.Hxp("check-plugin", workspace.AddFaulty(fault), "--format", "csv").Expect(1).Rows;
        Assert.Equal(check, rows.First(row => row["verdict"] == "fail")["check"]);
    }

    [Theory]
    [InlineData("bin/Release/net10.0/")]
    [InlineData("bin/Release/net10.0/Neighbour.dll")]
    public void A_sound_plugin_passes_also_when_it_is_already_loaded(string path)
    {
        workspace.AddNeighbour("bin/Release/net10.0");
        workspace.AddNeighbour("installed/Neighbour");
        Outcome outcome = workspace.Hxp("check-plugin", path, "--plugin-dir", "installed").Expect(0);

        Assert.Matches(@"neighbour/tube +continuity +pass", outcome.Output);
        Assert.Equal("", outcome.Errors);
    }

    [Theory]
    [InlineData("nowhere", "there is no file or folder 'nowhere'")]
    [InlineData("project", "there is no plugin in 'project'")]
    [InlineData("project/obj/Text.dll", "plugin Text cannot be loaded: the file is corrupt")]
    public void A_path_without_a_plugin_gives_exit_2(string path, string message)
    {
        workspace.Write("project/obj/Text.dll", "not an assembly");
        Outcome outcome = workspace.Hxp("check-plugin", path).Expect(2);

        Assert.Contains(message, outcome.Errors);
        Assert.Equal("", outcome.Output);
    }
}
