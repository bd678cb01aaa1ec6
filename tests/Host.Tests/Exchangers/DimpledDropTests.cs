using static HxPlugins.Host.Tests.Jobs.CoreJobs;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>Cesur's core with dimple/readings, rated from the inlets of his 45 runs.</summary>
public sealed class DimpledDropTests(ITestOutputHelper output)
{
    private const string Wall = "\"wallResistance\": 3.17e-5";
    private const string Glycol = """{ "density": 1105, "specificHeat": 2452, "viscosity": 0.0116, "conductivity": 0.2545 }""";

    /// <summary>The limits are the RMS errors that docs/method.md claims, in percent and to one decimal.</summary>
    [Theory]
    [InlineData(""" "area": 0.1994142 """, """ "area": 0.1994142 """, 6.0)]
    [InlineData(""" "length": "104.78 mm" """, """ "length": "108.74 mm" """, 6.1)]
    public void It_gives_the_measured_pressure_drops_from_its_area_or_its_length(string hotSize, string coldSize, double claimed)
    {
        double Drop(CsvRow run) =>
            Rate("crossflow", Wall, Side(run, "hot", "2.36", "993.3", hotSize), Side(run, "cold", "1.82", "746.9", coldSize))
                .Number(run["coldFluid"] == "air" ? "coldPressureDrop" : "hotPressureDrop");

        double rms = Approx.RmsPercent(
            CsvRow.Load("examples/data/dimpled-plate-runs.csv").Select(run => (Drop(run), run.Number("pressureDrop [Pa]"))));
        output.WriteLine($"RMS {rms:F2} %");
        Assert.InRange(Math.Round(rms, 1), 0, claimed);
    }

    private static string Side(CsvRow run, string side, string dh, string flowArea, string size)
    {
        string fluid = run[$"{side}Fluid"] == "ethylene glycol" ? Glycol : run[$"{side}Fluid"];
        return $$"""
            {{Stream(fluid, run.Number($"{side}Flow [kg/s]"), 273.15 + run.Number($"{side}In [degC]"))}},
            "model": "dimple/readings", "parameters": { "hydraulicDiameter": "{{dh}} mm" }, "flowArea": "{{flowArea}} mm2", {{size}}
            """;
    }
}
