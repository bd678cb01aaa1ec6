using HxPlugins.Hosting.Thermal;
using HxPlugins.Tests.Rating;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>A pump that spins down: every result must be finite, and tend to the one at no flow.</summary>
public class StillFlowTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 18)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Results_tend_to_those_of_no_flow(int seed)
    {
        (Exchanger core, Inlet hot, Inlet cold) = RandomCore.Of(Loaded.Host, seed);
        core = core with { Segments = seed / 6 == 2 ? 1 : null };
        (double Hot, double Cold)[] powers = [(1, 0), (0, 1), (1, 1), (1, 1.1)];
        foreach ((double hotPower, double coldPower) in powers)
        {
            RatingResult still = At(0);
            foreach (double share in new[] { 1e-14, 1e-22, 1e-29, 1e-31, 1e-170, 1e-300, double.Epsilon })
            {
                RatingResult slow = At(share);
                Assert.True(slow.Status != Status.Error, slow.Message);
                Assert.Equal(0, slow.Duty, 1e-3);
                Assert.Equal(still.Hot.OutletTemperature, slow.Hot.OutletTemperature, 0.01);
                Assert.Equal(still.Cold.OutletTemperature, slow.Cold.OutletTemperature, 0.01);
                Approx.Equal(still.UA, slow.UA, 0.01);
                Assert.Equal(still.Effectiveness, slow.Effectiveness, 0.001);
                Assert.True(double.IsFinite(slow.EntropyGeneration + slow.Effectiveness + slow.Hot.Drop() + slow.Cold.Drop()));
            }

            RatingResult At(double share) => core.Rate(
                hot with { MassFlow = hotPower == 0 ? hot.MassFlow : Math.Pow(share, hotPower) },
                cold with { MassFlow = coldPower == 0 ? cold.MassFlow : Math.Pow(share, coldPower) });
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void The_outlets_do_not_jump_as_the_second_flow_stops(double hotShare)
    {
        var core = new Exchanger(Arrangement.Counterflow, Plain with { FlowArea = 0.01 }, Jacket) { Length = 1 };
        double before = 350;
        for (double flow = 1e-13; flow < 1e-8; flow += Math.Max(1e-11, flow / 50))
        {
            RatingResult result = core.Rate(Flow(Liquid, hotShare * flow, 350), Flow(Liquid, flow, 290));
            Assert.Equal(before, result.Hot.OutletTemperature, 2.0);
            Approx.Equal(result.Duty + 1e-9, (flow * 4000 * (result.Cold.OutletTemperature - 290)) + 1e-9, 1e-6, "energy");
            before = result.Hot.OutletTemperature;
        }

        Assert.Equal(290, before, 0.01);
    }

    [Fact]
    public void A_tiny_core_with_tiny_flows_is_an_ordinary_one() => Approx.Equal(
        0.5 * 8e-7 * 60, Bare(Arrangement.Counterflow, 8e-7).Rate(Flow(Liquid, 2e-10, 350), Flow(Liquid, 2e-10, 290)).Duty, 1e-9, "NTU 1");
}
