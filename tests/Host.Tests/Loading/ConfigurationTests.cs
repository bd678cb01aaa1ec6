namespace HxPlugins.Host.Tests.Loading;

public sealed class ConfigurationTests : IDisposable
{
    private readonly Workspace workspace = new();

    public ConfigurationTests()
    {
        workspace.AddNeighbour("plugins/Neighbour");
        workspace.AddFaulty("sound");
    }

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("""{ "folders": ["plugins"] }""", "neighbour/tube faulty/sound")]
    [InlineData("""{ "folders": ["plugins/sound"] }""", "faulty/sound")]
    [InlineData("""{ "assemblies": ["plugins/sound/Faulty.dll"] }""", "faulty/sound")]
    [InlineData("""{ "assemblies": ["plugins\\sound\\Faulty.dll"] }""", "faulty/sound")]
    [InlineData("""{ "folders": ["plugins", "./plugins/"], "assemblies": ["plugins/sound/Faulty.dll"] }""", "neighbour/tube faulty/sound")]
    [InlineData("""{ "folders": ["plugins"], "disabled": ["faulty"] }""", "neighbour/tube")]
    [InlineData("{}", "")]
    public void The_file_decides_what_is_loaded_with_paths_relative_to_itself(string configuration, string models)
    {
        using HxHost host = workspace.Load(configuration);
        Assert.Equal(models, string.Join(' ', host.Models.Select(model => model.Id)));
        Assert.All(host.Plugins, plugin => Assert.Empty(plugin.Problems));
    }

    [Fact]
    public void A_disabled_plugin_is_listed_and_never_opened()
    {
        workspace.Write("plugins/sound/Faulty.dll", "not an assembly");
        using HxHost host = workspace.Load("""{ "folders": ["plugins"], "disabled": ["Faulty"] }""");
        Assert.Equal(PluginState.Disabled, host.Plugin("Faulty").State);
    }

    [Theory]
    [InlineData("""{ "folders": ["plugins", "gone/"] }""", "gone", "no such folder")]
    [InlineData("""{ "folders": ["plugins"], "assemblies": ["Gone.dll"] }""", "Gone", "no such file")]
    [InlineData("""{ "folders": ["plugins"], "disabled": ["Falty"] }""", "Falty", "Did you mean 'Faulty'?")]
    public void A_name_that_leads_nowhere_is_reported(string configuration, string name, string problem)
    {
        using HxHost host = workspace.Load(configuration);
        Assert.Contains(problem, Assert.Single(host.Plugin(name).Problems));
        host.AssertNeighbourWorks();
    }

    [Fact]
    public void An_assembly_without_a_folder_of_its_own_is_reported()
    {
        workspace.Write("plugins/Loose.dll", "");
        using HxHost host = workspace.Load();
        Assert.Contains("Move it to Loose/Loose.dll", Assert.Single(host.Plugin("Loose").Problems));
    }

    [Fact]
    public void A_stray_manifest_does_not_hide_the_plugins_beside_it()
    {
        workspace.Write("plugins/Old.deps.json", "{}");
        using HxHost host = workspace.Load();
        host.AssertNeighbourWorks();
    }

    [Fact]
    public void A_plugin_dropped_loose_into_the_folder_does_not_hide_the_others()
    {
        workspace.AddNeighbour("plugins");
        using HxHost host = workspace.Load();
        Assert.Contains(host.Models, model => model.Id == "faulty/sound");
    }

    [Theory]
    [InlineData("""{ "folder": ["plugins"] }""", "Did you mean 'folders'?")]
    [InlineData("""{ "folders": [1] }""", "a path")]
    [InlineData("""{ "version": 2 }""", "version")]
    public void An_unusable_file_is_an_error_with_its_place(string configuration, string problem)
    {
        string message = Assert.Throws<InputException>(() => workspace.Load(configuration)).Message;
        Assert.Contains("plugins.json", message);
        Assert.Contains(problem, message);
    }
}
