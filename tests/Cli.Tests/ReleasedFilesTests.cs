using System.Globalization;
using System.Text.RegularExpressions;

namespace HxPlugins.Cli.Tests;

/// <summary>What was written for a release keeps working, with the same results but for each <see cref="CorrectedResult"/>.</summary>
public sealed class ReleasedFilesTests : IDisposable
{
    // Processors differ in the last digit, and an uncertainty is a difference quotient, which magnifies that.
    private const double Tolerance = 1e-9;

    private static readonly string[] Commands = ["run", "rate", "reduce"];

    private readonly Workspace workspace = new();

    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Repository.PathOf("tests/data/released")).Select(folder => Path.GetFileName(folder))];

    public static TheoryData<string, string> StoredJobs =>
        [.. from release in Releases from command in Commands select (release.Data, command)];

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(StoredJobs))]
    public void Its_jobs_give_the_same_columns_rows_and_numbers(string release, string command)
    {
        string stored = File.ReadAllText(PathOf(release, $"{command}.csv"));
        string now = workspace.Hxp(command, PathOf(release, $"{command}.json")).Expect(0).Output;
        string[] columns = HeaderOf(stored);
        Assert.Equal(columns, HeaderOf(now).Intersect(columns));
        List<CsvRow> before = CsvRow.Parse(stored), after = CsvRow.Parse(now);
        Assert.Equal(before.Select(row => row[columns[0]]), after.Select(row => row[columns[0]]));

        // A message may be reworded.
        Cell[] changed =
        [
            .. from rows in before.Zip(after)
               from column in columns.Except(["message"])
               let cell = new Cell(rows.First[columns[0]], column, rows.First[column], rows.Second[column])
               where !cell.IsWithin(Tolerance)
               select cell,
        ];
        CorrectedResult[] corrections = [.. CorrectedResult.All.Where(correction => correction.File == $"{release}/{command}.csv")];
        Assert.All(changed, cell => Assert.True(corrections.Any(cell.IsExplainedBy), $"{cell} is not a listed correction."));
        Assert.All(corrections, listed => Assert.True(changed.Any(cell => cell.IsExplainedBy(listed)), $"{listed} explains no change."));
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
            Assert.All(
                line[1].Split(' ', StringSplitOptions.RemoveEmptyEntries), name => Assert.Matches($" {Regex.Escape(name)}[ ,]", text));
        }
    }

    [Fact]
    public void Its_formula_file_loads_and_passes_the_checks() =>
        workspace.Hxp("check-plugin", PathOf("1.2", "tube-bank.surface.json")).Expect(0);

    private static string PathOf(string release, string name) => Repository.PathOf($"tests/data/released/{release}/{name}");

    private static string[] HeaderOf(string csv) => csv[..csv.IndexOf('\n')].Split(',');

    private sealed record Cell(string Case, string Column, string Stored, string Now)
    {
        public bool IsWithin(double share) => Stored == Now || Math.Abs(Number(Now) - Number(Stored)) <= share * Math.Abs(Number(Stored));

        /// <summary>A listed cell that holds text, or is blank before or after, may change in any way.</summary>
        public bool IsExplainedBy(CorrectedResult correction) => correction.Case == Case && correction.Columns.Contains(Column)
            && (IsWithin(correction.LargestChange) || double.IsNaN(Number(Stored) + Number(Now)));

        private static double Number(string text) =>
            double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
    }
}
