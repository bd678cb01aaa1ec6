using System.Text.Json.Nodes;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Jobs.Calculations;

namespace HxPlugins.Host.Tests.Jobs;

/// <summary>Both streams have 4000 W/K and are 50 K apart, so the target of 100 kW asks for an NTU of 1.</summary>
public sealed class FixedExchangerTests
{
    private const string Sized = $$"""
        { "arrangement": "counterflow", "duty": "100 kW",
          "hot": { "fluid": {{CoreJobs.Liquid}}, "volumeFlow": ["1 L/s", "2 L/s"], "inletTemperature": "350 K", "pressureDrop": 8000 },
          "cold": { "fluid": {{CoreJobs.Liquid}}, "massFlow": 1, "inletTemperature": "300 K" } }
        """;

    private readonly FixedExchanger exchanger = new(JsonParser.Parse("the job", Sized), Loaded.Host.Catalog, new InputContext());

    [Theory]
    [InlineData("cooling-coil", "hot.wetBulb", "condensate", 295)]
    [InlineData("steam-heater", "hot.pressure", "phaseChangeFlow", 5e5)]
    public void Humid_air_and_steam_have_ports_of_their_own(string example, string input, string output, double value)
    {
        JobFile job = JobFile.Open(Repository.PathOf($"examples/{example}.json"));
        var unit = new FixedExchanger(job.Items("exchangers")[0], Loaded.Host.Catalog, job.Context);
        double[] values = JobParameterTests.ValuesOf(unit, (input, value));
        unit.Rate(values);

        JsonNode core = Constructions.Built.ExchangerIn($"examples/{example}.json");
        core["hot"]![input[4..]] = FormattableString.Invariant($"{value} {(value < 1e3 ? "K" : "Pa")}");
        core["parameters"]!["rows"] = unit.Design.Exchanger.Construction!.Values["rows"];
        _ = core.AsObject().Remove("find") && core["hot"]!.AsObject().Remove("outletTemperature")
            && core["cold"]!.AsObject().Remove("maxPressureDrop");
        Approx.Equal(
            Constructions.Built.Rate(core).Number(output), values[unit.Outputs.Single(port => port.Name == output).Reference], 5e-3);
    }

    [Fact]
    public void It_starts_from_the_first_inlets_of_the_job() =>
        Assert.Equal([1, 350, 101325, 1, 300, 101325], exchanger.Inputs.Select(port => port.Start));

    [Fact]
    public void A_core_that_was_sized_keeps_its_size()
    {
        Approx.Equal(0.5 * 4000 * 80, Rate(1, 380)[2], 1e-9, "counterflow");
        Approx.Equal((1 - Math.Exp(-2)) / 2 * 4000 * 80, Rate(-1, 380)[2], 1e-9, "parallel flow");
    }

    [Theory]
    [InlineData(1, 8000)]
    [InlineData(0.5, 2000)]
    [InlineData(0, 0)]
    [InlineData(-1e-3, -0.008)]
    public void A_given_drop_goes_with_the_square_of_the_flow(double flow, double drop) => Approx.Equal(drop, Rate(flow, 350)[3], 1e-12);

    private double[] Rate(double hotFlow, double hotTemperature)
    {
        double[] values = JobParameterTests.ValuesOf(exchanger, ("hot.massFlow", hotFlow), ("hot.inletTemperature", hotTemperature));
        Assert.Equal(Status.Ok, exchanger.Rate(values).Status);
        double[] outputs = values[6..];
        return outputs;
    }
}
