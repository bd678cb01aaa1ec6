using System.Text.Json.Nodes;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Constructions;

/// <summary>The example of each construction, against tests/data/constructions.py, which works it out from its parts.</summary>
public sealed class DataSheetTests
{
    private static readonly List<CsvRow> ByParts = CsvRow.Load("tests/data/constructions.csv");
    private static readonly string[] Sides = ["hot", "cold"];

    public static TheoryData<string> Examples => [.. ByParts.Select(row => row["example"])];

    [Fact]
    public void Each_construction_has_an_example_that_is_ok()
    {
        JsonNode[] examples = [.. ByParts.Select(row => Example(row["example"]))];

        Assert.Equal(Loaded.Host.Constructions.Select(each => each.Id), examples.Select(example => (string)example["construction"]!));
        Assert.All(examples.Select(Built.Rate), rated => Assert.Equal(("ok", ""), (rated["status"], rated["message"])));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Its_areas_fittings_and_volume_are_those_of_its_parts(string name)
    {
        CsvRow rated = WithLiquids(name).Rate();
        string[] columns = [.. from side in Sides from column in new[] { "Area", "Velocity", "FittingsDrop" } select side + column];

        Assert.All(columns, column => Approx.Equal(Expected(name).Number(column), rated.Number(column), 1e-6, column));
        Approx.Equal(Expected(name).Number("volume"), rated.Number("volume"), 3e-3);

        // The host takes a fin's metal from its wetted area, which has its edges too.
        Approx.Equal(Expected(name).Number("mass"), rated.Number("mass"), 0.02);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void With_a_given_h_its_UA_is_that_of_its_films_fins_and_wall(string name)
    {
        JsonNode core = WithLiquids(name);
        Array.ForEach(Sides, side => core[side]!["h"] = Expected(name).Number($"{side}H"));
        if (name == "printed-circuit")
        {
            core["wallConductivity"] = 16;
        }

        Approx.Equal(Expected(name).Number("ua"), core.Rate().Number("ua"), name == "printed-circuit" ? 5e-3 : 1e-3);
    }

    /// <summary>These are also general cores in tests/data/cores.py, which has their correlations.</summary>
    [Theory]
    [InlineData("car-radiator", 1.5)]
    [InlineData("air-cooler", 38)]
    [InlineData("plate-pack", 15)]
    public void Its_surfaces_get_its_sizes(string name, double coldFlow)
    {
        CsvRow expected = CsvRow.Load("tests/data/cores.csv").Single(row => row["example"] == name);
        JsonNode core = Example(name);
        Array.ForEach(Sides, side => core[side]!["fluid"] = JsonNode.Parse(expected[$"{side}Fluid"]));
        core["cold"]!.AsObject().Remove("faceVelocity");
        core["cold"]!["massFlow"] = coldFlow;
        CsvRow rated = core.Rate();

        Assert.All(
            ["hotRe", "hotH", "coldRe", "coldH"], column => Approx.Equal(expected.Number(column), rated.Number(column), 1e-3, column));
        Approx.Equal(expected.Number("hotPressureDrop"), rated.Number("hotPressureDrop") - rated.Number("hotFittingsDrop"), 1e-3);
    }

    /// <summary>ridges.py solves the conduction in two dimensions, for one hot plate or two to each cold one.</summary>
    [Fact]
    public void The_ridges_between_etched_channels_conduct_as_in_two_dimensions() => Assert.All(CsvRow.Load("tests/data/ridges.csv"), row =>
    {
        string[] sizes = ["channelWidth", "channelDepth", "channelPitch", "plateThickness"];
        Construction block = Built.Block
            .With([.. sizes.Select(size => (Setting)(size, row.Number(size))), ("hotPlates", 900 * row.Number("hotPlates")),
                ("coldPlates", 900)]);
        var film = new CoreSide { H = row.Number("h") };
        RatingResult rated =
            (new Exchanger(block) { Hot = film, Cold = film, WallConductivity = 16 }).Rate(Flow(Liquid, 1e4, 350), Flow(Liquid, 1e4, 300));

        Approx.Equal(row.Number("conductance"), rated.UA / (900 * 100 * 0.5), 0.04);
    });

    /// <summary>Serth's laminar rule is 3.25 P - 1.5, and Hooper adds 1000 / Re to a bend, here Rennels and Hudson's at Re 2300.</summary>
    [Fact]
    public void Laminar_fittings_lose_more()
    {
        Approx.Equal((3.25 * 3) - 1.5, Heads(Built.Bank.With(("rows", 3), ("passes", 3)), out _), 1e-9);
        double heads = Heads(Built.Coil.With(("rows", 2)), out double re), r = 31.75 / 2 / 11.9;
        double bend = 0.1 + (((Math.PI * r) + 2.4 + (13.2 / Math.Pow(r, 4))) / Math.Pow((1.8 * Math.Log10(2300)) - 1.5, 2));
        Approx.Equal(1.5 + bend + (1000 / re), heads, 1e-9);

        static double Heads(Construction hardware, out double re)
        {
            SideResult tubes = hardware.Rate(Flow(Liquid, 0.1, 350), Flow(Air, 2, 300)).Hot;
            re = tubes.Re!.Value;
            return tubes.FittingsDrop!.Value / (Liquid.At(350, Atmosphere).Density * Math.Pow(tubes.Velocity!.Value, 2) / 2);
        }
    }

    private static CsvRow Expected(string name) => ByParts.Single(row => row["example"] == name);

    private static JsonNode Example(string name) => Built.ExchangerIn($"examples/{name}.json");

    /// <summary>The script's streams, at the temperature at which the metals have their listed conductivity.</summary>
    private static JsonNode WithLiquids(string name)
    {
        JsonNode core = Example(name);
        core["outputs"] = new JsonArray("hotArea", "coldArea", "hotVelocity", "coldVelocity");
        foreach (string side in Sides)
        {
            JsonObject stream = core[side]!.AsObject();
            stream.Remove("faceVelocity");
            stream.Remove("volumeFlow");
            stream["fluid"] = JsonNode.Parse(CoreJobs.Liquid.Replace("0.001", "0.0004", StringComparison.Ordinal));
            (stream["massFlow"], stream["pressure"], stream["inletTemperature"]) = (3, "50 bar", side == "hot" ? "300.1 K" : "299.9 K");
        }

        return core;
    }
}
