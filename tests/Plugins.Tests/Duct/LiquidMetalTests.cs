using HxPlugins.Hosting;
using static System.Math;
using static HxPlugins.Plugins.Tests.Duct.Ducts;

namespace HxPlugins.Plugins.Tests.Duct;

public class LiquidMetalTests
{
    [Theory]
    [InlineData(2e4, 0.005)]
    [InlineData(1e5, 0.0153)]
    [InlineData(5e5, 0.025)]
    public void Turbulent_Nu_is_Skupinskis_in_a_pipe_and_in_an_etched_channel(double re, double pr) =>
        Assert.All([Solved(Pipe), Bundled.Bind("pche/straight", """{ "width": "2 mm", "depth": "1 mm" }""")], duct =>
        {
            Assert.Equal(Status.Ok, duct.Evaluate(re, pr).Status);
            Approx.Equal(4.82 + (0.0185 * Pow(re * pr, 0.827)), duct.Evaluate(re, pr).Nu, 0.005);
        });

    [Theory]
    [InlineData(Pipe, 4000)]
    [InlineData(Pipe, 1e6)]
    [InlineData(Plates + """, "heated": "one" """, 1e5)]
    public void From_metals_to_gases_Nu_rises_with_Pr_and_has_no_kink(string shape, double re)
    {
        BoundSurface duct = Solved(shape);
        double[] lnNu = [.. LogRange(0.003, 3, 4001).Select(pr => Log(duct.Evaluate(re, pr).Nu))];
        double step = Log(1000) / 4000;

        for (int i = 1; i < lnNu.Length - 1; i++)
        {
            Assert.InRange((lnNu[i + 1] - lnNu[i]) / step, 0, 1.2);
            Assert.InRange((lnNu[i + 1] - (2 * lnNu[i]) + lnNu[i - 1]) / step, -10 * step, 10 * step);
        }
    }

    [Theory]
    [InlineData(Pipe, 1e4, 0.005, "below 58 (it is 50)")]
    [InlineData(Pipe, 500, 0.005, "below 58 (it is 2.5)")]
    [InlineData(Pipe, 11599, 0.005, "below 58 (it is 57.9)")]
    [InlineData(Pipe, 1e6, 0.02, "above 13100 (it is 20000)")]
    [InlineData(Pipe, 1e6, 0.001, "pr is below")]
    [InlineData(Plates, 1e5, 0.01, "too far from a pipe")]
    public void Beyond_the_measurements_it_is_flagged(string shape, double re, double pr, string cause) =>
        Assert.Contains(cause, Solved(shape).Evaluate(re, pr).Message);

    [Theory]
    [InlineData(Pipe + """, "roughness": 0.001, "length": 20""")]
    [InlineData(Plates + """, "heated": "one" """)]
    public void A_span_of_mixed_regimes_has_the_bits_and_the_flags_of_single_points(string shape)
    {
        const int Count = 1500;
        BoundSurface duct = Solved(shape);
        var random = new Random(8);
        double[] re = [.. LogRange(0.1, 1e6, Count)], f = new double[Count], j = new double[Count];
        var status = new Status[Count];

        foreach (double leastPr in new[] { 0.003, 0.5 })
        {
            double[] pr = [.. re.Select(_ => leastPr * Pow(1000, random.NextDouble()))];
            duct.Evaluate(re, pr, f, j, status);
            Assert.Equal(re.Zip(pr, duct.Evaluate).Select(one => (one.F, one.J, one.Status)), f.Zip(j, status));
        }
    }
}
