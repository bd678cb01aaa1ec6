using HxPlugins.Compact;
using static MathNet.Numerics.SpecialFunctions;

namespace HxPlugins.Plugins.Tests.Compact;

public sealed class BesselTests
{
    [Fact]
    public void The_series_are_the_functions_of_MathNet() => Assert.All(Enumerable.Range(0, 200), i =>
    {
        double x = 4 * Math.Pow(0.9, i);
        Bessel ours = Bessel.At(x);
        Approx.Equal(BesselI0(x), ours.I0, 1e-13);
        Approx.Equal(BesselI1(x), ours.I1, 1e-13);
        Approx.Equal(BesselK0(x), ours.K0, 1e-11);
        Approx.Equal(BesselK1(x), ours.K1, 1e-11);
    });
}
