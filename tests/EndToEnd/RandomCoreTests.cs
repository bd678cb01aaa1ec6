using HxPlugins.Hosting.Thermal;
using HxPlugins.Tests.Rating;

namespace HxPlugins.EndToEnd;

public sealed class RandomCoreTests(ITestOutputHelper output)
{
    private const int MostFlagged = 20;

    /// <summary>A core that is flagged as not converged is held to the targets like any other, and few may be flagged.</summary>
    [Fact]
    public void On_a_thousand_hard_cores_the_default_is_within_its_targets_of_a_solution_cell_by_cell()
    {
        string configuration = Path.Combine(Path.GetDirectoryName(Programs.Hxp)!, "plugins.json");
        var options = new HxHostOptions { ConfigurationFile = configuration, CacheFolder = null };
        using HxHost host = HxHost.Create(options, TestContext.Current.CancellationToken);
        (int Seed, bool IsFlagged, Deviation Error)[] all = [.. Enumerable.Range(0, 1000).AsParallel().Select(seed =>
        {
            var core = RandomCore.Of(host, seed);
            RatingResult result = core.Rate();
            bool isFlagged = result.Issues.Any(issue => issue.Code == IssueCode.NotConverged);
            return (seed, isFlagged, Performance.Of(result).From(CellByCell.Solve(core)));
        })];

        foreach (IGrouping<bool, Deviation> errors in all.GroupBy(core => core.IsFlagged, core => core.Error))
        {
            output.WriteLine($"{errors.Count()} {(errors.Key ? "flagged" : "not flagged")}: "
                + $"within {errors.Max(error => error.Duty):P4} in duty and {errors.Max(error => error.Drop):P3} in pressure drop");
        }

        Assert.All(all, core => Assert.True(core.Error.IsWithin(Deviation.Target), $"{core}"));
        Assert.InRange(all.Count(core => core.IsFlagged), 0, MostFlagged);
    }
}
