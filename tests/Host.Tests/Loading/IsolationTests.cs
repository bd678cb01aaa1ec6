using Newtonsoft.Json.Linq;

namespace HxPlugins.Host.Tests.Loading;

public sealed class IsolationTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_plugin_uses_its_own_Newtonsoft_12_beside_the_hosts_13()
    {
        workspace.AddNeighbour("plugins/Neighbour");
        using HxHost host = workspace.Load();

        Assert.EndsWith("Newtonsoft.Json 12.0.0.0", Assert.Single(host.Models).Source);
        Assert.Equal(13, typeof(JObject).Assembly.GetName().Version!.Major);
        host.AssertNeighbourWorks();
    }

    [Fact]
    public void A_copy_of_the_contract_in_the_plugins_folder_does_no_harm()
    {
        File.Delete(Path.ChangeExtension(workspace.AddNeighbour("plugins/Neighbour"), ".deps.json"));
        foreach (Type shared in new[] { typeof(IHxPlugin), typeof(Microsoft.Extensions.DependencyInjection.IServiceCollection) })
        {
            File.Copy(shared.Assembly.Location, workspace.PathOf($"plugins/Neighbour/{Path.GetFileName(shared.Assembly.Location)}"), true);
        }

        using HxHost host = workspace.Load();
        host.AssertNeighbourWorks();
    }

    [Fact]
    public void Folder_names_may_have_spaces_and_accents()
    {
        workspace.AddNeighbour("mes échangeurs/Wärme übertrager #2 100%");
        using HxHost host = workspace.Load("""{ "folders": ["mes échangeurs"] }""");

        Assert.EndsWith("12.0.0.0", Assert.Single(host.Models).Source);
        host.AssertNeighbourWorks();
    }

    [Fact]
    public void A_strategy_from_one_plugin_blends_the_model_of_another()
    {
        workspace.AddNeighbour("plugins/Neighbour");
        using HxHost host = workspace.LoadWithBundled();
        double[] Friction(string blend) =>
        [
            .. host.Rows(workspace, $$"""
                "model": "osf/muzychka", "parameters": {{Loaded.Fin}}, "blending": { "friction": {{blend}} },
                "re": { "from": 100, "to": 10000, "count": 40 }, "pr": 0.71
                """).Select(row => row.Number("f")),
        ];

        // a + b = max(a, b) + min(a, b)
        double[] sum = Friction("""{ "strategy": "sum" }"""), max = Friction("\"max\""), min = Friction("\"min\"");
        Assert.Equal(40, sum.Length);
        Assert.All(sum, (f, i) => Approx.Equal(max[i] + min[i], f, 1e-14));
    }
}
