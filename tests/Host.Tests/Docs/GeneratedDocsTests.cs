using System.Text.RegularExpressions;
using HxPlugins.Hosting.Input;

namespace HxPlugins.Host.Tests.Docs;

/// <summary>The marked tables in the docs say what the product says. With HXP_WRITE_DOCS set, they are rewritten to.</summary>
public partial class GeneratedDocsTests
{
    public static TheoryData<string, string> Tables =>
    [
        .. from path in Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
           from block in Block().Matches(File.ReadAllText(path))
           select (Path.GetRelativePath(Repository.Root, path), block.Groups["name"].Value),
    ];

    public static TheoryData<string, string> Trials => [.. Trial.All.Select(trial => (trial.Model, trial.Data))];

    private static bool IsWriting => Environment.GetEnvironmentVariable("HXP_WRITE_DOCS") is not null;

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_table_is_up_to_date(string page, string name)
    {
        string path = Repository.PathOf(page), table = Generate(name);
        string expected = Block().Replace(File.ReadAllText(path), block => block.Groups["name"].Value == name ? table : block.Value);
        if (IsWriting)
        {
            File.WriteAllText(path, expected);
        }

        Assert.Equal(expected, File.ReadAllText(path));
    }

    /// <summary>The whole table needs all the data. These rows are checked wherever their own are at hand.</summary>
    [Theory]
    [MemberData(nameof(Trials))]
    public void A_row_of_the_accuracy_table_is_up_to_date(string model, string data)
    {
        Assert.SkipWhen(IsWriting, "The table is being rewritten.");
        string row = Trial.All.Single(trial => trial.Model == model && trial.Data == data).Row();
        Assert.Contains(row, File.ReadAllText(Repository.PathOf("docs/accuracy.md")));
    }

    [Fact]
    public void Every_family_has_a_page_with_its_parameters() => Assert.All(
        Loaded.Host.Catalog.Models.Items,
        model =>
            Assert.Contains($"<!-- generated: {model.Family} -->", File.ReadAllText(Repository.PathOf($"docs/models/{model.Family}.md"))));

    [Fact]
    public void Every_construction_has_its_parameters_and_a_sketch() => Assert.All(Loaded.Host.Constructions, each =>
    {
        Assert.Contains($"<!-- generated: construction {each.Id} -->", File.ReadAllText(Repository.PathOf("docs/constructions.md")));
        Assert.Contains($"constructions/{each.Id}.svg", File.ReadAllText(Repository.PathOf("docs/constructions.md")));
    });

    private static string Generate(string name) => $"<!-- generated: {name} -->\n" + name switch
    {
        "accuracy" => AccuracyTable.Write(),
        "bands" => AccuracyTable.Bands(),
        "untested" => AccuracyTable.Untested(),
        "units" => Markdown.Table(
            ["Quantity", "Units, SI first"],
            Enum.GetValues<Dimension>().Skip(1)
                .Select(each => new[] { Units.NameOf(each), string.Join(", ", Units.Of(each).Select(unit => $"`{unit.Symbol}`")) })),
        _ when name.Split(' ') is ["construction", var id] => FamilyTables.Write(Loaded.Host.GetConstruction(id).Description),
        _ => FamilyTables.Write([.. Loaded.Host.Models.Where(model => model.Id.StartsWith($"{name}/", StringComparison.Ordinal))]),
    } + "<!-- end -->";

    [GeneratedRegex("<!-- generated: (?<name>[\\w -]+?) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Block();
}
