using ChevronPlate;

namespace HxPlugins.Host.Tests.Conforming;

/// <summary>The guide's plugin against Martin's unsmoothed formulas, worked out separately in Python.</summary>
public sealed class ChevronPlateTests
{
    private static readonly HxHost Host = HxHost.Create(new HxHostOptions { Plugins = { new ChevronPlugin() } });

    [Theory]
    [InlineData(10, 800, 5, 0.0450960104, 10.924827)]
    [InlineData(10, 5000, 5, 0.0340821218, 38.7480739)]
    [InlineData(30, 200, 5, 0.207497411, 9.70263971)]
    [InlineData(30, 1000, 0.71, 0.114080039, 13.489088)]
    [InlineData(30, 4000, 5, 0.105074848, 70.7193302)]
    [InlineData(45, 500, 50, 0.266713818, 48.086613)]
    [InlineData(60, 200, 5, 0.848028388, 16.4267878)]
    [InlineData(60, 1000, 5, 0.512538784, 45.3517995)]
    [InlineData(60, 4000, 5, 0.466763733, 123.520749)]
    [InlineData(60, 10000, 0.71, 0.433553617, 124.405673)]
    [InlineData(80, 1000, 5, 2.26078954, 55.8147378)]
    [InlineData(80, 10000, 5, 1.59260021, 274.05866)]
    public void Away_from_the_jump_it_is_the_published_model(double degrees, double re, double pr, double f, double nu)
    {
        SurfaceResult result = Plate(degrees).Evaluate(re, pr);

        Assert.Equal(Status.Ok, result.Status);
        Approx.Equal(f, result.F, 1e-8);
        Approx.Equal(nu, result.Nu, 1e-8);
    }

    [Theory]
    [InlineData(30, 0.102388060, 0.109331577)]
    [InlineData(60, 0.470490756, 0.495660542)]
    public void At_the_jump_it_is_the_power_mean_of_the_two_branches(double degrees, double laminar, double turbulent) =>
        Approx.Equal(Math.Pow((Math.Pow(laminar, 50) + Math.Pow(turbulent, 50)) / 2, 0.02), Plate(degrees).Evaluate(2000, 5).F, 1e-8);

    [Theory]
    [InlineData(60, 199)]
    [InlineData(60, 10001)]
    [InlineData(81, 1000)]
    public void Outside_the_published_ranges_it_is_flagged(double degrees, double re) =>
        Assert.Equal(Status.Extrapolated, Plate(degrees).Evaluate(re, 5).Status);

    private static BoundSurface Plate(double degrees) => Host.Bind("chevron", ("angle", degrees, "deg"), ("hydraulicDiameter", "4 mm"));
}
