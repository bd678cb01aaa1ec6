using System.Text.RegularExpressions;
using HxPlugins.Hosting.Input;

namespace HxPlugins.Host.Tests.Docs;

/// <summary>The marked tables in the docs say what the product says. With HXP_WRITE_DOCS set, they are rewritten to.</summary>
public partial class GeneratedDocsTests
{
    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Where(path => Block().IsMatch(File.ReadAllText(path)))
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_is_up_to_date(string page)
    {
        string path = Repository.PathOf(page);
        string expected = Block().Replace(File.ReadAllText(path), block => Generate(block.Groups["name"].Value, block.Value));
        if (Environment.GetEnvironmentVariable("HXP_WRITE_DOCS") is not null)
        {
            File.WriteAllText(path, expected);
        }

        Assert.Equal(expected, File.ReadAllText(path));
    }

    [Fact]
    public void Every_family_has_a_page_with_its_parameters() => Assert.All(
        Loaded.Host.Catalog.Models.Items,
        model =>
            Assert.Contains($"<!-- generated: {model.Family} -->", File.ReadAllText(Repository.PathOf($"docs/models/{model.Family}.md"))));

    private static string Generate(string name, string current) => $"<!-- generated: {name} -->\n" + name switch
    {
        "accuracy" => AccuracyTable.Write(current),
        "untested" => AccuracyTable.Untested(),
        "units" => Markdown.Table(
            ["Quantity", "Units, SI first"],
            Enum.GetValues<Dimension>().Skip(1)
                .Select(each => new[] { Units.NameOf(each), string.Join(", ", Units.Of(each).Select(unit => $"`{unit.Symbol}`")) })),
        _ => FamilyTables.Write([.. Loaded.Host.Models.Where(model => model.Id.StartsWith($"{name}/", StringComparison.Ordinal))]),
    } + "<!-- end -->";

    [GeneratedRegex("<!-- generated: (?<name>\\w+) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Block();
}
