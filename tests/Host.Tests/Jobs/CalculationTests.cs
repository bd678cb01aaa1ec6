using System.Text.Json.Nodes;
using HxPlugins.Hosting.Jobs.Calculations;

namespace HxPlugins.Host.Tests.Jobs;

/// <summary>Arrays that are laid over a row of slots give what a job gives when the same numbers are written into it.</summary>
public sealed class CalculationTests : IDisposable
{
    private const string Fin = $$""" "model": "osf", "parameters": {{Loaded.Fin}} """;

    private const string Core = $$"""
        { "arrangement": "counterflow", "length": 0.2, "wallThickness": 5e-4, "wallConductivity": 20,
          "hot": { {{CoreJobs.Finned}}, "flowArea": 0.002, "fluid": {{CoreJobs.Liquid}}, "massFlow": 0.5, "inletTemperature": "350 K" },
          "cold": { {{CoreJobs.Finned}}, "flowArea": 0.002, "fluid": "water", "massFlow": 0.4, "inletTemperature": "290 K",
            "blending": { "friction": "max" } } }
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("length", 0.1, 0.3)]
    [InlineData("segments", 1, 7)]
    [InlineData("hot.massFlow", 0, 0.7)]
    [InlineData("cold.inletTemperature", 280, 360, " K")]
    [InlineData("cold.fouling", 0, 1e-4)]
    [InlineData("hot.parameters.finHeight", 0.004, 0.008)]
    [InlineData("cold.parameters.finThickness", 8e-5, 2e-4)]
    [InlineData("hot.blending.friction", 1, 4)]
    [InlineData("hot.fluid.viscosity", 5e-4, 5e-3)]
    public void Any_number_of_an_exchanger_may_be_an_input(string path, double first, double second, string unit = "")
    {
        Calculation calculation = Prepare("exchanger", Core, [path], []);
        double[] values = [first, second, second, first];
        (double[][] rows, Status[] statuses, string?[] messages) = Compute(calculation, values);
        foreach ((int i, double value) in values.Index())
        {
            CsvRow expected = Assert.Single(CsvRow.Parse(CoreJobs.RateText(With(Core, path, value, unit))));
            AssertSame(expected, calculation, rows[i]);
            Assert.Equal((expected["status"], expected["message"]), (statuses[i].ToString().ToLowerInvariant(), messages[i] ?? ""));
        }
    }

    [Theory]
    [InlineData(""" "pr": 0.71 """, "re", 300, 3e4)]
    [InlineData(""" "re": 900, "pr": 0.71 """, "parameters.stripLength", 0.002, 0.005)]
    [InlineData(""" "fluid": "water", "temperature": "300 K", "wallTemperature": "340 K" """, "massFlux", -200, 400)]
    [InlineData(""" "fluid": "air", "temperature": "300 K", "velocity": 5 """, "pressure", 1e5, 4e5)]
    public void A_surface_gives_the_rows_of_a_case(string flow, string path, double first, double second)
    {
        string json = $"{{ {Fin}, {flow} }}";
        Calculation calculation = Prepare("surface", json, [path], []);
        double[][] rows = Compute(calculation, [first, second]).Rows;
        AssertSame(Assert.Single(workspace.RunCase(With(json, path, first))), calculation, rows[0]);
        AssertSame(Assert.Single(workspace.RunCase(With(json, path, second))), calculation, rows[1]);
    }

    [Fact]
    public void A_reversed_flow_and_part_of_a_layer_are_allowed_as_in_the_typed_API()
    {
        string layered = Core.Replace("\"flowArea\": 0.002, \"fluid\": \"water\"", "\"layers\": 2, \"width\": 0.2, \"fluid\": \"water\"");
        Calculation calculation = Prepare("exchanger", layered, ["cold.massFlow", "cold.layers", "cold.width"], ["duty"]);
        double[][] rows = Compute(calculation, [-0.4, -0.4, 0.4], [2, 2.5, -1], [0.2, 0.16, 0.2]).Rows;
        double parallel = CsvRow.Parse(CoreJobs.RateText(layered.Replace("counterflow", "parallel")[1..^1]))[0].Number("duty");
        Approx.Equal(parallel, rows[0][0], 1e-12);
        Approx.Equal(parallel, rows[1][0], 1e-12);
        Assert.Equal(double.NaN, rows[2][0]);
    }

    [Fact]
    public void A_job_takes_a_reversed_flow_as_the_arrays_do() => Assert.Equal(
        CsvRow.Parse(CoreJobs.RateText(With(Core, "cold.massFlow", -0.4)))[0].Number("duty"),
        Compute(Prepare("exchanger", Core, ["cold.massFlow"], ["duty"]), [-0.4]).Rows[0][0]);

    [Theory]
    [InlineData("\"massFlow\": 2,", 8000)]
    [InlineData("\"massFlow\": 5, \"pressureDropFlow\": 2,", 2000)]
    [InlineData("", 8000)]
    public void A_given_drop_holds_at_each_rows_flow_unless_its_own_is_given(string flow, double drop)
    {
        string json = $$"""
            { "arrangement": "parallel", "ua": 100, "cold": { {{CoreJobs.Stream("water", 1, 290)}} },
              "hot": { "fluid": "water", {{flow}} "inletTemperature": "350 K", "pressureDrop": 8000 } }
            """;
        Assert.Equal([[drop], [-drop]], Compute(Prepare("exchanger", json, ["hot.massFlow"], ["hotPressureDrop"]), [1, -1]).Rows);
    }

    [Fact]
    public void The_slopes_of_a_power_law_are_its_exponents()
    {
        Calculation calculation = Prepare("surface", $"{{ {CoreJobs.Plain}, \"pr\": 1 }}", ["re"], ["jSlope", "FSLOPE"]);
        double[] slopes = Compute(calculation, [700]).Rows[0];
        Assert.Equal(-0.4, slopes[0], 1e-7);
        Assert.Equal(-0.5, slopes[1], 1e-7);
    }

    [Fact]
    public void A_bad_row_is_an_error_and_the_others_are_computed()
    {
        string json = """{ "fluid": { "density": 1000, "specificHeat": 4000, "conductivity": 0.5 } }""";
        Calculation calculation = Prepare("fluid", json, ["fluid.viscosity", "temperature"], ["pr"]);
        (double[][] rows, Status[] statuses, string?[] messages) =
            Compute(calculation, [1e-3, -1, 1e-3, 1e-3, 2e-3], [300, 300, 0, double.NaN, 300]);
        Assert.Equal([8, double.NaN, double.NaN, double.NaN, 16], rows.Select(row => row[0]));
        Assert.Equal([Status.Ok, Status.Error, Status.Error, Status.Error, Status.Ok], statuses);
        Assert.Contains("viscosity is -1", messages[1]);
        Assert.Contains("must be positive", messages[2]);
        Assert.Equal("temperature is not a finite number.", messages[3]);
    }

    [Fact]
    public void The_first_of_the_worst_rows_is_explained_although_no_messages_are_asked_for()
    {
        Calculation calculation = Prepare("surface", $"{{ {Fin}, \"pr\": 0.71 }}", ["re"], ["f"]);
        (int row, RowStatus status) = calculation.Compute(3, [1000, 1e7, 1e8], new double[3], [], []);
        Assert.Equal((1, Status.Extrapolated), (row, status.Status));
        Assert.Contains("re is above", status.Message);
        (row, status) = calculation.Compute(3, [1e7, 1000, -1], new double[3], [], []);
        Assert.Equal((2, "re is -1, but must be positive"), (row, status.Message));
    }

    [Theory]
    [InlineData("hot.massflw", "", "Did you mean 'massFlow'")]
    [InlineData("hot.parameters.finHeigt", "", "Did you mean 'finHeight'")]
    [InlineData("hot.fluid.viscocity", "", "Did you mean 'viscosity'")]
    [InlineData("cold.fluid.massFraction", "", "unknown key 'massFraction'")]
    [InlineData("warm.massFlow", "", "no such path")]
    [InlineData("hot.massFlow.x", "", "no such path")]
    [InlineData("hot.blending.zz", "", "Use friction or heat")]
    [InlineData("arrangement", "", "is not a number")]
    [InlineData("length Length", "", "named twice")]
    [InlineData("ua", "", "because ua is given")]
    [InlineData("hot.parameters.finDensity", "", "only one of")]
    [InlineData("length", "dutty", "Did you mean 'duty'")]
    public void A_wrong_name_is_refused_at_once(string inputs, string output, string cause) => Assert.Contains(
        cause,
        Assert.Throws<InputException>(() => Prepare("exchanger", Core, inputs.Split(' '), output == "" ? [] : [output])).Message);

    [Fact]
    public void A_bare_number_that_is_absurd_in_SI_gets_a_note_and_an_open_one_does_not()
    {
        string[] inputs = ["hot.fluid.viscosity", "hot.parameters.finThickness", "cold.pressure"];
        IEnumerable<string> Doubts(string json) =>
            Prepare("exchanger", json, inputs, []).Notes.Where(note => note.Contains("has no unit", StringComparison.Ordinal));

        Assert.Empty(Doubts(Core));
        Assert.Contains("wallThickness is read as 0.5 m", Assert.Single(Doubts(Core.Replace("5e-4", "0.5"))));
    }

    [Fact]
    public void A_list_that_is_no_input_is_refused() => Assert.Contains(
        "length: give one value here",
        Assert.Throws<InputException>(() => Prepare("exchanger", Core.Replace("0.2,", "[0.2, 0.3],"), [], [])).Message);

    [Fact]
    public void Tables_may_be_given_as_bytes_and_two_of_one_name_stay_apart()
    {
        static string Table(string heat) => $$"""{ "table": "data:;base64,{{Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(
            $"T [K],density,specificHeat,viscosity,conductivity\n280,1000,{heat},0.001,0.5\n380,1000,{heat},0.001,0.5"))}}#a.csv" }""";
        static CsvRow Rate(string cold) =>
            CoreJobs.Rate("counterflow", "\"ua\": 4000", CoreJobs.Stream(Table("4000"), 1, 350), CoreJobs.Stream(cold, 2, 300));

        // It is balanced, at an NTU of 1, and so takes half of the greatest duty.
        Approx.Equal(100_000, Rate(Table("2000")).Number("duty"), 1e-9);
        Assert.StartsWith("a.csv, line 2", Assert.Throws<InputException>(() => Rate(Table("much"))).Message);
        Assert.Contains("this is not base64", Assert.Throws<InputException>(() => Rate("""{ "table": "data:;base64,T,p" }""")).Message);
    }

    [Fact]
    public void A_cancelled_scope_stops_the_rows()
    {
        Calculation calculation = Prepare("fluid", """{ "fluid": "water" }""", ["temperature"], []);
        using var scope = new SolveScope(new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => Compute(calculation, [300, 310]));
    }

    private static Calculation Prepare(string kind, string json, string[] inputs, string[] outputs) =>
        new(kind, json, inputs, outputs, Loaded.Host.Catalog);

    /// <summary>The keys of an object, with a value written in at a path.</summary>
    private static string With(string json, string path, double value, string unit = "")
    {
        JsonNode root = JsonNode.Parse(json)!;
        string[] keys = path.Split('.');
        keys[..^1].Aggregate(root, (node, key) => node[key] ??= new JsonObject())[keys[^1]] = FormattableString.Invariant($"{value}{unit}");
        return root.ToJsonString()[1..^1];
    }

    private static (double[][] Rows, Status[] Statuses, string?[] Messages) Compute(Calculation calculation, params double[][] inputs)
    {
        int count = inputs[0].Length;
        double[] outputs = new double[count * calculation.Outputs.Count];
        (Status[] statuses, string?[] messages) = (new Status[count], new string?[count]);
        calculation.Compute(count, [.. inputs.SelectMany(input => input)], outputs, statuses, messages);
        double[][] rows = [.. Enumerable.Range(0, count).Select(row => outputs.Chunk(count).Select(column => column[row]).ToArray())];
        return (rows, statuses, messages);
    }

    /// <summary>A job leaves blank what is infinite, as well as what does not apply.</summary>
    private static void AssertSame(CsvRow expected, Calculation calculation, double[] row) => Assert.Equal(
        calculation.Outputs.Select(name => (name, expected.Has(name) ? expected.Number(name) : double.NaN)),
        calculation.Outputs.Zip(row.Select(value => double.IsFinite(value) ? value : double.NaN)));
}
