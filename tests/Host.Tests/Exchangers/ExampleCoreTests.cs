using System.Text.Json.Nodes;
using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Host.Tests.Jobs;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>Industry's exchangers as general cores, against tests/data/cores.py, which counts their areas from the parts.</summary>
public sealed class ExampleCoreTests
{
    private static readonly List<CsvRow> ByHand = CsvRow.Load("tests/data/cores.csv");
    private static readonly string[] Sides = ["hot", "cold"];

    public static TheoryData<string> Names => [.. ByHand.Select(row => row["example"])];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_ok_and_near_the_result_for_mean_properties(string name)
    {
        // A general core has the fittings that it is told of.
        JsonNode core = Example(name);
        core["hot"]!["entranceLoss"] = 0;
        CsvRow rated = core.Rate();

        Assert.Equal(("ok", ""), (rated["status"], rated["message"]));
        Approx.Equal(Expected(name).Number("ua"), rated.Number("ua"), 0.05);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void With_constant_properties_it_is_the_calculation_by_hand(string name)
    {
        CsvRow rated = WithConstantProperties(name).Rate();
        string[] ofSides =
            [.. from side in Sides from column in new[] { "Re", "H", "SurfaceEfficiency", "PressureDrop" } select side + column];

        Assert.All([.. ofSides, "ua", "duty"], column => Approx.Equal(Expected(name).Number(column), rated.Number(column), 1e-3, column));
    }

    /// <summary>Under thick fouling the fins are fully efficient and nothing else resists, so UA is the area over the fouling.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void Its_areas_are_those_of_its_parts(string name) => Assert.All(Sides, side =>
    {
        JsonNode core = WithConstantProperties(name);
        core[side]!["fouling"] = 1000;

        Approx.Equal(Expected(name).Number($"{side}Area"), 1000 * core.Rate().Number("ua"), 1e-3, side);
    });

    // Layers x pitch x the tubes' length.
    [Theory]
    [InlineData("car-radiator", 41 * 0.01008 * 0.6)]
    [InlineData("air-cooler", 30 * 0.0635 * 6)]
    [InlineData("water-coil", 20 * 0.0254 * 1)]
    public void The_face_alone_gives_the_size_of_the_air_side(string name, double face)
    {
        JsonNode core = WithConstantProperties(name);
        core["cold"]!.AsObject().Remove("layers");
        core["cold"]!["frontalArea"] = face;
        CsvRow rated = core.Rate();

        Assert.All(["ua", "coldPressureDrop"], column => Approx.Equal(Expected(name).Number(column), rated.Number(column), 1e-3, column));
    }

    [Theory]
    [InlineData("car-radiator", "hot", "channels", 20, "cannot be one wall")]
    [InlineData("air-cooler", "hot", "channels", 60, "cannot be one wall")]
    [InlineData("water-coil", "cold", "layers", 40, "cannot be one wall")]
    [InlineData("plate-pack", "cold", "width", 0.5, "cannot be one wall")]
    [InlineData("water-coil", "cold", "length", 0.15, "length")]
    public void Sizes_that_disagree_are_flagged(string name, string side, string key, double value, string words)
    {
        JsonNode core = Example(name);
        core[side]![key] = value;

        core.Rate().IsFlagged(words);
    }

    private static CsvRow Expected(string name) => ByHand.Single(row => row["example"] == name);

    private static JsonNode Example(string name) =>
        Built.ExchangerIn(name == "zigzag-recuperator" ? $"examples/{name}.json" : $"tests/data/cores/{name}.json");

    private static JsonNode WithConstantProperties(string name)
    {
        JsonNode core = Example(name);
        foreach (string side in Sides)
        {
            core[side]!["fluid"] = JsonNode.Parse(Expected(name)[$"{side}Fluid"]);
        }

        return core;
    }
}
