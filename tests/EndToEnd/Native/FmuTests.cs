using System.IO.Compression;
using System.Xml.Linq;

namespace HxPlugins.EndToEnd.Native;

/// <summary>simulator.c drives two instances at once: one for model exchange, and one for co-simulation.</summary>
[Collection(nameof(BuiltLibrary))]
public sealed class FmuTests(BuiltLibrary library)
{
    private const string Simulator = "tests/EndToEnd/Native/simulator.c";

    private readonly Workspace workspace = library.Workspace;

    [Fact]
    public void A_unit_from_a_wheel_gives_the_numbers_of_hxp_and_so_does_another_after_the_first_is_deleted()
    {
        Export("--native", library.Wheel("manylinux"));
        string[] first = Unpack("first unit", "linux64/cooler.so"), second = Unpack("second", "linux64/cooler.so");
        string program = library.Compile("cc", ["-std=c11", "-pthread"], Simulator);
        Outcome outcome = workspace.Run(program, [.. first, "rm -r 'first unit'", .. second]).Expect(0);
        Assert.False(Directory.Exists(workspace.PathOf("first unit")));
        AssertRight(outcome.Rows, units: 2, tolerance: 0);
    }

    [Fact]
    public void A_unit_that_is_unpacked_in_the_place_of_another_has_its_own_plugins()
    {
        Export("--native", library.Folder);
        string[] first = Unpack("place", "linux64/cooler.so");
        string withNitrogen = Intercooler.Job([(0.5, 300)]).Replace("\"air\", \"massFlow\": 0.5", "\"nitrogen\", \"massFlow\": 0.5");
        workspace.Hxp("fmu", workspace.Write("cooler.json", withNitrogen), "--native", library.Folder).Expect(0);
        string guid = Unpack("next", "linux64/cooler.so")[2];
        string program = library.Compile("cc", ["-std=c11", "-pthread"], Simulator);
        List<CsvRow> rows = workspace.Run(program, [.. first, "rm -r place && mv next place", .. first[..2], guid]).Expect(0).Rows;
        Assert.NotEqual(rows[0].Number("duty"), rows[2 * 9].Number("duty"));
    }

    [Fact]
    public void A_unit_that_is_exported_again_runs_its_rebuilt_plugin()
    {
        string assembly = workspace.AddNeighbour("rebuilt/Neighbour");
        string[] export = ["fmu", "cooler.json", "--native", library.Folder, "--plugin-dir", "rebuilt"];
        workspace.Write("cooler.json", """
            { "exchangers": [{ "arrangement": "crossflow",
              "hot": { "fluid": { "density": 1000, "specificHeat": 4000, "viscosity": 0.001, "conductivity": 0.5 },
                "massFlow": 0.4, "inletTemperature": "350 K", "model": "neighbour/tube", "flowArea": 0.004, "length": 0.5 },
              "cold": { "fluid": "air", "massFlow": 0.5, "inletTemperature": "300 K",
                "model": "osf/manglik-bergles", "layers": 12, "length": 0.064, "finConductivity": 170,
                "parameters": { "finDensity": "16 /in", "finHeight": "8 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" } } }] }
            """);
        workspace.Hxp(export).Expect(0);
        string[] first = Unpack("again", "linux64/cooler.so");
        Fixture.RebuildNeighbour(assembly);
        workspace.Hxp(export).Expect(0);
        string guid = Unpack("later", "linux64/cooler.so")[2];
        string program = library.Compile("cc", ["-std=c11", "-pthread"], Simulator);
        List<CsvRow> rows = workspace.Run(program, [.. first, "rm -r again && mv later again", .. first[..2], guid]).Expect(0).Rows;

        // Hagen and Poiseuille: 32 mu u L / d^2.
        Approx.Equal(16, rows[0].Number("hotPressureDrop"), 1e-6);
        Approx.Equal(32, rows[2 * 9].Number("hotPressureDrop"), 1e-6);
    }

    [Fact]
    public void A_unit_carries_its_formula_file()
    {
        string job = Intercooler.Job([(0.5, 300)]).Replace("osf/", "strip/")
            .Replace("\"finDensity\": \"12 /in\"", FormattableString.Invariant($"\"finSpacing\": {(0.0254 / 12) - 0.00015}"))
            .Replace("\"finDensity\": \"16 /in\"", FormattableString.Invariant($"\"finSpacing\": {(0.0254 / 16) - 0.0001}"));
        string formulas = Repository.PathOf("tests/Fixtures/Formulas");
        workspace.Hxp("fmu", workspace.Write("cooler.json", job), "--native", library.Folder, "--plugin-dir", formulas).Expect(0);
        string[] unit = Unpack("formula", "linux64/cooler.so");
        AssertRight(workspace.Run(library.Compile("cc", ["-std=c11", "-pthread"], Simulator), unit).Expect(0).Rows, units: 1, 1e-9);
    }

    [Fact]
    public void A_construction_is_a_unit_too()
    {
        string job = File.ReadAllText(Repository.PathOf("examples/water-coil.json"))
            .Replace("\"faceVelocity\": \"2.5 m/s\"", "\"massFlow\": 0.5").Replace("10 degC", "290 K");
        workspace.Hxp("fmu", workspace.Write("cooler.json", job), "--native", library.Folder).Expect(0);
        string[] unit = Unpack("coil", "linux64/cooler.so");
        CsvRow first = workspace.Run(library.Compile("cc", ["-std=c11", "-pthread"], Simulator), unit).Expect(0).Rows[0];

        workspace.Write("coil.json", job.Replace("\"massFlow\": 0.5", $"\"massFlow\": {first["cold.massFlow"]}"));
        CsvRow expected = Assert.Single(workspace.Hxp("rate", "coil.json").Rows);
        Assert.All(["duty", "hotPressureDrop", "coldOut"], column => Approx.Equal(expected.Number(column), first.Number(column), 1e-12));
    }

    [Fact]
    public void A_unit_runs_under_Wine()
    {
        Export("--native", library.Folder);
        string[] unit = Unpack("windows unit", "win64/cooler.dll");
        string program = library.Compile(BuiltLibrary.WindowsCompiler, ["-std=c11"], Simulator);
        string binary = "Z:" + unit[0].Replace('/', '\\'), resources = unit[1].Replace("file://", "file:///Z:", StringComparison.Ordinal);
        AssertRight(workspace.Run("wine", program, binary, resources, unit[2]).Expect(0).Rows, units: 1, PlatformTests.Tolerance);
    }

    /// <summary>Each instance takes the cooling air from 0.8 kg/s through zero to -0.8 kg/s, in 9 steps.</summary>
    private static void AssertRight(List<CsvRow> rows, int units, double tolerance)
    {
        Assert.Equal(units * 2 * 9, rows.Count);
        Intercooler.AssertSameAsHxp([.. rows.Where(row => row.Number("cold.massFlow") >= 0)], tolerance);
        foreach (CsvRow[] run in rows.Chunk(9))
        {
            // A core in plain crossflow looks the same from either end.
            foreach ((CsvRow forward, CsvRow backward) in run.Zip(Enumerable.Reverse(run)))
            {
                Approx.Equal(forward.Number("duty"), backward.Number("duty"), 1e-12);
                Approx.Equal(-forward.Number("coldPressureDrop"), backward.Number("coldPressureDrop"), 1e-12);
            }

            // At 1e-9 kg/s the air leaves as hot as the charge enters, and so it does at rest.
            Assert.All(run[3..6], row => Assert.Equal(433.15, row.Number("coldOut"), 0.01));
            Assert.All(run[3..6], row => Assert.Equal(0, row.Number("duty"), 1e-3));
        }
    }

    private void Export(params string[] options) =>
        workspace.Hxp(["fmu", workspace.Write("cooler.json", Intercooler.Job([(0.5, 300)])), .. options]).Expect(0);

    /// <summary>Gives the unit's binary, the URI of its resources, and its guid.</summary>
    private string[] Unpack(string name, string binary)
    {
        string folder = workspace.PathOf(name);
        ZipFile.ExtractToDirectory(workspace.PathOf("cooler.fmu"), folder);
        XElement description = XDocument.Load(Path.Combine(folder, "modelDescription.xml")).Root!;
        Assert.Equal(
            "hot.massFlow hot.inletTemperature hot.pressure cold.massFlow cold.inletTemperature cold.pressure "
                + "hotOut coldOut duty hotPressureDrop coldPressureDrop status",
            string.Join(' ', description.Descendants("ScalarVariable").Take(12)
                .OrderBy(variable => (int)variable.Attribute("valueReference")!).Select(variable => variable.Attribute("name")!.Value)));
        return [Path.Combine(folder, "binaries", binary), new Uri($"{folder}/resources").AbsoluteUri, description.Attribute("guid")!.Value];
    }
}
