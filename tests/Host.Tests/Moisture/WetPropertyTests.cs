using System.Text.Json.Nodes;
using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using HxPlugins.Hosting.Thermal.Moisture;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Moisture;

/// <summary>What must hold of any core with humid air: the conservation laws, smoothness, the limits, and the flags.</summary>
public sealed class WetPropertyTests
{
    private static readonly Exchanger Coil = new(Built.Coil.With(("inside", "cold"), ("rows", 6)));
    private static readonly Inlet Room = Flow(Air, 2.2, 300.15), Chilled = Flow(Water, 2, 280.15, 3e5);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Energy_and_water_balance_and_no_outlet_is_above_saturation(int seed)
    {
        var random = new Random(seed);
        for (int i = 0; i < 25; i++)
        {
            double reach = i % 5 == 0 ? 1e-4 : 0.2, t = 290 + (40 * random.NextDouble()), relative = Math.Min(1, 1.1 * random.NextDouble());
            Inlet air = Flow(Air, random.LogUniform(2 * reach, 3), t) with { Humidity = Humidity.Relative(relative) };
            Inlet water = Flow(Water, random.LogUniform(reach, 4), 274 + (15 * random.NextDouble()), 5e5);
            RatingResult rated = Draw(random).Rate(air, water);
            Assert.True(rated.Status != Status.Error && rated.Issues.All(issue => issue.Code != IssueCode.NotConverged || reach < 0.1),
                $"{i}: {rated}");

            (double wIn, double wOut) = (air.Humidity!.Value.RatioAt(t, Atmosphere), rated.OutletHumidityRatio!.Value);
            (double dryFlow, double outlet, Condensate drained) =
                (air.MassFlow / (1 + wIn), rated.Hot.OutletTemperature,
                    Hosting.Thermal.Solvers.Rating.Solve(rated.Value.Core, null).Condensate);
            Approx.Equal(rated.Duty + drained.Enthalpy, dryFlow * (Enthalpy(t, wIn) - Enthalpy(outlet, wOut)), 1e-6);
            Approx.Equal(rated.Duty,
                water.MassFlow * (Water.Enthalpy(rated.Cold.OutletTemperature, 5e5) - Water.Enthalpy(water.Temperature, 5e5)), 1e-6);
            Approx.Equal(dryFlow * wIn, (dryFlow * wOut) + rated.Condensate!.Value, 1e-9);
            Assert.InRange(drained.Enthalpy, 4186 * drained.Flow * (water.Temperature - 273.65), 4186 * drained.Flow * (t - 272.65));
            Assert.InRange(rated.SensibleDuty!.Value, 0, rated.Duty);
            Assert.InRange(wOut, 0, Psychrometrics.SaturatedRatio(outlet, Atmosphere));
            Assert.InRange(rated.WetFraction!.Value, 0, 1 + 1e-9);
        }

        static double Enthalpy(double t, double w) => Air.Enthalpy(t, Atmosphere) + (w * (2501000 + (1860 * (t - 273.15))));
    }

    /// <summary>
    /// The slope rises from next to nothing when dry to its greatest when soaked. A jump would show as a spike among its neighbours.
    /// </summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_duty_is_smooth_from_dry_to_soaked(int kind)
    {
        Exchanger core =
            kind == 0 ? Coil : new Exchanger(kind == 1 ? Arrangement.Counterflow : Arrangement.Crossflow, Given(60, 50), Given(4000, 3));
        RatingResult[] sweep =
            [.. Enumerable.Range(0, 301).Select(i => core.Rate(Room with { Humidity = Humidity.Relative(i / 300.0) }, Chilled))];
        foreach (Func<RatingResult, double> value in (Func<RatingResult, double>[])[rated => rated.Duty, rated => rated.Condensate!.Value])
        {
            double[] slopes = [.. sweep.Zip(sweep.Skip(1), (before, after) => value(after) - value(before))];
            Assert.All(Enumerable.Range(1, slopes.Length - 2), i => Assert.InRange(
                slopes[i], Math.Min(slopes[i - 1], slopes[i + 1]) - (0.03 * slopes[^1]),
                    Math.Max(slopes[i - 1], slopes[i + 1]) + (0.03 * slopes[^1])));
        }

        Assert.All(
            sweep.Zip(sweep.Skip(1)), pair => Assert.InRange(pair.Second.WetFraction!.Value - pair.First.WetFraction!.Value, -2e-3, 0.05));
        Assert.Equal((0, 1), (sweep[30].WetFraction, Math.Round(sweep[^1].WetFraction!.Value, 6)));
    }

    [Fact]
    public void A_humidity_of_0_gives_the_dry_result_and_none_is_flagged_where_ordinary_air_would_condense()
    {
        RatingResult dry = Coil.Rate(Room with { Humidity = Humidity.Ratio(0) }, Chilled with { Temperature = 276 }).IsOk();
        RatingResult unknown = Coil.Rate(Room, Chilled with { Temperature = 276 });

        Assert.Equal((unknown.Duty, unknown.Hot.Drop(), 0, unknown.Duty), (dry.Duty, dry.Hot.Drop(), dry.Condensate, dry.SensibleDuty));
        unknown.IsFlagged(IssueCode.Condensation, "humidity is not given");
        Bare(Arrangement.Counterflow, 5000).Rate(Room, Chilled with { Temperature = 276 }).IsFlagged(IssueCode.Condensation);
        Assert.Null(Coil.Rate(Room, Chilled with { Temperature = 285 }).IsOk().Condensate);
    }

    [Fact]
    public void With_either_flow_at_0_nothing_passes()
    {
        Inlet humid = Room with { Humidity = Humidity.Relative(0.8) };
        foreach (RatingResult still in (RatingResult[])[Coil.Rate(humid with { MassFlow = 0 }, Chilled),
            Coil.Rate(humid, Chilled with { MassFlow = 0 })])
        {
            Assert.Equal((0, 0, 0), (still.Duty, still.Condensate, still.SensibleDuty));
            Assert.InRange(still.OutletRelativeHumidity!.Value, 0.79, 1);
        }

        RatingResult trickle = Coil.Rate(humid with { MassFlow = 1e-12 }, Chilled);
        Assert.Equal(Chilled.Temperature, trickle.Hot.OutletTemperature, 1e-3);
        Approx.Equal(Psychrometrics.SaturatedRatio(Chilled.Temperature, Atmosphere), trickle.OutletHumidityRatio!.Value, 1e-4);
    }

    [Fact]
    public void Only_the_cooled_stream_of_a_recuperator_is_wet_whichever_is_called_hot()
    {
        var core = new Exchanger(Arrangement.Crossflow, Given(40, 30), Given(40, 30));
        Inlet exhaust = Flow(Air, 0.3, 295) with { Humidity = Humidity.Relative(0.6) }, fresh =
            Flow(Air, 0.3, 276) with { Humidity = Humidity.Relative(0.9) };
        RatingResult rated = core.Rate(exhaust, fresh).IsOk(), turned = core.Rate(fresh, exhaust).IsOk();

        Assert.True(rated.Condensate > 1e-4);
        Assert.Equal((-rated.Duty, -rated.SensibleDuty, rated.Condensate), (turned.Duty, turned.SensibleDuty, turned.Condensate));
    }

    [Fact]
    public void The_limits_are_flagged_and_impossible_air_is_refused()
    {
        Inlet humid = Room with { Humidity = Humidity.Relative(0.6) };
        var core = new Exchanger(Arrangement.Counterflow, Given(60, 50), Given(4000, 3));

        core.Rate(humid, Inlet.Saturated(265)).IsFlagged(IssueCode.PhaseChange, "frost");
        core.Rate(Room with { Humidity = Humidity.DewPoint(250) }, Inlet.Saturated(265)).IsOk();
        core.Rate(humid with { Temperature = 340 }, Chilled).IsFlagged(IssueCode.Condensation, "above 0.1");
        core.Rate(humid with { Pressure = 8e5 }, Chilled).IsFlagged(IssueCode.Condensation, "above 5 bar");
        (Coil with { Hot = new CoreSide { FinConductivity = 40 } }).Rate(humid, Chilled).IsFlagged(IssueCode.Condensation, "below 0.65");
        core.Rate(Flow(Air, 0.3, 430, 2.4e5) with { Humidity = Humidity.Ratio(0.015) }, Chilled).IsOk();
        (core with { Hot = core.Hot with { PressureDrop = 25e3 } }).Rate(
            Flow(Air, 0.3, 430, 2.5e5) with { Humidity = Humidity.Ratio(0.016) }, Chilled with { Temperature = 300 })
            .IsFlagged(IssueCode.Condensation, "pressure drop");
        (core with { Segments = 4, Hot = Given(60, 100) }).Rate(humid with { MassFlow = 1.5 },
            Chilled with { MassFlow = 0.15 }).IsFlagged(IssueCode.TooFewSegments, "latent");
        Assert.All([1 + 1e-8, -1e-12], share => core.Rate(Room with { Humidity = Humidity.Relative(share) }, Chilled).IsOk());
        core.Rate(Room with { Humidity = Humidity.DewPoint(305) }, Chilled).IsError(IssueCode.InvalidInput, "more than saturated air");
        core.Rate(Room with { Humidity = Humidity.WetBulb(275) }, Chilled).IsError(IssueCode.InvalidInput, "that of dry air");
        core.Rate(Room with { Humidity = Humidity.Relative(50) }, Chilled).IsError(IssueCode.InvalidInput, "relativeHumidity");
        core.Rate(Room, Chilled with { Humidity = Humidity.Ratio(0.01) }).IsError(IssueCode.InvalidInput, "only air");
        Bare(Arrangement.Counterflow, 3000).Rate(humid, Chilled).IsError(IssueCode.InvalidInput, "h and area");
    }

    /// <summary>The duty is more than the air could give if it stayed dry.</summary>
    [Fact]
    public void A_wet_core_is_sized_for_a_duty_or_an_outlet()
    {
        Inlet humid = Flow(Air, 0.05, 303) with { Humidity = Humidity.Relative(0.8) };
        var core = new Exchanger(Arrangement.Counterflow, Finned with { FlowArea = 0.01, FinConductivity = 200 }, Jacket);
        RatingResult rated = (core with { Length = null, Hot = core.Hot with { Length = 0.06 } }).Rate(humid, Chilled);
        Assert.True(rated.Duty > 0.05 * 1050 * 23);

        Assert.All(
            [SizingTarget.Duty(rated.Duty), SizingTarget.OutletTemperature(SideName.Hot, rated.Hot.OutletTemperature)],
            target => Approx.Equal(0.06, core.Size(humid, Chilled, target).Hot.Length!.Value, 1e-4));
        core.Size(humid, Chilled, SizingTarget.Duty(5e3)).IsError(IssueCode.TargetOutOfReach);
    }

    /// <summary>At 27 degC, a wet bulb of 19.011 degC and a dew point of 14.736 degC are both 47 %, by psychrometrics.csv.</summary>
    [Fact]
    public void A_job_takes_each_measure_and_its_flows_are_of_the_moist_air()
    {
        CsvRow[] rows = [.. new[] { "\"relativeHumidity\": \"47 %\"", "\"wetBulb\": \"19.01108 degC\"", "\"dewPoint\": \"14.73572 degC\"",
            "\"humidityRatio\": \"10.46455 g/kg\"" }
            .Select(humidity => CoreJobs.Rate(
                "counterflow",
                "\"outputs\": \"hotMassFlow\"",
                $$""" "fluid": "air", "volumeFlow": "1 m3/s", "inletTemperature": "27 degC", "h": 60, "area": 50, {{humidity}} """,
                $$""" {{CoreJobs.Stream("water", 1, 280)}}, "h": 4000, "area": 3 """))];

        Assert.All(rows, row => Approx.Equal(rows[0].Number("condensate"), row.Number("condensate"), 5e-4));
        Approx.Equal(1.168712, rows[0].Number("hotMassFlow"), 1e-3);
        JsonNode twice = Built.ExchangerIn("examples/cooling-coil.json");
        twice["hot"]!["dewPoint"] = "10 degC";
        Assert.Contains("gives the humidity", Assert.Throws<InputException>(twice.Rate).Message);
    }

    private static Exchanger Draw(Random random) => random.Next(6) switch
    {
        0 => new Exchanger((Arrangement)random.Next(6), Given(random.LogUniform(20, 150), 40), Given(4000, random.LogUniform(0.5, 10))),
        1 => new Exchanger(Built.Radiator.With(("inside", "cold"), ("tubes", 48), ("passes", random.Next(1, 4)))),
        2 => new Exchanger(Built.Bank.With(("inside", "cold"), ("rows", random.Next(1, 7)), ("passes", random.Next(1, 5)))),
        _ => new Exchanger(Built.Coil.With(("inside", "cold"), ("rows", random.Next(1, 9)), ("circuits", random.Next(4, 25))))
        {
            Arrangement = random.Next(5) == 0 ? Arrangement.Parallel : Arrangement.Counterflow,
            Hot = new CoreSide { Fouling = random.Next(2) * 2e-4 },
        },
    };
}
