using System.Text.RegularExpressions;

namespace HxPlugins.Cli.Tests;

/// <summary>What was written for a release keeps working. Numbers are not compared, since a corrected result is no break.</summary>
public sealed class ReleasedFilesTests : IDisposable
{
    private readonly Workspace workspace = new();

    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Repository.PathOf("tests/data/released")).Select(folder => Path.GetFileName(folder))];

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_jobs_give_the_same_columns_and_rows(string release)
    {
        foreach (string command in new[] { "run", "rate", "reduce" })
        {
            string[] stored = File.ReadAllLines(PathOf(release, $"{command}.csv"));
            string[] now = workspace.Hxp(command, PathOf(release, $"{command}.json")).Expect(0).Output.TrimEnd().Split('\n');
            Assert.Equal(stored[0].Split(','), now[0].Split(',').Intersect(stored[0].Split(',')));
            Assert.Equal(stored.Select(line => line.Split(',')[0]), now.Select(line => line.Split(',')[0]));
        }
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_results_and_its_configuration_open_whole(string release)
    {
        string results = PathOf(release, "reduce.csv");
        int rows = File.ReadAllLines(results).Length - 1;
        Assert.Equal(rows, workspace.Hxp("validate", results, "--model", "turbulator/measured", "--points").Expect(0).Rows.Count);

        Directory.CreateDirectory(workspace.PathOf("plugins"));
        workspace.Write("plugins.json", File.ReadAllText(PathOf(release, "plugins.json")));
        List<CsvRow> plugins = workspace.Hxp("plugins", "--plugins", "plugins.json", "--format", "csv").Expect(0).Rows;
        Assert.Equal("loaded", Assert.Single(plugins)["state"]);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_models_parameters_and_flags_are_all_still_there(string release)
    {
        foreach (string[] line in File.ReadLines(PathOf(release, "names.txt")).Select(line => line.Split(" :")))
        {
            string text = workspace.Hxp(line[0].Split(' ')).Expect(0).Output;
            Assert.All(line[1].Split(' ', StringSplitOptions.RemoveEmptyEntries), name => Assert.Matches($" {Regex.Escape(name)}[ ,]", text));
        }
    }

    private static string PathOf(string release, string name) => Repository.PathOf($"tests/data/released/{release}/{name}");
}
