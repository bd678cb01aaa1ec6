using static HxPlugins.EndToEnd.Native.Script;

namespace HxPlugins.EndToEnd.Native;

/// <summary>Parameters, the log and the clock, as FMI 2.0 has them.</summary>
[Collection(nameof(BuiltLibrary))]
public sealed class FmuStandardTests(BuiltLibrary library)
{
    private static readonly string Cooler = Intercooler.Job([(0.5, 300)]);

    [Fact]
    public void A_wet_coil_takes_its_parameters_and_its_humidity_as_a_job_does()
    {
        string job = File.ReadAllText(Repository.PathOf("examples/water-coil.json"))
            .Replace("60 degC", "6 degC").Replace("\"faceVelocity\": \"2.5 m/s\"", "\"massFlow\": 1.5, \"relativeHumidity\": 0.4")
            .Replace("10 degC", "27 degC");
        string[] outputs = ["duty", "condensate", "sensibleDuty", "outletHumidityRatio", "coldPressureDrop"];
        var script = new Script(library, job);
        script.Open(logs: true);
        script.Set("parameters.rows", 6);
        script.Set("parameters.tubeLength", 1.25);
        script.Initialize();
        script.Add("fmi2DoStep", 0, 1);
        script.Set("cold.relativeHumidity", 0.7);
        script.Set("hot.fouling", 2e-4);
        Reply[] found = [.. outputs.Select(script.Get)];
        Reply late = script.Set("parameters.rows", 2), rows = script.Get("parameters.rows");
        script.Add("fmi2Reset");
        Reply reset = script.Get("parameters.rows");
        script.Set("parameters.tubeLength", -1);
        Reply bad = script.Initialize();
        script.Run();

        library.Workspace.Write("changed.json", job.Replace("\"rows\": 4", "\"rows\": 6").Replace("\"1 m\"", "1.25").Replace("0.4,", "0.7,")
            .Replace("\"water\",", "\"water\", \"fouling\": 2e-4,"));
        CsvRow expected = Assert.Single(library.Workspace.Hxp("rate", "changed.json").Rows);
        Assert.True(expected.Number("condensate") > 0);
        Assert.All(outputs.Zip(found), pair => Approx.Equal(expected.Number(pair.First), pair.Second.Value, 1e-12, pair.First));
        late.AssertFailed("not tunable");
        Assert.Equal((6, 4), (rows.Value, reset.Value));
        bad.AssertFailed("the parameter parameters.tubeLength: tubeLength is -1 m, but must be positive");
    }

    [Fact]
    public void Each_new_cause_is_logged_once_and_only_while_its_category_is_on()
    {
        var script = new Script(library, Cooler);
        script.Open(logs: false);
        script.Initialize();
        Reply silent = StatusAt("cold.massFlow", 0.01);
        script.Add("fmi2SetDebugLogging", 1, "logStatusWarning");
        Reply told = script.Get("status"), same = StatusAt("cold.massFlow", 0.011), another = StatusAt("hot.massFlow", 0.001);
        Reply untold = StatusAt("cold.inletTemperature", -3);
        script.Add("fmi2SetDebugLogging", 1, "logStatusError");
        Reply unknown = script.Add("fmi2SetDebugLogging", 1, "logEverything");
        Reply error = StatusAt("cold.inletTemperature", -5), otherError = StatusAt("hot.inletTemperature", -7);
        script.Add("fmi2SetDebugLogging", 0);
        Reply off = StatusAt("hot.inletTemperature", -9);
        script.Add("close");
        script.Open(logs: true);
        Reply on = StatusAt("cold.massFlow", 0.01);
        script.Run();

        Assert.All([silent, same], reply => Assert.Equal((1, ""), (reply.Value, reply.Log)));
        Assert.All([told, on], reply => Assert.Contains("cold: re is below", reply.Log));
        Assert.Contains("hot: re is below", another.Log);
        unknown.AssertFailed("the log categories are");
        Assert.Contains("temperature is -5", error.Log);
        Assert.Contains("temperature is -7", otherError.Log);
        Assert.All([untold, off], reply => Assert.Equal((2, ""), (reply.Value, reply.Log)));

        Reply StatusAt(string input, double value)
        {
            script.Set(input, value);
            return script.Get("status");
        }
    }

    [Fact]
    public void While_logging_is_off_only_a_failed_instantiation_is_logged()
    {
        var script = new Script(library, Cooler);
        script.Open(logs: false);
        script.Initialize();
        Reply output = script.Set("duty", 1);
        script.Set("cold.inletTemperature", -5);
        Reply step = script.Add("fmi2DoStep", 0, 1);
        script.Add("close");
        script.Add("shell", $"echo another > {script.Folder}/resources/guid.txt");
        Reply refused = script.Open(logs: false);
        script.Run();

        Assert.All([output, step], reply => Assert.Equal((3, ""), (reply.Status, reply.Log)));
        Assert.Contains("the guid is not that of this unit", refused.Log);
    }

    [Fact]
    public void No_step_ends_after_the_stop_time()
    {
        var script = new Script(library, Cooler);
        script.Open(logs: true);
        script.Add("fmi2SetupExperiment", 0.3);
        script.Initialize();
        Reply rounded = script.Add("fmi2DoStep", 0.2, 0.1), past = script.Add("fmi2DoStep", 0.3, 0.1);
        script.Add("close");
        script.Open(logs: true, isModelExchange: true);
        script.Add("fmi2SetupExperiment", 0.3);
        script.Initialize();
        script.Add("fmi2EnterContinuousTimeMode");
        Reply tried = script.Add("fmi2SetTime", 0.4), completed = script.Add("fmi2CompletedIntegratorStep");
        script.Run();

        Assert.Equal((0, 0), (rounded.Status, tried.Status));
        Assert.All([past, completed], reply => reply.AssertFailed("stopTime"));
    }

    [Theory]
    [InlineData("intercooler", "cold", "hot")]
    [InlineData("intercooler", "hot", "cold")]
    [InlineData("cooling-coil", "hot", "cold")]
    public void A_flow_may_decay_for_a_thousand_seconds(string example, string side, string other)
    {
        var script = new Script(library, File.ReadAllText(Repository.PathOf($"examples/{example}.json")));
        script.Open();
        script.Initialize();
        List<(Reply Duty, Reply Outlet, Reply Drop)> steps = [];
        for (int time = 0; time <= 1000; time++)
        {
            script.Set($"{side}.massFlow", 0.2 * Math.Exp(-time));
            script.Add("fmi2DoStep", time, 1);
            steps.Add((script.Get("duty"), script.Get($"{side}Out"), script.Get($"{side}PressureDrop")));
        }

        Reply limit = script.Get($"{other}.inletTemperature");
        script.Run();

        // A stream that has all but stopped takes the other's temperature, and no heat.
        Assert.All(steps[..30], step => Assert.True(step.Duty.Value > 0));
        Assert.All(steps[30..], step => Assert.Equal(limit.Value, step.Outlet.Value, 0.01));
        Assert.All(steps[30..], step => Assert.Equal(0, Math.Abs(step.Duty.Value) + Math.Abs(step.Drop.Value), 1e-3));
    }
}
