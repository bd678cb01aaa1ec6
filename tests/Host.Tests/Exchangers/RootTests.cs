using HxPlugins.Hosting.Thermal.Numerics;

namespace HxPlugins.Host.Tests.Exchangers;

public class RootTests
{
    private static readonly Root Search = new(1, 3) { Guess = 1.5, Slope = 1, Tolerance = 1e-12 };

    [Fact]
    public void It_finds_a_root() => Assert.Equal(Math.Sqrt(2), Search.Find("x", x => ((x * x) - 2, x)), 1e-12);

    [Fact]
    public void A_jump_across_zero_is_told_from_a_root() =>
        Assert.Equal(RootSearch.Jump, Search.Search(x => (x < 2 ? -1.0 : 1.0, x)).Outcome);

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(7, 3)]
    public void An_interval_without_a_root_is_refused_unless_its_end_will_do(double root, double end)
    {
        Assert.ThrowsAny<SurfaceException>(() => Search.Find("x", x => (x - root, x)));
        Assert.Equal(end, Search.FindOrEnd("x", x => (x - root, x)), 1e-12);
    }
}
