using System.Text.RegularExpressions;

namespace HxPlugins.Cli.Tests;

/// <summary>The results that docs/tutorial.md shows are lines that hxp prints for the job above them.</summary>
public sealed partial class TutorialTests : IDisposable
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/tutorial.md"));

    private readonly Workspace workspace = new();

    public static TheoryData<int> Steps => [.. Enumerable.Range(1, Step().Count(Page))];

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(Steps))]
    public void A_step_shows_what_hxp_prints(int number)
    {
        Match step = Step().Matches(Page)[number - 1];
        workspace.Environment["COLUMNS"] = "120";
        string job = workspace.Write("job.json", step.Groups["job"].Value);
        string[] printed = Lines(workspace.Hxp("rate", job, "--format", "table").Expect(0).Output);
        string[] shown = Lines(step.Groups["result"].Value);

        Assert.NotEmpty(shown);
        Assert.Equal(shown, printed.Intersect(shown));
    }

    [Fact]
    public void Every_result_belongs_to_a_step() => Assert.Equal(Page.Split("```text").Length - 1, Step().Count(Page));

    // The widths of columns depend on lines that the page leaves out.
    private static string[] Lines(string text) =>
        [.. text.Split('\n').Select(line => Spaces().Replace(line, " ").Trim()).Where(line => line.Length > 0)];

    [GeneratedRegex("```json(?<job>[^`]*)```\\s*```text(?<result>[^`]*)```")]
    private static partial Regex Step();

    [GeneratedRegex("\\s+")]
    private static partial Regex Spaces();
}
