using HxPlugins.Hosting.Loading;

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

        Assert.Equal(0.32, second.Bind("neighbour").Evaluate(100, 1).F);
        Assert.Equal(0.16, first.Bind("neighbour").Evaluate(100, 1).F);
        Assert.Equal(assembly, second.Plugin("Neighbour").Path);
    }

    [Fact]
    public void A_plugin_runs_in_place_until_its_code_changes_and_each_build_is_copied_once()
    {
        string assembly = workspace.AddNeighbour("plugins/Neighbour");
        Assert.Equal(assembly, ShadowCopy.Of(assembly, isBundled: false));
        workspace.Write("plugins/Neighbour/count.txt", "1");
        Assert.Equal(assembly, ShadowCopy.Of(assembly, isBundled: false));

        Fixture.RebuildNeighbour(assembly);
        string copy = ShadowCopy.Of(assembly, isBundled: false);
        Assert.NotEqual(assembly, copy);
        Assert.Equal(copy, ShadowCopy.Of(assembly, isBundled: false));
    }

    [Fact]
    public void A_copy_reads_and_writes_the_files_beside_and_above_the_original()
    {
        string assembly = workspace.AddNeighbour("plugins/Neighbour");
        string count = workspace.Write("plugins/Neighbour/count.txt", "1");
        ShadowCopy.Of(assembly, isBundled: false);
        Fixture.RebuildNeighbour(assembly);
        ShadowCopy.Of(assembly, isBundled: false);
        workspace.Write(".site/margin.txt", "3");

        string folder = Path.GetDirectoryName(ShadowCopy.Of(assembly, isBundled: false))!;
        File.WriteAllText(Path.Combine(folder, "count.txt"), "2");

        Assert.Equal("2", File.ReadAllText(workspace.PathOf(count)));
        Assert.Equal("3", File.ReadAllText(Path.Combine(folder, "../../.site/margin.txt")));
    }

    [Theory]
    [InlineData("libbase.so")]
    [InlineData("libother.so.1")]
    [InlineData("runtimes/linux-x64/native/libother.so")]
    public void A_changed_native_library_that_the_system_finds_by_name_is_refused(string library)
    {
        workspace.AddNeighbour("plugins/Neighbour");
        workspace.Write("plugins/Neighbour/libtubes.so", "needs libbase.so\0");
        workspace.Write($"plugins/Neighbour/{library}", "1");
        workspace.Load().Dispose();

        workspace.Write($"plugins/Neighbour/{library}", "2");
        AssertRefused($"would keep the old {Path.GetFileName(library)}");
    }

    [Fact]
    public void A_plugin_that_is_too_large_to_copy_runs_in_place_and_is_refused_once_it_has_changed()
    {
        string assembly = workspace.AddNeighbour("plugins/Neighbour");
        using (FileStream sparse = File.Create(workspace.PathOf("large")))
        {
            sparse.SetLength(300 << 20);
        }

        File.CreateSymbolicLink(workspace.PathOf("plugins/Neighbour/liblarge.so"), workspace.PathOf("large"));
        using HxHost first = workspace.Load(), unchanged = workspace.Load();
        unchanged.AssertNeighbourWorks();

        Fixture.RebuildNeighbour(assembly);
        AssertRefused("larger than 256 MiB");
    }

    private void AssertRefused(string reason)
    {
        using HxHost host = workspace.Load();
        Assert.Matches($"^it has changed since this process loaded it.*{reason}", Assert.Single(host.Plugin("Neighbour").Problems));
    }
}
