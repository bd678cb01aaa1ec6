using static HxPlugins.Host.Tests.Exchangers.CoreJobs;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>Against Cesur 1986. The first glycol run and the fourth air run are misprinted.</summary>
public sealed class DimpledCoreTests(ITestOutputHelper output)
{
    private const string Wall = "\"wallResistance\": 3.17e-5";
    private const int MisprintedGlycol = 18;
    private const int ImpossibleAir = 39;

    private static readonly List<CsvRow> Runs = CsvRow.Load("examples/data/dimpled-plate-runs.csv");

    [Fact]
    public void Rating_from_the_inlets_gives_the_measured_duty()
    {
        using var workspace = new Workspace();
        CsvRow Rated(CsvRow run) =>
            workspace.Rate("crossflow", Wall, Side(run, "hot", "2.36", "993.3"), Side(run, "cold", "1.82", "746.9"));
        double rms = Approx.RmsPercent(Runs.Select(run => (Rated(run).Number("duty"), MeasuredDuty(run))));
        output.WriteLine($"RMS {rms:F2} %");
        Assert.InRange(rms, 0, 8);
    }

    [Fact]
    public void Reducing_the_readings_gives_the_printed_U()
    {
        List<CsvRow> rows = ReduceFile(Repository.PathOf("examples/dimpled-rig.json"));
        Assert.Equal(Runs.Count, rows.Count);
        rows[ImpossibleAir].IsError("coldOut reaches or passes hotIn");
        double worst = Enumerable.Range(0, Runs.Count).Except([MisprintedGlycol, ImpossibleAir])
            .Max(i => Math.Abs((rows[i].Number("u") / Runs[i].Number("printedU [W/m2K]")) - 1));
        output.WriteLine($"worst {100 * worst:F2} %");
        Assert.InRange(worst, 0, 0.015);
    }

    /// <summary>From the stream with the smaller capacity rate, and the thesis's own cp.</summary>
    private static double MeasuredDuty(CsvRow run) => run["coldFluid"] == "air"
        ? 1006 * run.Number("coldFlow [kg/s]") * (run.Number("coldOut [degC]") - run.Number("coldIn [degC]"))
        : (run["hotFluid"] == "water" ? 4178 : 2452) * run.Number("hotFlow [kg/s]")
            * (run.Number("hotIn [degC]") - run.Number("hotOut [degC]"));

    private static string Side(CsvRow run, string side, string dh, string flowArea)
    {
        const string Glycol = """{ "density": 1105, "specificHeat": 2452, "viscosity": 0.0116, "conductivity": 0.2545 }""";
        string fluid = run[$"{side}Fluid"] == "ethylene glycol" ? Glycol : run[$"{side}Fluid"];
        return $$"""
            {{Stream(fluid, run.Number($"{side}Flow [kg/s]"), 273.15 + run.Number($"{side}In [degC]"))}},
            "model": "dimple/cesur", "parameters": { "hydraulicDiameter": "{{dh}} mm" }, "flowArea": "{{flowArea}} mm2", "area": 0.1994142
            """;
    }
}
