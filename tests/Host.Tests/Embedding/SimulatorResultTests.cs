using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Embedding;

/// <summary>Equal streams of 4000 W/K, 50 K apart, at an NTU of 1: both change by 25 K along straight lines, and stay 25 K apart.</summary>
public sealed class SimulatorResultTests
{
    private static readonly Exchanger Films =
        new(Arrangement.Counterflow, new CoreSide { H = 20_000, Area = 1 }, new CoreSide { H = 5000, Area = 1 });

    private static readonly Inlet Hot = Flow(Liquid, 1, 350), Cold = Flow(Liquid, 1, 300);

    /// <summary>The hot film has a fifth of the resistance.</summary>
    [Fact]
    public void The_wall_is_extreme_at_the_two_ends()
    {
        SideResult hot = Films.Rate(Hot, Cold).Hot;

        Assert.Equal(345, hot.HottestWall!.Value, 1e-6);
        Assert.Equal(320, hot.ColdestWall!.Value, 1e-6);
        Assert.Null(Bare(Arrangement.Counterflow, 4000).Rate(Hot, Cold).Hot.HottestWall);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_profile_is_two_straight_lines(bool isTurned)
    {
        IReadOnlyList<ProfilePoint> profile = (isTurned ? Films.Rate(Cold, Hot) : Films.Rate(Hot, Cold)).GetProfile();
        (double hot, double cold, double change) = isTurned ? (300, 350, -25) : (350, 300, 25);

        Assert.InRange(profile.Count, 50, 200);
        Assert.All(profile, point =>
        {
            Assert.Equal(1, point.HotPath + point.ColdPath, 1e-9);
            Assert.Equal(hot - (change * point.HotPath), point.HotTemperature, 0.01);
            Assert.Equal(cold + (change * point.ColdPath), point.ColdTemperature, 0.01);
        });
    }

    /// <summary>The first law, for a real gas that also loses pressure.</summary>
    [Fact]
    public void The_outlet_enthalpies_differ_from_the_inlets_by_the_duty()
    {
        IFluid co2 = Loaded.Host.GetFluid("co2");
        RatingResult rated = new Exchanger(Built.Block.With(("hotPlates", 20))).Rate(Flow(co2, 2, 600, 8e6), Flow(co2, 2.5, 380, 2e7));

        Approx.Equal(rated.Duty, 2 * (co2.Enthalpy(600, 8e6) - rated.Hot.OutletEnthalpy!.Value), 1e-7);
        Approx.Equal(rated.Duty, 2.5 * (rated.Cold.OutletEnthalpy!.Value - co2.Enthalpy(380, 2e7)), 1e-7);
    }

    [Fact]
    public void A_token_stops_a_rating_and_a_sizing_that_have_begun()
    {
        var core = new Exchanger(Built.Coil.With(("rows", 4)));
        SizingTarget target = SizingTarget.Duty(4e4) with { Find = "rows" };

        Assert.Throws<OperationCanceledException>(() => Cancelling((hot, token) => core.Rate(hot, Flow(Air, 2, 283), token)));
        Assert.Throws<OperationCanceledException>(() => Cancelling((hot, token) => core.Size(hot, Flow(Air, 2, 283), target, token)));

        static RatingResult Cancelling(Func<Inlet, CancellationToken, RatingResult> solve)
        {
            using var source = new CancellationTokenSource();
            return solve(Flow(new Watched(source.Cancel), 2, 343, 3e5), source.Token);
        }
    }

    private sealed class Watched(Action onUse) : IFluid
    {
        public FluidDescription Description => Water.Description;

        public FluidProperties At(double temperature, double pressure)
        {
            onUse();
            return Water.At(temperature, pressure);
        }

        public double Enthalpy(double temperature, double pressure) => Water.Enthalpy(temperature, pressure);
    }

    /// <summary>
    /// In counterflow with constant properties it is duty over UA, also once the slower stream has reached the other's inlet.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(0.2)]
    [InlineData(0.01)]
    public void The_log_mean_difference_gives_the_duty(double flow)
    {
        RatingResult rated = Films.Rate(Hot with { MassFlow = flow }, Cold);

        Approx.Equal(rated.Duty / 4000, rated.Lmtd, 1e-6);
    }

    /// <summary>With varying properties, the difference that is left at that end is the solver's error.</summary>
    [Theory]
    [InlineData(0.004)]
    [InlineData(0.01)]
    public void So_it_does_for_a_trickle_of_a_real_fluid(double flow)
    {
        ExchangerCase pipe = Loaded.Host.ReadExchangers(JobInput.FromFile(Repository.PathOf("examples/double-pipe.json"))).First();
        RatingResult rated = pipe.Rate().Exchanger.Rate(pipe.Hot with { MassFlow = flow }, pipe.Cold);

        Approx.Equal(rated.Duty / rated.UA, rated.Lmtd, 1e-6);
    }
}
