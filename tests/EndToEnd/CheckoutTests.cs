using System.Reflection.PortableExecutable;

namespace HxPlugins.EndToEnd;

/// <summary>What is built straight from the checkout, without any package.</summary>
public sealed class CheckoutTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_published_hxp_and_its_plugins_are_compiled_ahead_of_time()
    {
        workspace.Run("dotnet", "publish", Repository.PathOf("host/Cli"), "-c", "Release", "-o", "hxp").Expect(0);

        StripFin.AssertSameAsHxp(workspace.Run(workspace.PathOf("hxp/hxp"), "run", StripFin.WriteJob(workspace)));
        Assert.All(Directory.GetFiles(workspace.PathOf("hxp"), "HxPlugins.*.dll", SearchOption.AllDirectories), assembly =>
        {
            using var image = new PEReader(File.OpenRead(assembly));
            Assert.NotEqual(0, image.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size);
        });
    }

    [Fact]
    public void The_embedder_example_runs_in_place() =>
        StripFin.AssertSameAsHxp(workspace.Run("dotnet", "run", "--project", Repository.PathOf("examples/embed-dotnet"), "-c", "Release"));

    [Fact]
    public void The_thermostat_example_settles_and_passes_through_zero_and_reversed_flow()
    {
        List<CsvRow> rows = workspace.Run("dotnet", "run", "--project", Repository.PathOf("examples/thermostat")).Expect(0).Rows;
        Assert.Equal([0, 1, -1], rows.Select(row => Math.Sign(row.Number("flow"))).Distinct());
        Assert.All(rows, row => Assert.Equal(Math.Sign(row.Number("flow")), Math.Sign(row.Number("pressureDrop"))));

        // Once the engine is warm, the radiator gives off all of its heat.
        Approx.Equal(30e3, rows.Single(row => row.Number("time") == 570).Number("duty"), 1e-3);
    }

    /// <summary>The first law closes the cycle. Such cycles reach about 40 % (Dostal 2004), and Carnot's limit here is 63 %.</summary>
    [Fact]
    public void The_Brayton_example_balances_and_gains_from_a_larger_recuperator()
    {
        Outcome outcome = workspace.Run("dotnet", "run", "--project", Repository.PathOf("examples/brayton"), "-c", "Release").Expect(0);
        double[] efficiencies = [.. outcome.Rows.Select(row => row.Number("efficiency"))];

        Assert.All(outcome.Rows, row =>
            Approx.Equal(row.Number("heater") - row.Number("cooler"), row.Number("turbine") - row.Number("compressor"), 1e-5));
        Assert.Equal(efficiencies.Order(), efficiencies);
        Assert.InRange(efficiencies[^1], 0.35, 0.42);
        Assert.InRange(File.ReadAllLines(Repository.PathOf("examples/brayton/Program.cs")).Length, 1, 119);
    }

    [Fact]
    public void The_chevron_example_builds_in_place()
    {
        workspace.Run("dotnet", "build", Repository.PathOf("examples/ChevronPlate"), "-c", "Release").Expect(0);
        string output = Repository.PathOf("examples/ChevronPlate/bin/Release/net10.0");

        workspace.Hxp("check-plugin", output).Expect(0);
        Outcome outcome = workspace.Hxp("run", Repository.PathOf("examples/ChevronPlate/job.json"), "--strict", "--plugin-dir", output);
        Assert.Equal(14, outcome.Expect(0).Rows.Count);
    }
}
