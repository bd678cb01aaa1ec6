using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;

namespace HxPlugins.Cli.Tests;

/// <summary>What goes into a unit. The binary and the runtime are empty files here; the end-to-end tests run the real ones.</summary>
public sealed class FmuCommandTests : IDisposable
{
    private const string Water = """ "fluid": "water", "massFlow": 1, "inletTemperature": "20 degC" """;
    private const string Plain = $$""" "arrangement": "counterflow", "ua": 100, "hot": { {{Water}} }, "cold": { {{Water}} } """;

    private readonly Workspace workspace = new();

    public FmuCommandTests()
    {
        workspace.Write("native/fmu/linux-x64.so", "");
        workspace.Write("native/dotnet/linux-x64/libhostfxr.so", "");
        File.Copy(Path.Combine(Path.GetDirectoryName(Programs.Hxp)!, "HxPlugins.Host.dll"), workspace.PathOf("native/HxPlugins.Host.dll"));
        workspace.Environment["HXP_NATIVE"] = "";
    }

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_unit_holds_the_chosen_exchanger_with_its_table_and_just_the_plugins_that_it_needs()
    {
        workspace.AddNeighbour("own/Neighbour");
        workspace.Write("jobs/data/oil.csv", """
            temperature [K],density,specificHeat,viscosity,conductivity
            280,900,2000,0.012,0.14
            400,850,2200,0.010,0.13
            """);
        workspace.Write("jobs/job.json", $$"""
            { "exchangers": [{ {{Plain}} }, { "name": "cooler", "arrangement": "counterflow", "length": 0.3,
              "hot": { "fluid": { "table": "data\\oil.csv" }, "massFlow": [0.5, 2], "inletTemperature": "90 degC", "flowArea": "10 cm2",
                "finConductivity": 170, "model": "osf", "blending": { "friction": "sum" },
                "parameters": { "finSpacing": "1.5 mm", "finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" } },
              "cold": { {{Water}}, "h": 5000, "area": 0.1 } }] }
            """);
        Outcome made =
            workspace.Hxp("fmu", "jobs/job.json", "--exchanger", "cooler", "--plugin-dir", "own", "--native", "native", "-o", "1 a.fmu");
        Assert.Contains("gives 0 for it", made.Expect(0).Errors);

        ZipFile.ExtractToDirectory(workspace.PathOf("1 a.fmu"), workspace.PathOf("unit"));
        IEnumerable<string?> plugins = Directory.GetDirectories(workspace.PathOf("unit/resources/plugins")).Select(Path.GetFileName);
        Assert.Equal(["HxPlugins.OffsetStripFin", "Neighbour"], plugins.Order());
        Assert.True(File.Exists(workspace.PathOf("unit/binaries/linux64/hx_1_a.so")));
        XElement start = XDocument.Load(workspace.PathOf("unit/modelDescription.xml")).Descendants("Real").ElementAt(1);
        Assert.Equal(("K", 363.15), ((string?)start.Attribute("unit"), (double)start.Attribute("start")!));

        List<CsvRow> expected = workspace.Hxp("rate", "jobs/job.json", "--plugin-dir", "own").Rows[1..];
        Directory.Delete(workspace.PathOf("jobs"), recursive: true);
        Outcome packed = workspace.Hxp("rate", "unit/resources/exchanger.json", "--plugins", "unit/resources/plugins.json");
        Assert.Equal(expected.Select(row => row["duty"]), packed.Expect(0).Rows.Select(row => row["duty"]));
    }

    [Fact]
    public void A_unit_describes_its_parameters_and_holds_its_documents_and_its_measured_points()
    {
        workspace.Write("rig.csv", "re,f\n500,0.07\n4000,0.03\n");
        workspace.Write("job.json", File.ReadAllText(Repository.PathOf("examples/water-coil.json"))
            .Replace("\"air\",", "\"air\", \"relativeHumidity\": 0.4, \"measured\": \"rig.csv\","));
        workspace.Hxp("fmu", "job.json", "--native", "native").Expect(0);
        ZipFile.ExtractToDirectory(workspace.PathOf("job.fmu"), workspace.PathOf("unit"));
        XDocument description = XDocument.Load(workspace.PathOf("unit/modelDescription.xml"));

        Assert.Equal("input continuous Real min=0 max=1 nominal=0.4 start=0.4", Described("cold.relativeHumidity"));
        Assert.Equal("parameter fixed Real unit=m min=0 nominal=1 start=1", Described("parameters.tubeLength"));
        Assert.Matches("^parameter fixed Integer min=1 .*start=4$", Described("parameters.rows"));
        Assert.Equal("parameter tunable Real unit=m2.K/W min=0 nominal=0.0001 start=0", Described("hot.fouling"));
        XElement unit = description.Descendants("Unit").Single(each => each.Attribute("name")!.Value == "m2.K/W");
        Assert.Equal("""<BaseUnit kg="-1" s="3" K="1" />""", unit.Elements().Single().ToString());

        Assert.Contains(".NET 8", workspace.Read("unit/documentation/externalDependencies.txt"));
        Assert.Contains("Newtonsoft.Json.dll", workspace.Read("unit/documentation/licenses/THIRD-PARTY-NOTICES.txt"));
        string drop = workspace.Hxp("rate", "job.json").Rows[0]["coldPressureDrop"];
        File.Delete(workspace.PathOf("rig.csv"));
        Assert.Equal(drop, workspace.Hxp("rate", "unit/resources/exchanger.json").Rows[0]["coldPressureDrop"]);

        string Described(string name)
        {
            XElement variable = description.Descendants("ScalarVariable").Single(each => each.Attribute("name")!.Value == name);
            XElement type = variable.Elements().Single();
            return $"{variable.Attribute("causality")!.Value} {variable.Attribute("variability")!.Value} {type.Name} "
                + string.Join(' ', type.Attributes().Select(each => $"{each.Name}={each.Value}"));
        }
    }

    [Fact]
    public void The_export_says_what_becomes_of_a_setting_that_names_a_file_or_a_folder()
    {
        string plugins = Path.Combine(Path.GetDirectoryName(Programs.Hxp)!, "plugins");
        var settings = new Dictionary<string, object> { ["HxPlugins.Fluids"] = new { data = "data.txt", scratch = workspace.Root } };
        workspace.Write("plugins.json", JsonSerializer.Serialize(new { folders = plugins, settings }));
        workspace.Write("data.txt", "1.5");
        workspace.Write("job.json", $$"""{ "exchangers": [{ {{Plain.Replace("water", "ethylene-glycol massFraction=0.4")}} }] }""");
        string notes = workspace.Hxp("fmu", "job.json", "--native", "native", "--plugins", "plugins.json").Expect(0).Errors;
        Assert.Contains("the file data.txt, which is packed", notes);
        Assert.Contains($"the folder {workspace.Root}, which is not packed", notes);
    }

    [Theory]
    [InlineData("ethylene-glycol massFraction=0.4")]
    [InlineData("Ethylene-Glycol, massFraction=0.4")]
    [InlineData("ethylene-glycol; massFraction=0.4")]
    public void A_fluid_that_is_named_with_its_parameters_brings_its_plugin(string fluid)
    {
        workspace.Write("job.json", $$"""{ "exchangers": [{ {{Plain.Replace("water", fluid, StringComparison.Ordinal)}} }] }""");
        Assert.Contains("Its plugins: HxPlugins.Fluids.", workspace.Hxp("fmu", "job.json", "--native", "native").Expect(0).Errors);
    }

    [Theory]
    [InlineData($"{{ {Plain} }}", "python -m hxplugins")]
    [InlineData($"{{ {Plain} }}", "is not a wheel", "--native", "job.json")]
    [InlineData($"{{ {Plain} }}, {{ {Plain} }}", "Give --exchanger exchanger 1 or exchanger 2", "--native", "native")]
    [InlineData($"{{ {Plain}, \"segments\": [1, 2] }}", "exchangers[0].segments: a unit is one core", "--native", "native")]
    public void What_cannot_be_exported_is_refused_and_leaves_no_file(string exchangers, string remedy, params string[] options)
    {
        workspace.Write("job.json", $$"""{ "exchangers": [{{exchangers}}] }""");
        Assert.Contains(remedy, workspace.Hxp(["fmu", "job.json", .. options]).Expect(2).Errors);
        Assert.Equal([workspace.PathOf("job.json")], Directory.GetFiles(workspace.Root));
    }
}
