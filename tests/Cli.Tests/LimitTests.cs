using System.Text.RegularExpressions;

namespace HxPlugins.Cli.Tests;

/// <summary>Input past a limit is refused by a process whose heap and processor time are capped.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly Workspace workspace = new();

    public LimitTests() => workspace.Environment["DOTNET_GCHeapHardLimit"] = "0x20000000"; // 512 MiB

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void File_size()
    {
        Grow("big.json", 33 << 20);
        Refused("limit of 32 MiB", "run", "big.json");
        Refused("limit of 32 MiB", "run", "/dev/zero");
    }

    [Fact]
    public void Nesting() => RefusedJob("limit of 32", new string('[', 1_000_000));

    [Fact]
    public void Values() =>
        RefusedJob("limit of 4,000,000 values", Jobs.StripFin($"[{string.Concat(Enumerable.Repeat("1,", 4_000_000))}]"));

    [Fact]
    public void Rows()
    {
        const string Many = """{ "from": 1, "to": 2, "count": 1e10 }""";
        RefusedJob("limit of 10,000,000,000", Jobs.StripFin(Many.Replace("1e10", "1e30", StringComparison.Ordinal)));
        RefusedJob("limit of 10,000,000,000 rows", Jobs.StripFin(Many).Replace("0.71", Many, StringComparison.Ordinal));
        RefusedJob("limit of 10,000,000,000 rows", Jobs.StripFin(Many, """["osf", "osf/kays"]"""));
    }

    [Fact]
    public void Polygon_vertices()
    {
        IEnumerable<string> vertices = Enumerable.Range(0, 500_000).Select(i => $"[{i}, {i % 2 + 1}]");
        workspace.Write("job.json", $$"""
            { "cases": [{ "model": "duct", "re": 100, "pr": 1,
              "parameters": { "shape": "polygon", "vertices": [{{string.Join(',', vertices)}}, [0, 0]] } }] }
            """);
        Assert.Matches("2,?000", Assert.Single(Capped("run", "job.json").Expect(1).Rows)["message"]);
    }

    [Fact]
    public void Segments()
    {
        const string Side = """{ "fluid": "water", "massFlow": 1, "inletTemperature": "20 degC" }""";
        workspace.Write("job.json", $$"""
            { "exchangers": [{ "arrangement": "parallel", "ua": 1, "segments": 1e9, "hot": {{Side}}, "cold": {{Side}} }] }
            """);
        Refused("at most 10000", "rate", "job.json");
    }

    [Fact]
    public void An_absurd_uncertainty_costs_only_its_rows()
    {
        workspace.Write("data/dimpled-plate-runs.csv", File.ReadAllText(Repository.PathOf("examples/data/dimpled-plate-runs.csv")));
        string rig = File.ReadAllText(Repository.PathOf("examples/dimpled-rig.json"));
        workspace.Write("rig.json", Regex.Replace(rig, "\"flow\": \"[^\"]*\"", "\"flow\": \"100000 %\""));
        Assert.Equal(45, Capped("reduce", "rig.json").Expect(1).Rows.Count);
    }

    [Fact]
    public void Csv_lines_columns_and_rows()
    {
        Grow("line.csv", 200 << 20);
        Refused("limit of 1,048,576 characters", "fit", "line.csv", "--power-law");
        workspace.Write("wide.csv", $"re,f{new string(',', 20_000)}\n1,1\n");
        Refused("limit of 16,384 columns", "fit", "wide.csv", "--power-law");
        workspace.Write("long.csv", "re,f\n" + string.Concat(Enumerable.Repeat("1,1\n", 1_000_001)));
        Refused("limit of 1,000,000", "fit", "long.csv", "--power-law");
    }

    [Fact]
    public void Rows_below_the_limit_are_streamed_through_a_small_heap()
    {
        workspace.Environment["DOTNET_GCHeapHardLimit"] = "0x3000000"; // 48 MiB, for results of 600 MB
        workspace.Write("points.csv", "re\n" + string.Concat(Enumerable.Range(0, 1_000_000).Select(i => $"{100 + (i % 5000)}\n")));
        workspace.Write("sweep.json", Jobs.StripFin("""{ "from": 100, "to": 1000, "count": 5e6 }"""));
        workspace.Write("points.json", Jobs.StripFin("1").Replace("\"re\": 1", "\"points\": \"points.csv\"", StringComparison.Ordinal));
        workspace.Environment["HXP"] = Programs.Hxp;
        const string Script = """("$HXP" run sweep.json --threads 2; "$HXP" run points.json --threads 2) | wc -l""";
        Assert.Equal("6000002", workspace.Run("sh", "-c", Script).Output.Trim());
    }

    private void Grow(string name, long bytes)
    {
        using FileStream file = File.Create(workspace.PathOf(name));
        file.SetLength(bytes);
    }

    private void RefusedJob(string expected, string job) => Refused(expected, "run", workspace.Write("job.json", job));

    private Outcome Capped(params string[] arguments) =>
        workspace.Run("sh", ["-c", "ulimit -t 30; exec \"$@\"", "sh", Programs.Hxp, .. arguments]);

    private void Refused(string expected, params string[] arguments)
    {
        Outcome outcome = Capped(arguments).Expect(2);
        Assert.Contains(expected, outcome.Errors);
        Assert.Equal("", outcome.Output);
    }
}
