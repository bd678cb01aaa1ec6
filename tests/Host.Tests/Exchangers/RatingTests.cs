using static HxPlugins.Host.Tests.Exchangers.CoreJobs;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>Cores whose results can be worked out by hand.</summary>
public sealed class RatingTests : IDisposable
{
    private static readonly string Given = $"""{Stream(Liquid, 2, 300)}, "h": 5000, "area": 2""";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(353.15, 273.15, 1)]
    [InlineData(353.15, 273.15, 20)]
    [InlineData(300, 300, 1)]
    [InlineData(300, 300, 20)]
    [InlineData(273.15, 353.15, 1)]
    [InlineData(273.15, 353.15, 20)]
    public void Equal_end_differences_work_with_any_inlets(double hot, double cold, int segments)
    {
        CsvRow row =
            workspace.Rate("counterflow", $""" "ua": 500, "segments": {segments} """, Stream(Liquid, 1, hot), Stream(Liquid, 1, cold));
        Assert.Equal("ok", row["status"]);
        Approx.Equal(1.0 / 9, row.Number("effectiveness"), 1e-10);
        Approx.Equal(0.125, row.Number("ntu"), 1e-12);
        Approx.Equal(4000 * (hot - cold) / 9, row.Number("duty"), 1e-10);
        Approx.Equal(cold + ((hot - cold) / 9), row.Number("coldOut"), 1e-11);
        Approx.Equal(Math.Abs(hot - cold) * 8 / 9, row.Number("pinch"), 1e-10);
        Assert.Equal(4000 * Math.Log(row.Number("hotOut") * row.Number("coldOut") / (hot * cold)), row.Number("entropyGeneration"), 1e-8);
        Assert.False(row.Has("hotPressureDrop"));
    }

    [Fact]
    public void Water_may_enter_at_freezing_point() =>
        Assert.Equal("ok", workspace.Rate("crossflow", "\"ua\": 2500", Stream("water", 5, 363.15), Stream("water", 5, 273.15))["status"]);

    [Theory]
    [InlineData("counterflow")]
    [InlineData("parallel")]
    public void A_still_stream_takes_no_heat_and_loses_no_pressure(string arrangement)
    {
        CsvRow row =
            workspace.Rate(arrangement, "\"segments\": 5", $"""{Stream(Liquid, 0, 350)}, {Plain}, "flowArea": 0.001, "length": 1""", Given);
        Assert.Equal([0, 0, 300, 300, 1], new[] { "duty", "hotPressureDrop", "hotOut", "coldOut", "effectiveness" }.Select(row.Number));
    }

    [Fact]
    public void Films_wall_fouling_and_losses_add_up()
    {
        CsvRow row = workspace.Rate(
            "parallel",
            """ "wallThickness": "1 mm", "wallConductivity": 20 """,
            $"""{Stream(Liquid, 0.45, 350)}, {Plain}, "flowArea": 0.001, "length": 0.5, "frontalArea": 0.004, "fouling": 1e-4""",
            Given);

        // Re = 900, and the area is 1 m2.
        double h = 0.2 * Math.Pow(900, 0.6) * 2 * 0.5 / 0.002, ua = 1 / ((1 / h) + 1e-4 + 5e-5 + 1e-4);
        double drop = 450 * 450 / 2000.0 * ((4 * 2 / 30.0 * 250) + (0.5 * 0.75) + (0.75 * 0.75));
        Approx.Equal(ua, row.Number("ua"), 1e-12);
        Approx.Equal(1800 * 50 * (1 - Math.Exp(-ua / 1800 * 1.225)) / 1.225, row.Number("duty"), 1e-10);
        Approx.Equal(drop, row.Number("hotPressureDrop"), 1e-12);
        double byHeat = (1800 * Math.Log(row.Number("hotOut") / 350)) + (8000 * Math.Log(row.Number("coldOut") / 300));
        Approx.Equal(0.45 * drop / (1000 * (350 + row.Number("hotOut")) / 2), row.Number("entropyGeneration") - byHeat, 1e-3);
    }

    [Fact]
    public void Fins_count_by_their_efficiency()
    {
        CsvRow row = workspace.Rate("counterflow", "", $"""{Stream(Liquid, 0.4, 350)}, {Finned}, "channels": 100, "length": 0.32""", Given);
        double h = row.Number("hotH"), mL = 3.1e-3 * Math.Sqrt(2 * h / (40 * 1e-4));

        // Each of the 100 x 100 cells, in mm2.
        double primary = 2 * 1.5 * 3.2, fins = (2 * 6.2 * 3.2) + (2 * 0.1 * 6.2) + (0.1 * 1.5);
        Approx.Equal(1 / ((1 / (h * 0.01 * (primary + (fins * Math.Tanh(mL) / mL)))) + 1e-4), row.Number("ua"), 1e-12);
        Assert.InRange(row.Number("hotSurfaceEfficiency"), 0.2, 0.5);
    }

    [Fact]
    public void A_gas_expands_as_it_loses_pressure()
    {
        string air = $"""{Stream("air", 0.03, 300)}, {Plain}, "flowArea": 0.001, "pressure": "1 bar", "length": [1, 3]""";
        List<CsvRow> rows = workspace.RateAll("counterflow", "", air, Given);

        // Isothermal flow of an ideal gas: p1^2 - p2^2 = G^2 R T (4 f L / dh + 2 ln(p1 / p2)).
        double outlet = 1e5 - rows[0].Number("hotPressureDrop"), f = 2 / Math.Sqrt(rows[0].Number("hotRe"));
        Approx.Equal(900 * 287.05 * 300 * ((4 * f / 0.002) + (2 * Math.Log(1e5 / outlet))), 1e10 - (outlet * outlet), 1e-3);
        rows[1].IsError("chokes");
    }

    [Fact]
    public void A_fast_gas_and_a_liquid_that_runs_out_of_pressure_are_flagged()
    {
        string size = $"""{Plain}, "flowArea": 0.001, "length": """;
        workspace.Rate("parallel", "", $"{Stream("air", 0.12, 300)}, {size} 0.02", Given).IsFlagged("speed of sound");
        workspace.Rate("parallel", "", $"{Stream("water", 3, 320)}, {size} 2", Given).IsFlagged("more than the inlet pressure");
    }

    [Fact]
    public void Boiling_is_flagged_in_the_bulk_and_at_the_wall()
    {
        string oil = $"""{Stream(Liquid, 5, 420)}, "h": 1e5, "area": 1""", water = $"""{Plain}, "flowArea": 0.001, "length": 0.02""";
        workspace.Rate("parallel", "\"ua\": 9000", Stream(Liquid, 5, 420), Stream("water", 1, 300)).IsFlagged("cold: water boils");
        workspace.Rate("parallel", "", oil, $"{Stream("water", 0.5, 300)}, {water}").IsFlagged("cold: at the wall, water boils");
    }

    [Fact]
    public void In_crossflow_a_layer_is_as_wide_as_the_other_side_is_long()
    {
        string hot = $"""{Stream("air", 0.1, 400)}, {Finned}, "layers": 9, "length": 0.3""";
        string cold = $"""{Stream("air", 0.3, 300)}, {Finned}, "layers": 10, "length": 0.05""";
        Assert.Equal(
            workspace.Rate("crossflow", "", hot + ", \"width\": 0.05", cold + ", \"width\": 0.3")["duty"],
            workspace.Rate("crossflow", "", hot, cold)["duty"]);
    }

    [Fact]
    public void Swept_values_come_first_and_threads_change_nothing()
    {
        string keys = $$"""
            "arrangement": ["counterflow", "crossflow"], "length": { "from": 0.1, "to": 0.5, "count": 20 }, "cold": { {{Given}} },
            "hot": { "fluid": ["water", "glycol-50"], "massFlow": 0.2, "inletTemperature": "80 degC", "model": ["osf", "osf/wieting"],
              "parameters": { "finSpacing": ["1.5 mm", "2 mm"], "finHeight": "6 mm", "finThickness": "0.1 mm", "stripLength": "3 mm" },
              "channels": 50, "finConductivity": 200 }
            """;
        string text = workspace.RateText(keys);
        Assert.StartsWith(
            "case,hot.model,arrangement,length,hot.parameters.finSpacing,hot.fluid,"
                + "duty,effectiveness,ntu,ua,hotOut,coldOut,hotPressureDrop,coldPressureDrop,",
            text);
        Assert.Equal(320, CsvRow.Parse(text).DistinctBy(row => row["duty"]).Count());
        Assert.Equal(text, workspace.RateText(keys, new JobOptions { Threads = 4 }));
    }

    [Fact]
    public void A_swept_ua_has_one_column() => Assert.Equal(
        [0, 100],
        workspace.RateAll("parallel", "\"ua\": [0, 100]", Stream("water", 1, 350), Stream("air", 1, 300)).Select(row => row.Number("ua")));

    [Theory]
    [InlineData("", "", "nothing gives this side's heat transfer")]
    [InlineData("\"ua\": 5", "\"fouling\": 1e-4", "fouling has no use here, because ua is given")]
    [InlineData("\"ua\": 5, \"duty\": 5", "", "duty has no use here")]
    [InlineData("\"ua\": -5", "", "must be at least 0")]
    [InlineData("\"segments\": 10001", "", "at most 10000")]
    [InlineData("\"segments\": 5", Plain + ", \"flowArea\": 1, \"length\": 1", "Remove segments for crossflow")]
    [InlineData("\"wallThickness\": 0.001", "", "'wallConductivity' is missing")]
    [InlineData("", Plain + ", \"length\": 1", "exactly one of flowArea")]
    [InlineData("", Plain + ", \"flowArea\": 1", "'length' is missing")]
    [InlineData("", Plain + ", \"h\": 5, \"area\": 1", "model has no use here")]
    [InlineData("\"duty\": 5", Plain + ", \"flowArea\": 1, \"length\": 1", "both sides have theirs")]
    [InlineData("", "\"lenght\": 1", "Did you mean 'length'?")]
    public void A_job_that_makes_no_sense_is_refused(string keys, string side, string words) => Assert.Contains(
        words, Assert.Throws<InputException>(() => workspace.Rate("crossflow", keys, $"{Stream("water", 1, 350)}, {side}", Given)).Message);

    [Theory]
    [InlineData(Plain + ", \"channels\": 5", "no countable channels")]
    [InlineData(Plain + ", \"flowArea\": 1, \"frontalArea\": 0.5", "frontalArea is less")]
    [InlineData(Finned + ", \"layers\": 5", "no width")]
    [InlineData($"\"model\": \"osf\", \"parameters\": {Loaded.Fin}, \"channels\": 5", "Add finConductivity")]
    public void A_size_that_does_not_suit_the_surface_is_an_error(string side, string words) =>
        workspace.Rate("parallel", "\"length\": 1", $"{Stream("water", 1, 350)}, {side}", Given).IsError(words);
}
