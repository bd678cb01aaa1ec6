namespace HxPlugins.Cli.Tests;

/// <summary>Where hxp looks for plugins, and where it does not.</summary>
public sealed class PluginSourceTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Plugin_dir_adds_to_the_bundled_plugins_and_may_be_repeated()
    {
        workspace.AddNeighbour("mes échangeurs/Neighbour");
        workspace.AddFaulty("sound");
        Assert.Superset(
            new HashSet<string> { "HxPlugins.OffsetStripFin", "Neighbour", "Faulty" },
            LoadedPlugins("--plugin-dir", "mes échangeurs", "--plugin-dir", "plugins"));
    }

    [Fact]
    public void The_plugins_option_takes_the_place_of_the_bundled_file()
    {
        workspace.AddNeighbour("site/mine/Neighbour");
        workspace.Write("site/plugins.json", """{ "folders": ["mine"] }""");
        Assert.Equal(["Neighbour", "built-in"], LoadedPlugins("--plugins", "site/plugins.json").Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_per_user_folder_is_loaded()
    {
        // Where Linux and macOS keep it, with the home folder moved into the workspace.
        workspace.Environment["HOME"] = workspace.Root;
        workspace.AddNeighbour($"{(OperatingSystem.IsMacOS() ? "Library/Application Support" : ".data")}/hxplugins/plugins/Neighbour");
        Assert.Contains("Neighbour", LoadedPlugins());
    }

    [Fact]
    public void Nothing_is_loaded_from_the_current_folder()
    {
        foreach (string folder in new[] { ".", "plugins", "hxplugins/plugins", ".local/share/hxplugins/plugins" })
        {
            workspace.AddNeighbour($"{folder}/Neighbour");
        }

        workspace.Write("plugins.json", """{ "folders": ["plugins"] }""");
        Assert.DoesNotContain("Neighbour", LoadedPlugins());

        (workspace.Environment["HOME"], workspace.Environment["XDG_DATA_HOME"]) = (".", ".");
        Assert.DoesNotContain("Neighbour", LoadedPlugins());
    }

    [Fact]
    public void A_broken_plugin_is_named_on_standard_error_and_the_job_runs()
    {
        workspace.AddFaulty("throws-when-configured");
        Outcome outcome = workspace.Hxp("run", Repository.PathOf("examples/offset-strip-fin.json"), "--plugin-dir", "plugins").Expect(0);

        Assert.Contains("warning: plugin Faulty: it threw InvalidOperationException: no licence", outcome.Errors);
        Assert.All(outcome.Rows, row => Assert.True(row.Number("f") > 0));
    }

    [Fact]
    public void A_plugin_dir_that_does_not_exist_gives_exit_2() =>
        Assert.Contains("there is no folder 'gone'", workspace.Hxp("models", "--plugin-dir", "gone").Expect(2).Errors);

    private HashSet<string> LoadedPlugins(params string[] options)
    {
        List<CsvRow> rows = workspace.Hxp(["plugins", "--format", "csv", .. options]).Expect(0).Rows;
        return [.. rows.Where(row => row["state"] == "loaded").Select(row => row["plugin"])];
    }
}
