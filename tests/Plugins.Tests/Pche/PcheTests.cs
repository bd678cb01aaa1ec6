using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.Pche;

public class PcheTests
{
    private const string Semicircle = """{ "width": "2 mm", "depth": "1 mm" }""";

    [Theory]
    [InlineData("entrance", 2.7, 5.3)]
    [InlineData("developed", 0.4, 36.6)]
    [InlineData("sinusoidal", 4.2, 9.3)]
    public void Kars_fits_are_as_close_to_their_tables_as_a_separate_implementation_and_say_so(string name, double f, double j)
    {
        List<CsvRow> rows = CsvRow.Load($"examples/data/pche-{name}.csv");
        string model = $"pche/kar-{name}";
        ExpectedError stated = Describe(model).ExpectedError!;

        Assert.Equal(f, Approx.RmsPercent(rows.Where(row => row.Has("f")).Select(row => (Evaluate(model, row).F, row.Number("f")))), 0.05);
        Assert.Equal(
            j, Approx.RmsPercent(rows.Where(row => row.Has("nu")).Select(row => (Evaluate(model, row).Nu, row.Number("nu")))), 0.05);
        Assert.All(rows, row => Assert.Equal(Status.Ok, Evaluate(model, row).Status));
        Assert.Equal(f, 100 * stated.F!.Value, 1e-9);
        Assert.Equal(j, 100 * stated.J!.Value, 1e-9);
    }

    [Fact]
    public void The_solved_channel_is_within_three_percent_of_each_of_Kars_developed_f() =>
        Assert.All(CsvRow.Load("examples/data/pche-developed.csv"), row => Approx.Equal(row.Number("f"), Evaluate("pche", row).F, 0.03));

    [Fact]
    public void The_solved_channel_is_the_solved_duct()
    {
        const string Options = """ "width": "2 mm", "depth": "0.7 mm", "length": "40 mm", "wall": "H2", "nusselt": "local" """;
        BoundSurface channel = Bundled.Bind("pche/straight", $"{{ {Options} }}");
        BoundSurface duct = Bundled.Bind("duct/solved", $$"""{ "shape": "semi-ellipse", {{Options}} }""");

        Assert.All(
            [100, 3000, 1e5],
            re => Assert.Equal((duct.Evaluate(re, 2).F, duct.Evaluate(re, 2).J), (channel.Evaluate(re, 2).F, channel.Evaluate(re, 2).J)));
    }

    [Fact]
    public void Ngos_zigzag_follows_its_equations_on_the_exact_diameter()
    {
        BoundSurface zigzag = Bundled.Bind("pche/ngo-zigzag", Semicircle);

        Approx.Equal(0.1924 * Math.Pow(1e4, -0.091), zigzag.Evaluate(1e4, 1.5).F, 1e-13);
        Approx.Equal(0.1696 * Math.Pow(1e4, 0.629) * Math.Pow(1.5, 0.317), zigzag.Evaluate(1e4, 1.5).Nu, 1e-13);
        Approx.Equal(2e-3 * Math.PI / (Math.PI + 2), zigzag.HydraulicDiameter, 1e-13);
        Assert.Equal(Status.Extrapolated, zigzag.Evaluate(3000, 1.5).Status);
    }

    [Theory]
    [InlineData("pche/kar-developed", "83 %", "2.919")]
    [InlineData("pche/kar-entrance", "20 mm", "local pressure gradient")]
    [InlineData("pche/kar-sinusoidal", "18 widths", "throat")]
    [InlineData("pche/ngo-zigzag", "second-hand", "1.09 mm", "path")]
    public void Users_are_warned(string model, params string[] facts) =>
        Assert.All(facts, fact => Assert.Contains(fact, string.Join(" ", Describe(model).Warnings)));

    private static ModelDescription Describe(string id) => Bundled.Host.Models.Single(model => model.Id == id);

    private static SurfaceResult Evaluate(string model, CsvRow row)
    {
        string wave = row.Has("amplitudeRatio") ? $", \"amplitudeRatio\": {row["amplitudeRatio"]}" : "";
        return Bundled.Bind(model, $$"""{ "width": {{row["width"]}}, "depth": {{row["depth"]}}{{wave}} }""")
            .Evaluate(row.Number("re"), row.Number("pr"));
    }
}
