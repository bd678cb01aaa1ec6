using System.Text.RegularExpressions;

namespace HxPlugins.Cli.Tests;

/// <summary>Every example job, and every job, command, C# snippet and link in the docs.</summary>
public sealed partial class DocsTests : IDisposable
{
    private readonly Workspace workspace = new();

    public DocsTests()
    {
        foreach (string file in SourceFiles("examples", "*.json", "*.csv"))
        {
            workspace.Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllText(file));
        }

        workspace.Environment["PATH"] = Path.GetDirectoryName(Programs.Hxp) + Path.PathSeparator
            + Environment.GetEnvironmentVariable("PATH");
    }

    public static TheoryData<string> Pages => [.. SourceFiles("", "*.md").Select(path => Path.GetRelativePath(Repository.Root, path))];

    public static TheoryData<string> ExampleJobs =>
    [
        .. Directory.GetFiles(Repository.PathOf("examples"), "*.json")
            .Where(path => Jobs.CommandFor(File.ReadAllText(path)) is not null)
            .Select(path => Path.GetFileName(path)),
    ];

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(ExampleJobs))]
    public void An_example_job_runs(string file)
    {
        // Cesur's published readings have one impossible run.
        int exitCode = file == "dimpled-rig.json" ? 1 : 0;
        string command = Jobs.CommandFor(workspace.Read($"examples/{file}"))!;
        List<CsvRow> rows = workspace.Hxp(command, $"examples/{file}").Expect(exitCode).Rows;
        Assert.NotEmpty(rows);

        // Every example core is a sound one.
        Assert.All(command == "rate" ? rows : [], row => Assert.True(row["status"] == "ok", row["message"]));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_snippets_work_and_its_links_lead_somewhere(string page)
    {
        string text = File.ReadAllText(Repository.PathOf(page));
        foreach (Match fence in Fence().Matches(text))
        {
            Check(fence.Groups["language"].Value, fence.Groups["code"].Value);
        }

        foreach (Match link in Link().Matches(Fence().Replace(text, "")))
        {
            string path = link.Groups["path"].Value, anchor = link.Groups["anchor"].Value, here = Repository.PathOf(page);
            string target = path.Length == 0 ? here : Path.GetFullPath(path, Path.GetDirectoryName(here)!);
            Assert.True(Path.Exists(target), $"{link.Value} leads nowhere.");
            Assert.True(anchor.Length == 0 || Anchors(target).Contains(anchor), $"{link.Value} has no such heading.");
        }
    }

    [Fact]
    public void The_index_leads_to_every_page_and_the_page_of_surfaces_to_every_family()
    {
        string[] LinksOf(string page) =>
            [.. Link().Matches(File.ReadAllText(Repository.PathOf(page))).Select(link => link.Groups["path"].Value)];
        IEnumerable<string> pages = SourceFiles("docs", "*.md")
            .Select(path => Path.GetRelativePath(Repository.PathOf("docs"), path).Replace('\\', '/'));

        Assert.Equal(["README.md"], pages.Except(LinksOf("docs/README.md")).Except(LinksOf("docs/choosing.md").Where(IsOfAFamily)));

        static bool IsOfAFamily(string path) => path.StartsWith("models/", StringComparison.Ordinal);
    }

    private static IEnumerable<string> SourceFiles(string folder, params string[] patterns) => patterns
        .SelectMany(pattern => Directory.GetFiles(Repository.PathOf($"./{folder}"), pattern, SearchOption.AllDirectories))
        .Where(path => !Path.GetRelativePath(Repository.Root, path).Split('/', '\\').Intersect(["bin", "obj", "artifacts"]).Any());

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#')).Select(heading =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-')));

    private static string Squeeze(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));

    private void Check(string language, string code)
    {
        if (language == "json" && Jobs.CommandFor(code) is { } command)
        {
            Assert.NotEmpty(workspace.Hxp(command, workspace.Write("examples/snippet.json", code)).Expect(0).Rows);
        }
        else if (language == "sh" && code.StartsWith("hxp ", StringComparison.Ordinal))
        {
            workspace.Run("sh", "-ec", code).Expect(0);
        }
        else if (language == "csharp")
        {
            IEnumerable<string> sources = SourceFiles("", "*.cs").Select(File.ReadAllText).Select(Squeeze);
            Assert.True(sources.Any(source => source.Contains(Squeeze(code), StringComparison.Ordinal)), $"No compiled file has:\n{code}");
        }
    }

    [GeneratedRegex("^```(?<language>\\w*)\\n(?<code>.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex("\\]\\((?!https?:)(?<path>[^)#\\s]*)(#(?<anchor>[^)]+))?\\)")]
    private static partial Regex Link();
}
