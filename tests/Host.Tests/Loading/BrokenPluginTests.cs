using Newtonsoft.Json.Linq;

namespace HxPlugins.Host.Tests.Loading;

/// <summary>Each broken plugin sorts before a sound one, which must go on working.</summary>
public sealed class BrokenPluginTests : IDisposable
{
    private const string Contract = "HxPlugins.Abstractions";

    private static readonly Version Ours = typeof(IHxPlugin).Assembly.GetName().Version!;

    private readonly Workspace workspace = new();

    public BrokenPluginTests() => workspace.AddNeighbour("plugins/works");

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(2000)]
    public void A_truncated_assembly_is_reported(int length)
    {
        string path = workspace.AddFaulty("sound");
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..length]);
        AssertFails("Faulty", "corrupt");
    }

    [Fact]
    public void A_text_file_in_place_of_the_assembly_is_reported()
    {
        workspace.Write("plugins/Text/Text.dll", "not an assembly");
        AssertFails("Text", "not a .NET assembly");
    }

    [Fact]
    public void A_manifest_without_its_assembly_is_reported()
    {
        File.Delete(workspace.AddFaulty("sound"));
        AssertFails("sound", "the folder has no");
    }

    [Theory]
    [InlineData("")]
    [InlineData("{ \"runtimeTarget\": ")]
    [InlineData("{}")]
    [InlineData("[]")]
    [InlineData("""{ "runtimeTarget": { "name": "a" }, "targets": { "a": 1 }, "libraries": { "b/1": 2 } }""")]
    public void A_corrupt_manifest_is_reported(string text)
    {
        File.WriteAllText(Path.ChangeExtension(workspace.AddFaulty("sound"), ".deps.json"), text);
        AssertFails("Faulty", "Faulty.deps.json is corrupt");
    }

    [Fact]
    public void An_ordinary_library_is_reported()
    {
        Directory.CreateDirectory(workspace.PathOf("plugins/CsCheck"));
        File.Copy(typeof(CsCheck.Gen).Assembly.Location, workspace.PathOf("plugins/CsCheck/CsCheck.dll"));
        AssertFails("CsCheck", "it is not a plugin");
    }

    [Fact]
    public void A_missing_dependency_is_reported_at_loading()
    {
        AssemblyPatch.SetReferenceInitial(workspace.AddNeighbour("plugins/broken"), "Newtonsoft.Json", 'M');
        AssertFails("Neighbour", "its dependency Mewtonsoft.Json 12.0.0.0 is missing");
    }

    [Fact]
    public void A_missing_indirect_dependency_is_reported_at_loading()
    {
        string manifest = Path.ChangeExtension(workspace.AddFaulty("sound"), ".deps.json");
        File.WriteAllText(
            manifest, File.ReadAllText(manifest).Replace("\"Faulty.dll\": {}", "\"Faulty.dll\": {}, \"lib/Indirect.dll\": {}"));
        AssertFails("Faulty", "its dependency Indirect is missing");
    }

    [Fact]
    public void No_wrong_value_in_a_manifest_ends_the_process()
    {
        string path = Path.ChangeExtension(workspace.AddNeighbour("plugins/broken"), ".deps.json"), text = File.ReadAllText(path);
        foreach (string member in JObject.Parse(text).Descendants().OfType<JProperty>().Select(property => property.Path))
        {
            foreach (JToken wrong in new JToken[] { 1, new JObject() })
            {
                JObject manifest = JObject.Parse(text);
                manifest.SelectToken(member)!.Replace(wrong);
                File.WriteAllText(path, manifest.ToString());
                using HxHost host = workspace.Load();
                host.AssertNeighbourWorks();
            }
        }
    }

    [Fact]
    public void A_corrupt_dependency_is_reported_at_loading()
    {
        workspace.AddNeighbour("plugins/broken");
        workspace.Write("plugins/broken/Newtonsoft.Json.dll", "not an assembly");
        AssertFails("Neighbour", "its dependency Newtonsoft.Json 12.0.0.0 is unreadable");
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    public void A_newer_contract_is_refused_by_name(int majorStep, int minorStep)
    {
        var newer = new Version(Ours.Major + majorStep, Ours.Minor + minorStep);
        AssemblyPatch.SetReferenceVersion(workspace.AddFaulty("sound"), Contract, newer);
        AssertFails("Faulty", $"newer contract {Contract} {newer}, and this host has {Ours.ToString(2)}");
    }

    [Fact]
    public void An_earlier_major_contract_is_refused_by_name()
    {
        AssemblyPatch.SetReferenceVersion(workspace.AddFaulty("sound"), Contract, new Version(Ours.Major - 1, 9));
        AssertFails("Faulty", $"older contract {Contract} {Ours.Major - 1}.9");
    }

    [Theory]
    [InlineData("throws-when-created")]
    [InlineData("throws-when-configured")]
    [InlineData("throws-when-resolved")]
    public void A_plugin_that_throws_is_reported_and_leaves_nothing_behind(string fault)
    {
        workspace.AddFaulty(fault);
        AssertFails("Faulty", "it threw InvalidOperationException: no licence");
    }

    [Fact]
    public void A_duplicate_id_stays_with_its_first_owner_and_costs_only_that_model()
    {
        workspace.AddFaulty("duplicate");
        using HxHost host = workspace.Load("""{ "folders": ["plugins/works", "plugins/duplicate"] }""");

        Assert.Equal(PluginState.Loaded, host.Plugin("Faulty").State);
        Assert.Equal(["faulty/duplicate"], host.Plugin("Faulty").Ids);
        Assert.Contains("'neighbour/tube' is a duplicate: Neighbour already has", Assert.Single(host.Plugin("Faulty").Problems));
        host.AssertNeighbourWorks();
    }

    [Fact]
    public void Asking_for_a_model_of_a_failed_plugin_names_the_plugin()
    {
        workspace.AddFaulty("throws-when-created");
        using HxHost host = workspace.Load();
        Assert.Contains("Faulty", Assert.Throws<InputException>(() => host.Bind("faulty/tube")).Message);
    }

    [Theory]
    [InlineData("throws", "(plugin Faulty) threw InvalidOperationException: did not converge")]
    [InlineData("nan", "gives no finite, positive f")]
    public void A_model_that_fails_at_some_points_costs_only_those_rows(string fault, string message)
    {
        workspace.AddFaulty(fault);
        using HxHost host = workspace.Load();
        List<CsvRow> rows = host.Rows(
            workspace, """ "model": ["faulty", "neighbour"], "parameters": { "roughness": 0 }, "re": [1600, 4000, 10000], "pr": 1 """);

        Assert.Equal(["ok", "error", "ok", "ok", "extrapolated", "extrapolated"], rows.Select(row => row["status"]));
        Assert.Contains(message, rows[1]["message"]);
        Assert.Equal("", rows[1]["f"]);
        Approx.Equal(0.00791, rows[2].Number("f"), 1e-12);
        Approx.Equal(0.004, rows[4].Number("f"), 1e-12);
    }

    [Fact]
    public void A_model_that_throws_for_one_geometry_costs_only_its_rows()
    {
        workspace.AddFaulty("throws-when-bound");
        using HxHost host = workspace.Load();
        List<CsvRow> rows = host.Rows(
            workspace, """ "model": "faulty", "parameters": { "roughness": [0, 0.1, 0.01] }, "re": 1e4, "pr": 1 """);

        Assert.Equal(["ok", "error", "ok"], rows.Select(row => row["status"]));
        Assert.Contains("too rough", rows[1]["message"]);
    }

    private void AssertFails(string name, string cause)
    {
        using HxHost host = workspace.Load();
        PluginInfo failed = Assert.Single(host.Plugins, plugin => plugin.State == PluginState.Failed);
        Assert.Equal(name, failed.Name);
        Assert.Contains(cause, Assert.Single(failed.Problems));
        Assert.Equal("neighbour/tube", Assert.Single(host.Models).Id);
        host.AssertNeighbourWorks();
    }
}
