namespace HxPlugins.Cli.Tests;

/// <summary>What each command shows in 80 columns. <c>COLUMNS</c> stands in for a terminal.</summary>
public sealed class ScreenTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("run examples/duct.json -f table", "\nstatus ")]
    [InlineData("rate examples/intercooler.json -f table", "^intercooler, cold mass flow")]
    [InlineData("reduce examples/wilson-rig.json -f table", @"\nok +3 +38\.03 \+- 0\.19")]
    [InlineData("compare examples/compare.json -f table", "gainEqualPower")]
    [InlineData("validate examples/data/pche-developed.csv -m pche/kar-developed -f table", @"rms +bias +worst +within20\n +\[%\]")]
    [InlineData("describe duct/solved", "\nA job to copy\n")]
    [InlineData("plugins", "\n  offers: osf/muzychka")]
    public void A_command_fits(string command, string pattern)
    {
        workspace.Environment["COLUMNS"] = "80";
        string output = workspace.Hxp([.. command.Split(' ').Select(word => word.Contains("examples/") ? Repository.PathOf(word) : word)])
            .Expect(0).Output;
        Assert.All(output.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.Matches(pattern, output);
    }

    [Fact]
    public void Too_little_memory_advises_no_flag_that_the_command_lacks()
    {
        workspace.Environment["DOTNET_GCHeapHardLimit"] = "0x3000000"; // 48 MiB
        workspace.Write("data.csv", "re,f\n" + string.Concat(Enumerable.Repeat("100,0.1\n200,0.05\n", 300_000)));
        string errors = workspace.Hxp("fit", "data.csv", "--power-law").Expect(2).Errors;
        Assert.Contains("there is not enough memory", errors);
        Assert.DoesNotContain("--threads", errors);
    }
}
