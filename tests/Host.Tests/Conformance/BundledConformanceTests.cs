using HxPlugins.Testing;

namespace HxPlugins.Host.Tests.Conforming;

public sealed class BundledConformanceTests
{
    // The cells take a minute. tests/EndToEnd checks one that is built in the same way.
    public static TheoryData<string> Plugins =>
        [.. Loaded.Host.Plugins.Where(plugin => plugin.Path is not null).Select(plugin => plugin.Name).Except(["HxPlugins.Cell"])];

    [Theory]
    [MemberData(nameof(Plugins))]
    public void Every_bundled_model_passes_every_check(string name)
    {
        PluginInfo plugin = Loaded.Host.Plugins.Single(plugin => plugin.Name == name);
        ConformanceReport report = Conformance.Check(plugin.Path!);

        Assert.True(report.Passed, report.ToString());
        Assert.Empty(
            from finding in report.Findings
            where finding is { Verdict: Verdict.Hint, Check: not ("description" or "values" or "flags") }
            select finding.ToString());
        Assert.All(
            Loaded.Host.Models.Where(model => plugin.Ids.Contains(model.Id)),
            model => Assert.Equal(13, report.Findings.Count(finding => finding.Subject == model.Id)));
    }
}
