using HxPlugins.Testing;

namespace HxPlugins.Host.Tests.Conforming;

public sealed class FaultyPluginTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("bad-id", "load", "an id is family/source")]
    [InlineData("no-source", "description", "Fill in Source")]
    [InlineData("bad-example", "description", "Did you mean 'roughness'?")]
    [InlineData("example-outside", "description", "roughness is above the range")]
    [InlineData("nan", "values", "no finite, positive f")]
    [InlineData("negative", "values", "Pr 100: faulty/negative gives no finite, positive j")]
    [InlineData("throws", "values", "did not converge")]
    [InlineData("nan-at-range-end", "values", "roughness 0.1")]
    [InlineData("throws-when-bound", "values", "with roughness 0.1, Bind threw InvalidOperationException")]
    [InlineData("no-range", "flags", "no range of Re")]
    [InlineData("throws-outside", "flags", "at Re 101000, Pr 0.71, it threw ArgumentOutOfRangeException")]
    [InlineData("jump", "continuity", "f jumps by 5 % at Re 2000,")]
    [InlineData("second-jump", "continuity", "j jumps by -0.5 % at Re 30000,")]
    [InlineData("kink", "continuity", "the slope d ln f / d ln Re jumps by 0.75 at Re 1187,")]
    [InlineData("span-remainder", "span", "a span of 67 points gives f 0 and j 0")]
    [InlineData("span-rounded", "span", "a span of 1 point")]
    [InlineData("state-in-surface", "threads", "beside other threads")]
    [InlineData("state-in-model", "threads", "beside other threads")]
    [InlineData("darcy-turbulent", "fanning", "f is four times as high")]
    [InlineData("darcy-laminar", "fanning", "f Re is 64")]
    [InlineData("strategy", "strategy", "must be finite and positive")]
    public void Each_fault_is_found_by_its_check(string fault, string check, string message)
    {
        ConformanceReport report = Conformance.Check(workspace.AddFaulty(fault));

        Assert.False(report.Passed);
        Finding first = report.Findings.First(finding => finding.Verdict == Verdict.Fail);
        Assert.Equal(check, first.Check);
        Assert.Contains(message, first.Message);
        Assert.Contains(first.Message!, report.ToString());
    }

    [Theory]
    [InlineData("sound")]
    [InlineData("declared-jump")]
    public void Without_a_fault_the_same_plugin_passes(string fault) =>
        Assert.All(Conformance.Check(workspace.AddFaulty(fault)).Findings, finding => Assert.Equal(Verdict.Pass, finding.Verdict));
}
