using ChevronPlate;
using HxPlugins.Host.Tests.Loading;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace HxPlugins.Host.Tests.Embedding;

public sealed class EmbeddingTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Dependency_injection_gives_one_host_that_ends_with_the_container()
    {
        workspace.AddNeighbour("plugins/Neighbour");
        string folder = workspace.PathOf("plugins");
        var services = new ServiceCollection();
        services.AddHxPlugins(options => options.PluginFolders.Add(folder));
        services.AddHxPlugins(options => options.Plugins.Add(new ChevronPlugin()));
        ServiceProvider provider = services.BuildServiceProvider();
        HxHost host = Assert.Single(provider.GetServices<HxHost>());

        // tests/data/check_values.py works this f out from the published equations.
        BoundSurface fin = host.BindJson($$"""{ "model": "osf", "parameters": {{Loaded.Fin}} }""");
        Approx.Equal(CheckValues.Of("strip fin f"), fin.Evaluate(1000, 0.71).F, 1e-9);
        host.AssertNeighbourWorks();
        Assert.Contains(host.Models, model => model.Id == "chevron/martin");
        provider.Dispose();
        Assert.Throws<ObjectDisposedException>(() => host.Bind("neighbour"));
    }

    [Fact]
    public void A_failed_plugin_goes_to_the_applications_logger()
    {
        workspace.AddFaulty("throws-when-created");
        string configuration = workspace.Write("plugins.json", """{ "folders": ["plugins"] }""");
        using var log = new Log();
        using ServiceProvider provider = new ServiceCollection()
            .AddSingleton<ILoggerFactory>(log)
            .AddHxPlugins(options => options.ConfigurationFile = configuration)
            .BuildServiceProvider();

        Assert.Empty(provider.GetRequiredService<HxHost>().Models);
        Assert.Equal(["Plugin Faulty: it threw InvalidOperationException: no licence"], log.Warnings);
    }

    [Fact]
    public void Two_hosts_share_nothing()
    {
        workspace.AddNeighbour("plugins/Neighbour");
        workspace.AddFaulty("sound");
        using HxHost second = workspace.Load("""{ "folders": ["plugins/Neighbour"] }""");
        using (HxHost first = workspace.Load())
        {
            Assert.Equal((2, 1), (first.Models.Count, second.Models.Count));
            Assert.NotEqual(first.Bind("neighbour").Surface.GetType(), second.Bind("neighbour").Surface.GetType());
        }

        second.AssertNeighbourWorks();
    }

    [Fact]
    public void Loading_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() => HxHost.Create(cancellationToken: new CancellationToken(canceled: true)));

    [Fact]
    public void A_running_job_can_be_cancelled()
    {
        string job = workspace.Write("job.json", $$"""
            { "cases": [{ "model": "osf", "parameters": {{Loaded.Fin}}, "re": { "from": 100, "to": 5000, "count": 10000000 }, "pr": 1 }] }
            """);
        using var source = new CancellationTokenSource();
        using var output = new MemoryStream();

        Assert.ThrowsAny<OperationCanceledException>(
            () => Loaded.Host.Run(job, output, new JobOptions { Progress = new Canceller(source), Threads = 2 }, source.Token));
        Assert.InRange(output.Length, 1, 50_000_000);
    }

    [Fact]
    public void The_library_never_touches_the_console() =>
        Assert.DoesNotContain(typeof(HxHost).Assembly.GetReferencedAssemblies(), name => name.Name == "System.Console");

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
