using System.Text.Json.Nodes;
using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Hosting.Thermal;
using MathNet.Numerics.Distributions;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Doubt;

/// <summary>An exchanger's bands, against a Monte Carlo run of the same errors.</summary>
public sealed class RatingBandTests
{
    private const int Draws = 800;

    [Theory]
    [InlineData("pack")]
    [InlineData("oil pack")]
    [InlineData("coil")]
    [InlineData("slow coil")]
    [InlineData("stack")]
    public void Each_end_is_within_a_tenth_of_the_width(string kind)
    {
        (Construction hardware, Inlet hot, Inlet cold) = kind switch
        {
            "pack" => (Built.Pack.With(("plates", 21)), Flow(Water, 3, 353, 9e5), Flow(Water, 4, 300, 9e5)),
            "oil pack" =>
                (Built.Pack.With(("plates", 21)), Flow(Loaded.Host.GetFluid("engine-oil"), 1, 380, 2e6), Flow(Water, 4, 300, 9e5)),
            "coil" => (Built.Coil.With(("rows", 2)), Flow(Water, 2, 343, 3e5), Flow(Air, 2, 283)),
            "slow coil" => (Built.Coil.With(("rows", 2)), Flow(Water, 0.35, 333, 3e5), Flow(Air, 2, 283)),
            _ => (Built.Stack.With(("hotLayers", 20)), Flow(Air, 0.3, 450, 2e5), Flow(Air, 0.4, 300)),
        };
        var core = new Exchanger(hardware);
        RatingResult rated = core.Rate(hot, cold);
        (Spread ofHot, Spread ofCold) = (MeanSpread(rated, isHot: true), MeanSpread(rated, isHot: false));

        // A Latin hypercube. The two sides of a pack have one model, and so err together.
        var random = new Random(24);
        double[] normal = [.. Enumerable.Range(0, Draws).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / Draws))];
        double[][] z = [.. Enumerable.Range(0, 4).Select(_ => normal.OrderBy(_ => random.Next()).ToArray())];
        int other = kind.EndsWith("pack", StringComparison.Ordinal) ? 0 : 2;
        RatingResult[] runs =
        [
            .. from i in Enumerable.Range(0, Draws)
               select (core with { Hot = Drawn(ofHot, 0, i), Cold = Drawn(ofCold, other, i) }).Rate(hot, cold),
        ];

        RatingBands bands = rated.GetBands();
        Agree(bands.Duty, run => run.Duty);
        Agree(bands.UA, run => run.UA);
        Agree(bands.HotPressureDrop, run => run.Hot.Drop());
        Agree(bands.ColdPressureDrop, run => run.Cold.Drop());

        CoreSide Drawn(Spread spread, int first, int i) =>
            new() { HFactor = Math.Exp(spread.J!.Value * z[first][i]), FrictionFactor = Math.Exp(spread.F!.Value * z[first + 1][i]) };

        void Agree(Band? band, Func<RatingResult, double> value)
        {
            double[] sorted = [.. runs.Select(value).Order()];
            (double low, double high) = (sorted[Draws / 20], sorted[^((Draws / 20) + 1)]);
            Assert.Equal(low, band!.Value.Low, (high - low) / 10);
            Assert.Equal(high, band.Value.High, (high - low) / 10);
        }
    }

    [Fact]
    public void A_model_with_no_known_error_gives_no_band_and_says_so()
    {
        RatingBands bands = new Exchanger(Arrangement.Counterflow, Plain with { FlowArea = 0.01, Length = 1 }, Jacket)
            .Rate(Flow(Liquid, 1, 350), Flow(Liquid, 1, 300)).GetBands();

        Assert.Equal((null, null), (bands.Duty, bands.HotPressureDrop));
        Assert.Contains("states no error", bands.Note);
    }

    [Fact]
    public void A_wet_surface_widens_the_band_of_its_drop_upwards()
    {
        var coil = new Exchanger(Built.Coil.With(("inside", "cold"), ("rows", 4)));
        (double Low, double High) Reach(double humidity)
        {
            RatingResult rated = coil.Rate(Flow(Air, 2, 300) with { Humidity = Humidity.Relative(humidity) }, Flow(Water, 2, 280, 3e5));
            return (rated.GetBands().HotPressureDrop!.Value.Low / rated.Hot.Drop(),
                rated.GetBands().HotPressureDrop!.Value.High / rated.Hot.Drop());
        }

        Approx.Equal(Reach(0.1).Low, Reach(0.9).Low, 0.01);
        Assert.InRange(Reach(0.9).High, 2, 2 * Reach(0.1).High);
    }

    [Fact]
    public void Turned_and_reversed_streams_turn_their_bands()
    {
        var stack = new Exchanger(Built.Stack.With(("hotLayers", 20)));
        RatingResult rated = stack.Rate(Flow(Air, -0.3, 300), Flow(Air, 0.4, 400));
        RatingBands bands = rated.GetBands();

        Assert.True(rated.Duty < 0 && rated.Hot.Drop() < 0);
        Assert.InRange(rated.Duty, bands.Duty!.Value.Low, bands.Duty.Value.High);
        Assert.InRange(rated.Hot.Drop(), bands.HotPressureDrop!.Value.Low, bands.HotPressureDrop.Value.High);
        Assert.Equal(new Band(0, 0), stack.Rate(Flow(Air, 0, 400), Flow(Air, 0.4, 300)).GetBands().Duty);
    }

    private static Spread MeanSpread(RatingResult rated, bool isHot)
    {
        (double Share, Spread Spread)[] parts =
        [
            .. from station in Hosting.Thermal.Solvers.Rating.Solve(rated.Value.Core, null).Stations
               let film = station.FilmOf(isHot).Film
               select (station.Share, film.Surface.SpreadAt(film.Re, film.Bulk.Prandtl)),
        ];
        return new Spread(parts.Sum(part => part.Share * part.Spread.F), parts.Sum(part => part.Share * part.Spread.J));
    }

    [Fact]
    public void People_are_shown_the_bands_that_a_program_must_ask_for()
    {
        JsonNode job = Built.ExchangerIn("examples/water-coil.json");
        job["parameters"]!["rows"] = new JsonArray(2, 3, 4, 5);
        JobResults results = Loaded.Host.Rate(JobInput.FromText($$"""{ "exchangers": [{{job.ToJsonString()}}] }"""));

        Assert.Matches(@"49 \(4\d to 5\d\)", results.Text(new JobOptions { Format = ResultFormat.Table }));
        Assert.DoesNotContain("dutyLow", results.Text(new JobOptions { Format = ResultFormat.Csv }));
    }
}
