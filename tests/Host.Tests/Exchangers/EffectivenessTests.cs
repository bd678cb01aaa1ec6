using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using HxPlugins.Hosting.Thermal.Patterns;
using MathNet.Numerics;

namespace HxPlugins.Host.Tests.Exchangers;

public sealed class EffectivenessTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1 - 1e-15)]
    public void Balanced_counterflow_loses_no_digits(double ratio) =>
        Approx.Equal(1.0 / 9, Of(Arrangement.Counterflow, 0.125, ratio), 1e-15);

    [Theory]
    [InlineData(5, 0.750904)]
    [InlineData(20, 0.874239)]
    [InlineData(400, 0.971795)]
    public void Balanced_crossflow_has_its_known_values(double ntu, double expected) =>
        Assert.Equal(expected, Of(Arrangement.Crossflow, ntu, 1), 5e-7);

    [Theory]
    [InlineData(1e4)]
    [InlineData(9.9e5)]
    [InlineData(1.1e6)]
    [InlineData(1e12)]
    public void A_vast_balanced_crossflow_follows_its_asymptote(double ntu) =>
        Assert.Equal(1 - ((1 - (1 / (16 * ntu))) / Math.Sqrt(Math.PI * ntu)), Of(Arrangement.Crossflow, ntu, 1), 1e-9);

    [Fact]
    public void With_one_stream_at_constant_temperature_all_arrangements_are_one()
    {
        foreach (Arrangement arrangement in Enum.GetValues<Arrangement>())
        {
            Assert.Equal(0, Of(arrangement, 0, 0.5));
            Approx.Equal(1e-200, Of(arrangement, 1e-200, 0.5), 1e-14);
            Assert.All(
                [0.1, 1, 30, 2000, double.PositiveInfinity],
                ntu => Approx.Equal(1 - Math.Exp(-ntu), Of(arrangement, ntu, 0), 1e-14));
            Approx.Equal(1 - Math.Exp(-2), Of(arrangement, 2, 1e-310), 1e-14);
        }
    }

    [Fact]
    public void The_relations_equal_their_textbook_forms_where_those_are_safe()
    {
        var random = new Random(1);
        for (int i = 0; i < 200; i++)
        {
            double ntu = random.LogUniform(0.01, 500), ratio = 0.01 + (0.98 * random.NextDouble()), decay = Math.Exp(-ntu * (1 - ratio));
            double series = Enumerable.Range(1, 900)
                .Sum(n => SpecialFunctions.GammaLowerRegularized(n, ntu) * SpecialFunctions.GammaLowerRegularized(n, ntu * ratio));
            Approx.Equal((1 - decay) / (1 - (ratio * decay)), Of(Arrangement.Counterflow, ntu, ratio), 1e-11);
            Approx.Equal((1 - Math.Exp(-ntu * (1 + ratio))) / (1 + ratio), Of(Arrangement.Parallel, ntu, ratio), 1e-12);
            Approx.Equal(series / (ntu * ratio), Of(Arrangement.Crossflow, ntu, ratio), 1e-11);
        }
    }

    [Fact]
    public void Ntu_undoes_effectiveness()
    {
        var random = new Random(2);
        for (int i = 0; i < 600; i++)
        {
            var arrangement = (Arrangement)(i % 6);
            double ntu = random.LogUniform(1e-9, i % 6 == 5 ? 2.5 : 5);
            double ratio = (i % 5) switch { 0 => 0, 1 => 1, 2 => 1 - 1e-15, _ => random.NextDouble() };
            Approx.Equal(ntu, Ntu(arrangement, Of(arrangement, ntu, ratio), ratio), 1e-10);
        }

        Approx.Equal(400, Ntu(Arrangement.Crossflow, 0.971795, 1), 1e-4);
    }

    private static double Of(Arrangement arrangement, double ntu, double cr) =>
        arrangement.PatternOf().EffectivenessAt(ntu, new Capacities(cr, 1));

    private static double Ntu(Arrangement arrangement, double effectiveness, double cr) =>
        arrangement.PatternOf().NtuFor(effectiveness, new Capacities(cr, 1));
}
