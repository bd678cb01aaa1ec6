using static HxPlugins.Host.Tests.Exchangers.CoreJobs;

namespace HxPlugins.Host.Tests.Exchangers;

public sealed class SizingTests : IDisposable
{
    private static readonly string Oil = $"""{Stream("transmission-oil", 0.1, 390)}, {Finned}, "layers": 5, "width": 0.05""";
    private static readonly string Water = $"""{Stream("water", 0.2, 300)}, {Plain}, "flowArea": 0.001""";

    // The cold stream passes the peak of cp, at 658 K, so the streams are closest inside the core.
    private static readonly string Heater = Stream(Liquid, 4, 740);
    private static readonly string Peaked = $"""{Stream(Supercritical, 1, 610)}, "pressure": "25 MPa" """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("counterflow", 1)]
    [InlineData("counterflow", 12)]
    [InlineData("parallel", 12)]
    [InlineData("crossflow", 1)]
    public void The_length_found_is_the_one_that_gave_the_duty(string arrangement, int segments)
    {
        CsvRow rated = workspace.Rate(arrangement, $""" "segments": {segments}, "length": 0.7 """, Oil, Water);
        CsvRow sized = workspace.Rate(arrangement, $""" "segments": {segments}, "duty": {rated["duty"]} """, Oil, Water);
        CsvRow swapped = workspace.Rate(arrangement, $""" "segments": {segments}, "duty": -{rated["duty"]} """, Water, Oil);
        double[] lengths = [sized.Number("hotLength"), sized.Number("coldLength"), swapped.Number("hotLength")];
        Assert.All(lengths, length => Approx.Equal(0.7, length, 1e-7));
        Approx.Equal(rated.Number("hotPressureDrop"), sized.Number("hotPressureDrop"), 1e-7);
    }

    [Fact]
    public void Without_surfaces_a_duty_asks_for_ua() => Approx.Equal(
        120e3 / (15 / Math.Log(45.0 / 30)),
        workspace.Rate("counterflow", "\"duty\": \"120 kW\"", Stream(Liquid, 1, 360), Stream(Liquid, 2, 300)).Number("ua"),
        1e-8);

    [Theory]
    [InlineData("counterflow", "240001", "less than 240000 W")]
    [InlineData("crossflow", "240000", "less than 240000 W")]
    [InlineData("parallel", "170000", "less than 160000 W")]
    [InlineData("counterflow", "-1000", "does not enter the hotter")]
    public void A_duty_that_needs_a_cross_is_an_error(string arrangement, string duty, string words)
    {
        CsvRow row = workspace.Rate(arrangement, $"\"duty\": {duty}", Stream(Liquid, 1, 360), Stream(Liquid, 2, 300));
        row.IsError("temperature cross");
        row.IsError(words);
        Assert.False(row.Has("duty") || row.Has("hotOut"));
    }

    [Fact]
    public void A_duty_beyond_a_fixed_side_is_an_error() =>
        workspace.Rate("counterflow", "\"duty\": 5000", Oil, $"""{Stream("water", 1, 300)}, "h": 10, "area": 1""")
            .IsError("no length from");

    [Theory]
    [InlineData(1)]
    [InlineData(50)]
    public void A_cross_inside_the_core_is_found_although_the_ends_are_clear(int segments) =>
        workspace.Rate("counterflow", $""" "duty": "1.52 MW", "segments": {segments} """, Stream(Liquid, 3, 740), Peaked)
            .IsError("temperature cross");

    [Fact]
    public void Marching_through_a_peak_of_cp_agrees_with_integrating_the_rows()
    {
        // The UA that takes the cold stream to 700 K, by the trapezium rule on the table's own enthalpies.
        CsvRow[] table = [.. CsvRow.Load("tests/data/supercritical-water.csv")
            .Where(row => row.Number("pressure") == 25e6 && row.Number("temperature [K]") is >= 610 and <= 700)];
        double[] heat = [.. table.Select(row => table[^1].Number("enthalpy") - row.Number("enthalpy"))];
        double[] gap = [.. table.Select((row, i) => 740 - (heat[i] / 16000) - row.Number("temperature [K]"))];
        double ua = Enumerable.Range(1, table.Length - 1).Sum(i => (heat[i - 1] - heat[i]) * ((1 / gap[i]) + (1 / gap[i - 1])) / 2);

        CsvRow row = workspace.Rate("counterflow", FormattableString.Invariant($""" "ua": {ua}, "segments": 400 """), Heater, Peaked);
        Approx.Equal(heat[0], row.Number("duty"), 2e-3);
        Assert.Equal(gap.Min(), row.Number("pinch"), 0.2);
        Assert.True(row.Number("pinch") < Math.Min(gap[0], gap[^1]) - 5);
        workspace.Rate("counterflow", "\"ua\": 20000", Heater, Peaked).IsFlagged("set segments");
    }

    [Fact]
    public void A_very_long_core_stops_at_its_inner_pinch()
    {
        List<CsvRow> rows = workspace.RateAll("counterflow", """ "ua": 1e9, "segments": [1, 100] """, Stream(Liquid, 3, 740), Peaked);
        rows[0].IsError("temperature cross");
        Assert.InRange(rows[1].Number("pinch"), 0, 1e-6);
        Assert.True(rows[1].Number("hotOut") > 615 && rows[1].Number("coldOut") < 735);
    }
}
