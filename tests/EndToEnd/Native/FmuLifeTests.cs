using static HxPlugins.EndToEnd.Native.Script;

namespace HxPlugins.EndToEnd.Native;

/// <summary>What a unit leaves behind, and what it needs, in a simulator that runs all day.</summary>
[Collection(nameof(BuiltLibrary))]
public sealed class FmuLifeTests(BuiltLibrary library)
{
    private static readonly string Cooler = Intercooler.Job([(0.5, 300)]);

    private readonly Workspace workspace = library.Workspace;

    [Fact]
    public void Two_hundred_runs_from_new_folders_hold_no_more_descriptors_and_little_more_memory()
    {
        var script = new Script(library, Cooler);
        Directory.Delete(Path.Combine(script.Folder, "resources/dotnet/win-x64"), recursive: true);
        List<(Reply Duty, Reply Descriptors, Reply Memory)> runs = [];
        for (int run = 0; run < 200; run++)
        {
            string folder = $"{script.Folder}-{run}";
            script.Add("shell", $"cp -r {script.Folder} {folder}");
            Reply duty = RunOnce(script, folder);
            script.Add("shell", $"rm -r {folder}");
            runs.Add((duty, script.Add("descriptors"), script.Add("memory")));
        }

        script.Run();
        Assert.All(runs, run => Assert.Equal(runs[0].Duty.Value, run.Duty.Value));
        Assert.InRange(runs[^1].Descriptors.Value, 0, runs[0].Descriptors.Value);
        double growth = (runs[^1].Memory.Value - runs[0].Memory.Value) / 199;
        TestContext.Current.TestOutputHelper!.WriteLine($"{growth:F0} bytes a run, and {runs[^1].Descriptors.Value} descriptors");
        Assert.InRange(growth, double.MinValue, 0.2e6);
    }

    [Fact]
    public void Under_Wine_every_folder_but_the_first_can_be_deleted()
    {
        var script = new Script(library, Cooler) { IsForWine = true };
        string[] folders = [.. Enumerable.Range(0, 3).Select(run => $"{script.Folder}-{run}")];
        List<Reply> duties = [];
        foreach (string folder in folders)
        {
            workspace.Run("cp", "-r", script.Folder, folder).Expect(0);
            duties.Add(RunOnce(script, folder));
            script.Add("shell", $"del /s /q {Path.GetFileName(folder)} >nul 2>nul");
        }

        script.Run();
        Assert.All(duties, duty => Assert.Equal(duties[0].Value, duty.Value));
        Assert.Equal(
            [true, false, false], folders.Select(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories) is not []));
    }

    [Fact]
    public void The_file_that_a_setting_names_is_in_the_unit_and_outlives_its_first_folder()
    {
        workspace.AddModern("set/plugins/Modern");
        string file = workspace.Write("set/margin.txt", "1.5");
        workspace.Write("set/plugins.json", $$"""{ "folders": ["plugins"], "settings": { "Modern": { "marginFile": "{{file}}" } } }""");
        var script = new Script(library, """
            { "exchangers": [{ "arrangement": "counterflow",
              "hot": { "fluid": { "density": 1000, "specificHeat": 4000, "viscosity": 0.001, "conductivity": 1 },
                "massFlow": 0.2, "inletTemperature": "350 K", "model": "modern/tube", "flowArea": 0.004, "length": 0.5 },
              "cold": { "saturationTemperature": "300 K", "h": 1000, "area": 1 } }] }
            """, "--plugins", "set/plugins.json");
        File.Delete(file);
        script.Add("shell", $"cp -r {script.Folder} set/first");
        RunOnce(script, workspace.PathOf("set/first"));
        script.Add("shell", "rm -r set");
        script.Open();
        Reply drop = script.Get("hotPressureDrop");
        script.Run();

        // Hagen and Poiseuille: 32 mu u L / d^2.
        Approx.Equal(1.5 * 8, drop.Value, 1e-6);
    }

    [Fact]
    public void In_a_program_that_runs_an_older_runtime_the_unit_says_why_it_cannot_start()
    {
        // The second copy is made to need a later runtime than the first has started.
        var script = new Script(library, Cooler);
        RunOnce(script, script.Folder);
        script.Add("shell", $"sed -i s/10.0.0/11.0.0/ {script.Folder}/resources/HxPlugins.Native.runtimeconfig.json");
        Reply second = script.Open();
        script.Run();
        Assert.Contains("already runs another .NET", second.Log);
    }

    [Theory]
    [InlineData("libhxplugins.so")]
    [InlineData("fmu/linux-x64.so")]
    public void Our_libraries_need_no_later_glibc_than_the_runtime(string file)
    {
        string headers = workspace.Run("objdump", "-p", Path.Combine(library.Folder, file)).Expect(0).Output;
        Assert.InRange(headers.Split("GLIBC_").Skip(1).Max(text => Version.Parse(text.Split()[0]))!, new(2, 2), new Version(2, 27));
        Assert.All(["libdl.so.2", "libpthread.so.0"], needed => Assert.Contains(needed, headers));
    }

    private static Reply RunOnce(Script script, string folder)
    {
        script.Open(folder);
        script.Initialize();
        script.Set("hot.massFlow", 0.25);
        script.Add("fmi2DoStep", 0, 1);
        Reply duty = script.Get("duty");
        script.Add("close");
        return duty;
    }
}
