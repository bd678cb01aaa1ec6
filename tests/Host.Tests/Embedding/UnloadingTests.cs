using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using HxPlugins.Host.Tests.Loading;

namespace HxPlugins.Host.Tests.Embedding;

public sealed class UnloadingTests : IDisposable
{
    private readonly Workspace workspace = new();

    public UnloadingTests()
    {
        workspace.AddNeighbour("plugins/Neighbour");
        workspace.AddFaulty("throws");
    }

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Contexts_are_collected_after_a_job_even_while_the_disposed_host_is_held()
    {
        HxHost host = HxHost.Create(
            new HxHostOptions { Unloadable = true, PluginFolders = { workspace.PathOf("plugins") } },
            TestContext.Current.CancellationToken);
        WeakReference[] contexts = RunJob(host);
        host.Dispose();
        for (int i = 0; i < 50 && contexts.Any(context => context.IsAlive); i++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
            Thread.Sleep(20);
        }

        Assert.Equal([false, false, false], contexts.Select(context => context.IsAlive));
        GC.KeepAlive(host);
    }

    [Fact]
    public void Unloading_is_off_unless_asked_for()
    {
        using HxHost host = workspace.Load();
        Assert.False(ContextOf(host.Bind("neighbour")).IsCollectible);
    }

    private static AssemblyLoadContext ContextOf(BoundSurface surface) =>
        AssemblyLoadContext.GetLoadContext(surface.Surface.GetType().Assembly)!;

    // Not inlined, so that no local of the test keeps a plugin alive.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference[] RunJob(HxHost host)
    {
        List<CsvRow> rows = host.Rows(workspace, """
            "model": ["osf", "neighbour", "faulty"], "blending": { "friction": "sum" },
            "re": { "from": 100, "to": 5000, "count": 200 }, "pr": 1,
            "parameters": { "finSpacing": 1.5e-3, "finHeight": 6.2e-3, "finThickness": 1e-4, "stripLength": 3.2e-3, "roughness": 0 }
            """);
        Assert.Equal(600, rows.Count);
        BoundSurface[] surfaces =
        [
            host.BindJson($$"""{ "model": "osf", "parameters": {{Loaded.Fin}} }"""),
            host.Bind("neighbour"),
            host.Bind("faulty", ("roughness", 0)),
        ];
        return [.. surfaces.Select(surface => new WeakReference(ContextOf(surface), trackResurrection: true))];
    }
}
