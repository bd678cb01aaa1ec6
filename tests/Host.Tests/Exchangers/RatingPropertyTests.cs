using static System.FormattableString;
using static HxPlugins.Host.Tests.Exchangers.CoreJobs;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>Laws that hold for any core, tried on seeded random ones with unlike sides.</summary>
public sealed class RatingPropertyTests : IDisposable
{
    private static readonly string[] Fluids = ["water", "air", "glycol-50", "transmission-oil"];
    private static readonly string[] Arrangements = ["counterflow", "parallel", "crossflow"];
    private static readonly string[] Surfaces = [Plain, Finned, "\"model\": \"dimple\""];

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Energy_balances_entropy_rises_and_the_names_of_the_sides_do_not_matter()
    {
        var random = new Random(3);
        for (int i = 0; i < 300; i++)
        {
            string arrangement = Arrangements[i % 3];
            string keys = Invariant($""" "segments": {(i % 3 == 2 || i % 2 == 0 ? 1 : random.Next(2, 30))}, "wallResistance": 1e-5 """);
            (RandomSide hot, RandomSide cold) = (RandomSide.Next(random), RandomSide.Next(random));
            CsvRow row = workspace.Rate(arrangement, keys, hot.Keys, cold.Keys);
            CsvRow swapped = workspace.Rate(arrangement, keys, cold.Keys, hot.Keys);
            Assert.True(row["status"] != "error", row["message"]);
            Approx.Equal(row.Number("duty"), -hot.Gain(row.Number("hotOut")), 1e-9);
            Approx.Equal(row.Number("duty"), cold.Gain(row.Number("coldOut")), 1e-9);
            Assert.True(row.Number("entropyGeneration") > 0);
            Assert.InRange(row.Number("effectiveness"), 0, 1);
            Assert.Equal(-row.Number("duty"), swapped.Number("duty"));
            Assert.All(
                ["effectiveness", "ntu", "ua", "pinch", "entropyGeneration", "status"], name => Assert.Equal(row[name], swapped[name]));
            Assert.All(
                ["Out", "PressureDrop", "H"],
                name => Assert.Equal((row["hot" + name], row["cold" + name]), (swapped["cold" + name], swapped["hot" + name])));
        }
    }

    [Fact]
    public void Entropy_generation_is_what_the_streams_carry_away()
    {
        var random = new Random(4);
        for (int i = 0; i < 40; i++)
        {
            (RandomSide hot, RandomSide cold) = (RandomSide.Next(random), RandomSide.Next(random));
            string keys = Invariant($""" "segments": 200, "ua": {random.LogUniform(10, 3000)} """);
            CsvRow row = workspace.Rate(Arrangements[i % 2], keys, hot.Inflow, cold.Inflow);
            Approx.Equal(
                hot.EntropyGain(row.Number("hotOut")) + cold.EntropyGain(row.Number("coldOut")), row.Number("entropyGeneration"), 1e-4);
        }
    }

    [Fact]
    public void At_constant_properties_segments_equal_the_closed_form()
    {
        const string Thin = """{ "density": 2, "specificHeat": 1100, "viscosity": 2e-5, "conductivity": 0.03 }""";
        var random = new Random(5);
        for (int i = 0; i < 60; i++)
        {
            List<CsvRow> rows = workspace.RateAll(
                Arrangements[i % 2],
                Invariant($""" "segments": [1, 2, 37], "length": {random.LogUniform(0.001, 300)} """),
                $"""{Stream(Liquid, random.LogUniform(0.01, 1), 400)}, {Plain}, "flowArea": 0.002""",
                $"""{Stream(Thin, random.LogUniform(0.01, 1), 280)}, {Finned}, "channels": 3000""");
            foreach (string name in (string[])["duty", "effectiveness", "ntu", "hotPressureDrop", "coldPressureDrop"])
            {
                Assert.All(rows, row => Approx.Equal(rows[0].Number(name), row.Number(name), 1e-9, name));
            }
        }
    }

    [Fact]
    public void Segments_converge()
    {
        var random = new Random(6);
        for (int i = 0; i < 20; i++)
        {
            List<CsvRow> rows =
                workspace.RateAll(
                    Arrangements[i % 2], "\"segments\": [8, 64, 512]", RandomSide.Next(random).Keys, RandomSide.Next(random).Keys);
            foreach (string name in (string[])["duty", "hotPressureDrop", "coldPressureDrop"])
            {
                double[] errors = [.. rows.Select(row => Math.Abs((row.Number(name) / rows[2].Number(name)) - 1))];
                Assert.True(errors[1] <= (errors[0] / 5) + 1e-8 && errors[1] < 5e-3, $"{name}: {errors[0]}, then {errors[1]}");
            }
        }
    }

    [Fact]
    public void A_trickle_in_a_marched_core_reaches_the_other_inlet()
    {
        const string Size = $"""{Plain}, "flowArea": 0.01, "length": 50""";
        string trickle = """ "massFlow": { "from": 1e-9, "to": 1e-5, "count": 100, "scale": "log" }, "inletTemperature": "390 K" """;
        string oil = $""" "fluid": "transmission-oil", {trickle}, {Size}""";
        Assert.All(
            workspace.RateAll("counterflow", "\"segments\": [2, 5]", oil, $"{Stream("water", 1, 300)}, {Size}"),
            row => Assert.Equal(300, row.Number("hotOut"), 1e-6));
    }

    [Fact]
    public void The_wall_settles_where_viscosity_is_steep()
    {
        string jacket = $$"""{{Stream(Liquid, 5, 800)}}, "h": { "from": 1, "to": 1000, "count": 60, "scale": "log" }, "area": 1""";
        string oil = $"""{Stream("transmission-oil", 5, 150)}, {Plain}, "flowArea": 0.01, "length": 0.05""";
        Assert.All(workspace.RateAll("parallel", "", jacket, oil), row => row.IsFlagged("below the range of transmission-oil"));
    }

    [Fact]
    public void Hot_oil_on_a_cold_wall_gives_more_heat_the_hotter_it_is()
    {
        string oil = $$"""
            "fluid": "transmission-oil", "massFlow": 0.1, "inletTemperature": { "from": "400 K", "to": "520 K", "count": 200 },
            {{Plain}}, "flowArea": 0.003, "length": 0.05
            """;
        double[] duties = [.. workspace.RateAll("crossflow", "", oil, $"""{Stream(Liquid, 5, 300)}, "h": 9000, "area": 1""")
            .Select(row => row.Number("duty"))];
        Assert.Equal(duties.Order(), duties);
    }

    private sealed record RandomSide(string Fluid, double Flow, double Inlet, string Hardware)
    {
        private const double Pressure = 3e6;

        public string Inflow => Invariant($"{Stream(Fluid, Flow, Inlet)}, \"pressure\": {Pressure}");

        public string Keys => $"{Inflow}, {Hardware}";

        private IFluid Properties => Loaded.Host.Catalog.Fluids.Find(Fluid)!;

        public static RandomSide Next(Random random) => new(
            Fluids[random.Next(Fluids.Length)],
            random.LogUniform(0.01, 1),
            295 + (105 * random.NextDouble()),
            Invariant(
                $"""{Surfaces[random.Next(3)]}, "flowArea": {random.LogUniform(1e-3, 1e-2)}, "length": {random.LogUniform(0.02, 1)}"""));

        public double Gain(double outlet) => Flow * (Properties.Enthalpy(outlet, Pressure) - Properties.Enthalpy(Inlet, Pressure));

        public double EntropyGain(double outlet) =>
            Flow * MathNet.Numerics.Integrate.GaussLegendre(t => Properties.At(t, Pressure).SpecificHeat / t, Inlet, outlet, 32);
    }
}
