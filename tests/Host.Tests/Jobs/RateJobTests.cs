using static HxPlugins.Host.Tests.Jobs.CoreJobs;

namespace HxPlugins.Host.Tests.Jobs;

/// <summary>What the keys of an exchanger mean, and how its rows are laid out. The physics is tested on typed values.</summary>
public sealed class RateJobTests
{
    private static readonly string Given = $"""{Stream(Liquid, 2, 300)}, "h": 5000, "area": 2""";

    [Theory]
    [InlineData("\"duty\": \"120 kW\"", "", "")]
    [InlineData("\"effectiveness\": 0.5", "", "")]
    [InlineData("\"pinch\": \"30 K\"", "", "")]
    [InlineData("", "\"outletTemperature\": \"330 K\"", "")]
    [InlineData("", "", "\"outletTemperature\": \"315 K\"")]
    public void Every_target_asks_for_the_same_ua(string keys, string hot, string cold) => Approx.Equal(
        120e3 / (15 / Math.Log(45.0 / 30)),
        Rate("counterflow", keys, $"{Stream(Liquid, 1, 360)}, {hot}", $"{Stream(Liquid, 2, 300)}, {cold}").Number("ua"),
        1e-7);

    [Theory]
    [InlineData("crossflow-hot-mixed", 0.5447637120146873)]
    [InlineData("crossflow-cold-mixed", 0.5419689915689507)]
    [InlineData("crossflow-mixed", 0.5397458746913321)]
    public void An_arrangement_names_the_stream_that_is_mixed(string arrangement, double effectiveness) => Approx.Equal(
        effectiveness,
        Rate(arrangement, "\"ua\": 4000", Stream(Liquid, 1, 360), Stream(Liquid, 2, 300)).Number("effectiveness"),
        1e-9);

    [Fact]
    public void A_volume_flow_is_taken_at_the_inlet_and_a_given_drop_is_reported()
    {
        string hot = $""" "fluid": {Liquid}, "volumeFlow": "60 L/min", "inletTemperature": "360 K", "pressureDrop": "0.2 bar" """;
        CsvRow row = Rate("counterflow", """ "ua": 4000, "outputs": "hotPumpingPower" """, hot, Stream(Liquid, 1, 300));
        Approx.Equal(120e3, row.Number("duty"), 1e-9);
        Approx.Equal(20, row.Number("hotPumpingPower"), 1e-12);
        Assert.Equal(2e4, row.Number("hotPressureDrop"));
    }

    [Fact]
    public void A_size_across_the_flow_that_was_found_is_shown_unasked()
    {
        string hot = $"""{Stream("air", 0.1, 400)}, {Finned}, "layers": 9, "maxPressureDrop": 900""";
        string cold = $"""{Stream("air", 0.3, 300)}, {Finned}, "layers": 10""";
        string text = RateText($$"""
            "arrangement": "counterflow", "effectiveness": [0.7], "outputs": "volume", "hot": { {{hot}} }, "cold": { {{cold}} }
            """);
        Assert.StartsWith("case,targetEffectiveness,duty,", text);
        Assert.Contains("hotFlowArea,hotLayers,hotWidth,coldFlowArea,coldLayers,coldWidth,volume,status,message\n", text);
        CsvRow row = Assert.Single(CsvRow.Parse(text));
        Approx.Equal(900, row.Number("hotPressureDrop"), 1e-4);
        Approx.Equal(row.Number("hotWidth"), row.Number("coldWidth"), 1e-12);
    }

    [Fact]
    public void A_range_through_zero_has_a_true_zero() => Assert.Contains(
        RateAll("parallel", """ "duty": { "from": -0.1, "to": 0.2, "count": 4 } """, Stream(Liquid, 1, 360), Stream(Liquid, 1, 300)),
        row => row["targetDuty"] == "0");

    [Fact]
    public void Swept_values_come_first_and_threads_change_nothing()
    {
        string keys = $$"""
            "arrangement": ["counterflow", "crossflow"], "length": { "from": 0.1, "to": 0.5, "count": 20 }, "cold": { {{Given}} },
            "hot": { "fluid": ["water", "glycol-50"], "massFlow": 0.2, "inletTemperature": "80 degC", "model": ["osf", "osf/wieting"],
              "parameters": { "finSpacing": ["1.5 mm", "2 mm"], "finHeight": "6 mm", "finThickness": "0.1 mm", "stripLength": "3 mm" },
              "channels": 50, "finConductivity": 200 }
            """;
        string text = RateText(keys);
        Assert.StartsWith(
            "case,hot.model,arrangement,length,hot.parameters.finSpacing,hot.fluid,"
                + "duty,effectiveness,ntu,ua,hotOut,coldOut,hotPressureDrop,coldPressureDrop,",
            text);
        Assert.Equal(320, CsvRow.Parse(text).DistinctBy(row => row["duty"]).Count());
        Assert.Equal(text, RateText(keys, new JobOptions { Threads = 4 }));
    }

    [Fact]
    public void A_swept_ua_has_one_column() => Assert.Equal(
        [0, 100],
        RateAll("parallel", "\"ua\": [0, 100]", Stream("water", 1, 350), Stream("air", 1, 300)).Select(row => row.Number("ua")));

    [Theory]
    [InlineData("", "", "nothing gives this side's heat transfer")]
    [InlineData("\"ua\": 5", "\"fouling\": 1e-4", "fouling has no use here, because ua is given")]
    [InlineData("\"ua\": 5, \"duty\": 5", "", "duty has no use here")]
    [InlineData("\"ua\": -5", "", "must be at least 0")]
    [InlineData("\"segments\": 10001", "", "at most 10000")]
    [InlineData("\"duty\": 5, \"pinch\": 3", Plain + ", \"flowArea\": 1", "can be sized for only one")]
    [InlineData("\"length\": 1", Plain + ", \"flowArea\": 1, \"maxPressureDrop\": 9", "there is no target")]
    [InlineData("\"length\": 1", Plain + ", \"flowArea\": 1, \"pressureDrop\": 9", "the model gives the pressure drop")]
    [InlineData("\"length\": 1", Plain + ", \"flowArea\": 1, \"volumeFlow\": 9", "volumeFlow gives the flow")]
    [InlineData("\"length\": 1, \"outputs\": \"mass\"", Plain + ", \"flowArea\": 1", "the mass needs wallDensity")]
    [InlineData("\"length\": 1, \"outputs\": \"volum\"", Plain + ", \"flowArea\": 1", "Did you mean 'volume'?")]
    [InlineData("\"length\": 1, \"conductionArea\": 1", Plain + ", \"flowArea\": 1", "'wallConductivity' is missing")]
    [InlineData("\"wallThickness\": 0.001", "", "'wallConductivity' is missing")]
    [InlineData("", Plain + ", \"length\": 1", "exactly one of flowArea")]
    [InlineData("", Plain + ", \"flowArea\": 1", "'length' is missing")]
    [InlineData("", Plain + ", \"h\": 5, \"area\": 1", "model has no use here")]
    [InlineData("\"duty\": 5", Plain + ", \"flowArea\": 1, \"length\": 1", "both sides have theirs")]
    [InlineData("", "\"lenght\": 1", "Did you mean 'length'?")]
    public void A_job_that_makes_no_sense_is_refused(string keys, string side, string words) => Assert.Contains(
        words, Assert.Throws<InputException>(() => Rate("crossflow", keys, $"{Stream("water", 1, 350)}, {side}", Given)).Message);

    [Theory]
    [InlineData(Plain + ", \"channels\": 5", "no countable channels")]
    [InlineData(Plain + ", \"flowArea\": 1, \"frontalArea\": 0.5", "frontalArea is less")]
    [InlineData(Finned + ", \"layers\": 5", "no width")]
    [InlineData($"\"model\": \"osf\", \"parameters\": {Loaded.Fin}, \"channels\": 5", "Add finConductivity")]
    public void A_size_that_does_not_suit_the_surface_is_an_error(string side, string words) =>
        Rate("parallel", "\"length\": 1", $"{Stream("water", 1, 350)}, {side}", Given).IsError(words);
}
