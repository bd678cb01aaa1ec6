using System.Text.Json.Nodes;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs.Calculations;
using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Host.Tests.Jobs;

/// <summary>The parameters of an FMU.</summary>
public sealed class JobParameterTests
{
    /// <summary>Both streams have 4000 W/K and are 50 K apart, and the films have 8000 W/K each: an NTU of 1, and 100 kW.</summary>
    private const string Films = $$"""
        "arrangement": "counterflow",
        "hot": { "fluid": {{CoreJobs.Liquid}}, "massFlow": 1, "inletTemperature": "350 K", "h": 8000, "area": 1, "fouling": 0 },
        "cold": { "fluid": {{CoreJobs.Liquid}}, "massFlow": 1, "inletTemperature": "300 K", "h": 8000, "area": 1 }
        """;

    internal static double[] ValuesOf(FixedExchanger unit, params (string Name, double Value)[] changes)
    {
        double[] values = new double[unit.ValueCount];
        unit.Ports.ToList().ForEach(port => values[port.Reference] = port.Start);
        Array.ForEach(changes, change => values[unit.Ports.Single(port => port.Name == change.Name).Reference] = change.Value);
        return values;
    }

    [Theory]
    [InlineData("intercooler")]
    [InlineData("water-coil")]
    [InlineData("car-radiator")]
    [InlineData("data-sheet-point")]
    [InlineData("steam-heater")]
    public void Each_parameter_means_what_its_path_does_in_a_calculation(string example)
    {
        string core = FirstRowOf(example);
        FixedExchanger unit = Open(core);
        Assert.NotEmpty(unit.Parameters);
        foreach (Port port in unit.Parameters)
        {
            double value = port.Number.IsInteger ? port.Start + 1 : (1.01 * port.Start) + 1e-6;
            var calculation = new Calculation("exchanger", core, [port.Name], ["duty"], Loaded.Host.Catalog);
            double[] expected = [0];
            Status status = calculation.Compute(1, [value], expected, [], []).Outcome.Status;
            RatingResult same = Rate(unit, (port.Name, value));
            Assert.Equal(status, same.Status);
            if (status != Status.Error)
            {
                Approx.Equal(expected[0], same.Duty, 1e-9, port.Name);
            }
        }
    }

    [Theory]
    [InlineData("hot.fouling", 1 / 4000.0, 0.5)]
    [InlineData("cold.fouling", 1 / 4000.0, 0.5)]
    [InlineData("cold.hFactor", 1 / 3.0, 0.5)]
    [InlineData("hot.h", 24000, 1.5)]
    public void Films_are_tuned_in_series(string name, double value, double ntu) =>
        Approx.Equal(200e3 * ntu / (1 + ntu), Rate(Open($"{{ {Films} }}"), (name, value)).Duty, 1e-9);

    [Fact]
    public void A_drop_that_starts_at_zero_goes_with_the_square_of_the_flow_once_it_is_set()
    {
        FixedExchanger unit = Open($"{{ {Films.Replace("\"fouling\": 0", "\"pressureDrop\": 0")} }}");
        Approx.Equal(4000, Rate(unit, ("hot.pressureDrop", 1000), ("hot.massFlow", 2)).Hot.PressureDrop!.Value, 1e-12);
    }

    [Fact]
    public void Only_what_the_rules_allow_is_tunable()
    {
        Assert.Equal(["hot.fouling", "hot.hFactor", "cold.fouling", "cold.hFactor"], Tunable(Open($"{{ {Films} }}")));
        Assert.Equal(["hot.hFactor", "hot.frictionFactor", "cold.hFactor", "cold.frictionFactor"], Tunable(Example("data-sheet-point")));
        Assert.Equal(6, Tunable(Example("calibrated-pack")).Count());

        static IEnumerable<string> Tunable(FixedExchanger unit) =>
            unit.Parameters.Where(port => port.Kind == PortKind.Tunable).Select(port => port.Name);
    }

    [Fact]
    public void A_nominal_point_does_not_calibrate_a_tuned_fouling_away()
    {
        FixedExchanger unit = Open($$"""
            { {{Films}}, "nominal": { "duty": "50 kW",
              "hot": { "massFlow": 1, "inletTemperature": "350 K" }, "cold": { "massFlow": 1, "inletTemperature": "300 K" } } }
            """);

        // The point has an NTU of 1/3, and each 1/4000 m2 K/W adds 1 to its reciprocal.
        Approx.Equal(200e3 / 5, Rate(unit, ("hot.fouling", 1 / 4000.0)).Duty, 1e-6);
        Approx.Equal(200e3 / 3, Rate(unit, ("hot.fouling", 1 / 4000.0), ("nominal.duty", 100e3)).Duty, 1e-6);
    }

    [Theory]
    [InlineData("cooling-coil", "parameters.rows", "parameters.finThickness")]
    [InlineData("calibrated-pack", "parameters.plates", "parameters.plateThickness")]
    [InlineData("smallest-core", "hot.length", "hot.parameters.finThickness")]
    public void A_size_that_was_found_is_a_parameter_and_stays_when_others_change(string example, string size, string other)
    {
        FixedExchanger unit = Example(example);
        double StartOf(string name) => unit.Parameters.Single(port => port.Name == name).Start;
        Approx.Equal(unit.Design.Duty, Rate(unit, (other, StartOf(other) * (1 + 1e-9))).Duty, 1e-6);
        Assert.True(Rate(unit, (size, 2 * StartOf(size))).Duty > 1.01 * unit.Design.Duty);
    }

    [Theory]
    [InlineData("\"ethylene-glycol massFraction=30 %\"")]
    [InlineData("{ \"name\": \"ethylene-glycol\", \"massFraction\": [0.3] }")]
    public void The_numbers_of_a_fluid_are_parameters(string fluid)
    {
        FixedExchanger unit = Open($"{{ {Films.Replace(CoreJobs.Liquid, fluid)} }}");
        FixedExchanger stronger = Open($"{{ {Films.Replace(CoreJobs.Liquid, "\"ethylene-glycol massFraction=0.5\"")} }}");
        Assert.Equal(stronger.Design.Duty, Rate(unit, ("hot.fluid.massFraction", 0.5), ("cold.fluid.massFraction", 0.5)).Duty);
    }

    [Theory]
    [InlineData("hot.fouling", -1, "the parameter hot.fouling: fouling is -1")]
    [InlineData("parameters.tubeLength", double.PositiveInfinity, "parameters.tubeLength: it is not a finite number")]
    [InlineData("parameters.tubeWall", 0.01, "tubeWall")]
    public void A_bad_value_is_an_error_until_it_is_mended(string name, double value, string cause)
    {
        FixedExchanger unit = Example("water-coil");
        RatingResult bad = Rate(unit, (name, value));
        Assert.Equal(Status.Error, bad.Status);
        Assert.Contains(cause, bad.Message);
        Approx.Equal(unit.Design.Duty, Rate(unit).Duty, 1e-12);
    }

    private static string FirstRowOf(string example)
    {
        JsonNode core = Constructions.Built.ExchangerIn($"examples/{example}.json");
        foreach ((JsonNode node, string key) in
            from owner in new[] { core["hot"]!, core["cold"]!, core } from member in owner.AsObject().ToArray() select (owner, member.Key))
        {
            JsonNode? first = node[key] switch { JsonArray list => list[0], JsonObject range => range["from"] ?? range, var one => one };
            node[key] = first!.DeepClone();
        }

        // The unit's input is a flow of mass, which stays when the face grows.
        if (core["cold"]!.AsObject().Remove("faceVelocity"))
        {
            core["cold"]!["massFlow"] = 1.5;
        }

        return core.ToJsonString();
    }

    private static FixedExchanger Open(string exchanger) =>
        new(JsonParser.Parse("the job", exchanger), Loaded.Host.Catalog, new InputContext());

    private static FixedExchanger Example(string name) => Open(FirstRowOf(name));

    private static RatingResult Rate(FixedExchanger unit, params (string, double)[] changes) => unit.Rate(ValuesOf(unit, changes));
}
