using HxPlugins.Hosting;
using static HxPlugins.Plugins.Tests.Duct.Ducts;

namespace HxPlugins.Plugins.Tests;

/// <summary>What every model says of its own error. How often the bands hold is tested with docs/accuracy.md.</summary>
public class SpreadTests
{
    [Fact]
    public void Every_model_but_the_users_own_states_an_error_and_an_assumed_one_says_whose_it_is() => Assert.All(
        Bundled.Host.Models.Where(model => !IsEmpirical(model.Id)).Select(model => model.ExpectedError!),
        error =>
        {
            Assert.True(error is { F: > 0, J: > 0 });
            Assert.True(error.Source != ErrorSource.Assumed || error.Basis.Contains("our judgement", StringComparison.Ordinal));
        });

    [Theory]
    [MemberData(nameof(EveryModelTests.Ids), MemberType = typeof(EveryModelTests))]
    public void The_spread_is_continuous_in_Re(string id)
    {
        BoundSurface surface = IsEmpirical(id) ? Examples.Of(id).With(("fError", 0.1), ("jError", 0.1)) : Examples.Of(id);

        // A ribbed tube is solved at each point.
        AssertContinuous(LogRange(5, 1e5, id.StartsWith("rib/", StringComparison.Ordinal) ? 20 : 3000).Select(re => surface.Spread(re)));
    }

    [Fact]
    public void A_rough_pipes_spread_is_continuous_in_Re_and_Pr_and_tends_to_a_smooth_ones()
    {
        BoundSurface rough = Solved(Pipe, Set("roughness", 0.01));

        AssertContinuous(LogRange(1000, 1e6, 2000).Select(re => rough.Spread(re)));
        AssertContinuous(LogRange(0.01, 2, 500).Select(pr => rough.Spread(2e4, pr)));
        AssertContinuous([Solved(Pipe).Spread(2e4), Solved(Pipe, Set("roughness", 1e-9)).Spread(2e4)]);
    }

    [Theory]
    [InlineData("empirical/table")]
    [InlineData("empirical/power-law")]
    public void The_users_own_surface_has_the_band_that_they_give_it(string id)
    {
        BoundSurface own = Examples.Of(id);

        Assert.Equal((null, null), own.EvaluateBands(5000, 0.7));
        Assert.Null(own.With(("fError", 0.1)).EvaluateBands(5000, 0.7).J);
        (double f, double j) = own.With(("fError", "10 %"), ("jError", 0.2)).Spread(5000);
        Approx.Equal(Math.Log(1.1), f, 1e-4);
        Approx.Equal(Math.Log(1.2), j, 1e-4);
        Assert.Contains("fError", Assert.ThrowsAny<Exception>(() => own.With(("fError", 10))).Message);
    }

    private static bool IsEmpirical(string id) => id.StartsWith("empirical/", StringComparison.Ordinal);

    private static void AssertContinuous(IEnumerable<(double F, double J)> along)
    {
        (double F, double J)[] spreads = [.. along];
        Assert.All(spreads.Zip(spreads.Skip(1)), pair =>
        {
            Assert.Equal(pair.First.F, pair.Second.F, 0.008);
            Assert.Equal(pair.First.J, pair.Second.J, 0.008);
        });
    }
}
