namespace HxPlugins.Host.Tests.Loading;

public sealed class RebuiltPluginTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_new_host_runs_the_files_as_they_are_now_and_an_open_one_keeps_its_own(bool unloadable)
    {
        string assembly = workspace.AddNeighbour("plugins/Neighbour");
        var options = new HxHostOptions { PluginFolders = { workspace.PathOf("plugins") }, Unloadable = unloadable };
        using HxHost first = HxHost.Create(options, TestContext.Current.CancellationToken);
        Assert.Equal(0.16, first.Bind("neighbour").Evaluate(100, 1).F);

        Fixture.RebuildNeighbour(assembly);
        using HxHost second = HxHost.Create(options, TestContext.Current.CancellationToken);
        Directory.Delete(workspace.PathOf("plugins"), recursive: true);

        Assert.Equal(0.32, second.Bind("neighbour").Evaluate(100, 1).F);
        Assert.Equal(0.16, first.Bind("neighbour").Evaluate(100, 1).F);
        Assert.Equal(assembly, second.Plugin("Neighbour").Path);
    }

    [Fact]
    public void A_plugin_that_is_too_large_to_copy_runs_in_place_and_is_refused_once_it_has_changed()
    {
        string assembly = workspace.AddNeighbour("plugins/Neighbour");
        for (int i = 0; i < 2000; i++)
        {
            workspace.Write($"plugins/Neighbour/data/{i}", "");
        }

        using HxHost first = workspace.Load(), unchanged = workspace.Load();
        unchanged.AssertNeighbourWorks();

        File.SetLastWriteTimeUtc(assembly, DateTime.UtcNow.AddMinutes(1));
        using HxHost changed = workspace.Load();
        Assert.Contains("has changed since this process loaded it", Assert.Single(changed.Plugin("Neighbour").Problems));
    }
}
