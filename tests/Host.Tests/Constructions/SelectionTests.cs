using System.Text.Json.Nodes;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Constructions;

/// <summary>Random constructions keep the first law, and <c>find</c> gives what trying every count would.</summary>
public sealed class SelectionTests
{
    private static readonly Inlet Primary = Flow(Water, 4, 353, 4e5), Secondary = Flow(Water, 5, 313, 4e5);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 54)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Energy_balances_and_the_count_that_is_found_is_the_least_that_will_do(int seed)
    {
        var random = new Random(seed);
        (Construction hardware, string count, int known, Inlet hot, Inlet cold) = Draw(random, seed % 9);
        var core = new Exchanger(hardware) { Arrangement = random.Next(4) == 0 ? Arrangement.Parallel : Arrangement.Counterflow };
        RatingResult one = With(known);
        Assert.True(one.Status != Status.Error, one.Message);
        Approx.Equal(one.Duty, -Gain(hot, one.Hot), 2e-3);
        Approx.Equal(one.Duty, Gain(cold, one.Cold), 2e-3);

        (double duty, double hotLimit, double coldLimit) =
            (one.Duty * random.LogUniform(0.7, 1), one.Hot.Drop() * random.LogUniform(1, 3), 2 * one.Cold.Drop());
        RatingResult found =
            core.Size(
                hot, cold, SizingTarget.Duty(duty) with { Find = count, HotMaxPressureDrop = hotLimit, ColdMaxPressureDrop = coldLimit });

        Assert.True(WillDo(found), found.Message);
        int least = (int)found.Exchanger.Construction!.Values[count];
        Assert.Equal(With(least).Duty, found.Duty);
        Assert.DoesNotContain(Enumerable.Range(1, least - 1), fewer => (count != "plates" || fewer >= 3) && WillDo(With(fewer)));

        RatingResult With(int value) => (core with { Construction = hardware.With((count, value)) }).Rate(hot, cold);

        bool WillDo(RatingResult rated) =>
            rated.Status != Status.Error && rated.Duty >= duty && rated.Hot.Drop() <= hotLimit && rated.Cold.Drop() <= coldLimit;

        static double Gain(Inlet inlet, SideResult side) =>
            side.MassFlow * (inlet.Fluid.Enthalpy(side.OutletTemperature, inlet.Pressure) - inlet.Fluid.Enthalpy(inlet.Temperature,
                inlet.Pressure));
    }

    [Fact]
    public void A_length_meets_its_target_exactly()
    {
        Construction pipe = Loaded.Host.GetConstruction(
            "double-pipe", ("inside", "hot"), ("pipeDiameter", 0.06), ("pipeWall", 0.003), ("shellDiameter", 0.09));
        RatingResult found = new Exchanger(pipe).Size(Primary, Secondary, SizingTarget.Duty(2e5) with { Find = "legLength" }).IsOk();

        Approx.Equal(2e5, pipe.With(("legLength", found.Hot.Length!.Value)).Rate(Primary, Secondary).Duty, 1e-6);
    }

    /// <summary>Each of these duties is also met by an absurd value, at which the model is far outside its range.</summary>
    [Theory]
    [InlineData("finSpacing", 1.73e-3)]
    [InlineData("finDensity", 450)]
    [InlineData("tubeDiameter", 0.0118)]
    [InlineData("tubeLength", 2.06)]
    public void A_size_is_found_again_from_the_duty_that_it_gives(string name, double value)
    {
        (Inlet hot, Inlet cold) = (Flow(Water, 1, 333, 3e5), Flow(Air, 2, 283));
        RatingResult rated = Built.Coil.With(("rows", 4), (name, value)).Rate(hot, cold).IsOk();
        RatingResult found = rated.Exchanger.Size(hot, cold, SizingTarget.Duty(rated.Duty) with { Find = name }).IsOk();

        Approx.Equal(value, found.Exchanger.Construction!.Values[name], 1e-4);
    }

    [Fact]
    public void Where_nothing_will_do_the_message_names_what_binds()
    {
        var pack = new Exchanger(Built.Pack);
        SizingTarget target = SizingTarget.Duty(4e5) with { Find = "plates" };

        Assert.Equal(
            SideName.Cold,
            pack.Size(Primary, Secondary, target with { HotMaxPressureDrop = 1e5, ColdMaxPressureDrop = 100 })
                .IsError(IssueCode.TargetOutOfReach, "maxPressureDrop binds").Side);
        pack.Size(Primary, Secondary, SizingTarget.Effectiveness(0.995) with { Find = "plates" }).IsError(
            IssueCode.TargetOutOfReach, "the nearest is");
        (pack with { Construction = Built.Pack.With(("plates", 20)) }).Size(Primary, Secondary, target with { Find = "portDiameter" })
            .IsError(IssueCode.TargetOutOfReach, "hardly changes");
        pack.Size(Primary, Secondary, target with { Find = "plats" }).IsError(IssueCode.InvalidInput, "plates");
    }

    [Fact]
    public void A_job_lists_its_candidates_with_the_count_as_a_column()
    {
        JsonNode job = Built.ExchangerIn("examples/plate-pack.json");
        job["parameters"]!.AsObject().Remove("plates");
        job["parameters"]!["angle"] = new JsonArray("30 deg", "60 deg");
        (job["find"], job["duty"]) = ("plates", "1.2 MW");
        List<CsvRow> rows = CsvRow.Parse(CoreJobs.RateText(job.ToJsonString()[1..^1]));

        Assert.All(rows, row => Assert.InRange(row.Number("duty"), 1.2e6, 1.22e6));
        Assert.True(rows[0].Number("plates") > rows[1].Number("plates"), "A soft plate transfers less.");
    }

    private static (Construction Hardware, string Count, int Known, Inlet Hot, Inlet Cold) Draw(Random random, int kind)
    {
        Inlet water =
            Flow(Water, random.LogUniform(0.5, 2), 330 + (30 * random.NextDouble()), 6e5), air = Flow(Air, random.LogUniform(1, 3), 290);
        Inlet liquid = Flow(random.Next(2) == 0 ? Water : Oil, random.LogUniform(0.5, 2), 300, 2e6);
        Setting passes = ("passes", random.Next(1, 4));
        return kind switch
        {
            7 => (Built.Coil.With(("rows", 4)), "circuits", random.Next(8, 30), water, air),
            8 => (Built.Bank.With(passes, ("rows", 3)), "tubesPerRow", random.Next(6, 30), water, air),
            0 => (Built.Coil.With(("circuits", random.Next(5, 25))), "rows", random.Next(1, 9), water, air),
            1 => (Built.Bank.With(passes), "rows", random.Next(1, 9), water, air),
            2 => (Built.Radiator.With(passes), "tubes", random.Next(20, 60), water, air),
            3 => (Built.Pack.With(("hotPasses", random.Next(1, 4)), ("coldPasses", random.Next(1, 3))), "plates", random.Next(12, 40),
                water, liquid),
            4 => (Built.Stack, "hotLayers", random.Next(20, 40), Flow(Air, 0.4, 450, 2e5), air with { MassFlow = 0.6 }),
            5 => (Built.Block, "hotPlates", random.Next(5, 30), water, liquid),
            _ => (Built.Pipe, "legs", random.Next(1, 12), water, liquid),
        };
    }
}
