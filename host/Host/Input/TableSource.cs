namespace HxPlugins.Hosting.Input;

/// <summary>A file that holds a table, and what the user says about it.</summary>
/// <param name="File">Text or a workbook.</param>
internal sealed record TableSource(TextFile File)
{
    private const string TableKey = "table";

    /// <summary>The keys of a job that may stand beside the path of a table.</summary>
    public static IReadOnlyList<string> Keys { get; } = ["columns", "sheet"];

    /// <summary>For some of the wanted names, the header or the number of its column, perhaps with a unit in brackets.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Columns { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>Whether a name in <see cref="Columns"/> that this reading does not want may be meant for another.</summary>
    public Predicate<string> IsWantedElsewhere { get; init; } = _ => false;

    /// <summary>The caller's names for its options, for messages. It is null where a job names the table.</summary>
    public IVocabulary? Vocabulary { get; init; }

    /// <summary>Its path as the job gives it, and its sheet, for a column of the results.</summary>
    public string Label { get; private init; } = File.Name;

    /// <summary>The path as a job gives it, if it must be put in an object before it can have <see cref="Keys"/>.</summary>
    private string? LonePath { get; init; }

    /// <summary>Whether the node is <c>{ "table": "path" }</c>, with or without the other keys.</summary>
    public static bool IsObjectForm(Node node) => node.IsObject && node.Member(TableKey)?.Text is not null;

    /// <param name="node">A path, or an object with the path under <c>table</c>.</param>
    /// <param name="beside">The keys beside the node, if they may include <see cref="Keys"/>.</param>
    /// <param name="context">Where the file is.</param>
    public static TableSource Read(Node node, Members? beside, InputContext context)
    {
        if (node.IsObject)
        {
            RefuseKeys(beside, $"Put it beside \"{TableKey}\".");
            beside = node.AsObject([TableKey, .. Keys]);
            node = beside.Required(TableKey, "\"file.csv\"");
        }

        string path = node.AsText("the path of one CSV file or workbook");
        string? sheet = beside?["sheet"] is { } name ? TextOrNumber(name, "the name of a sheet") : null;
        TextFile file = context.Open(path, Limits.CsvBytes, node.Place);
        path = DataUri.NameOf(path);
        return new TableSource(file)
        {
            Columns = beside?["columns"] is { } columns ? ReadColumns(columns) : [],
            Sheet = sheet,
            Label = sheet is null ? path : $"{path} ({sheet})",
            LonePath = beside is null ? path : null,
        };
    }

    public static void RefuseKeys(Members? members, string remedy)
    {
        if (Keys.Select(key => members?[key]).FirstOrDefault(node => node is not null) is { } unused)
        {
            throw unused.Error($"{unused.Key} has no use here. {remedy}");
        }
    }

    /// <summary>What the user writes to say which column is which.</summary>
    public string SayColumns(params (string Name, string Header)[] columns) => Vocabulary is null
        ? InJob($"\"columns\": {{ {string.Join(", ", columns.Select(column => $"\"{column.Name}\": \"{column.Header}\""))} }}")
        : string.Join(' ', columns.Select(column => Vocabulary.Column(column.Name, column.Header)));

    /// <summary>What the user writes to choose a sheet.</summary>
    public string SaySheet(string name) => Vocabulary?.Sheet(name) ?? InJob($"\"sheet\": \"{name}\"");

    private static KeyValuePair<string, string>[] ReadColumns(Node node) => node.IsObject
        ? [.. node.Children.Select(member => KeyValuePair.Create(member.Key!, TextOrNumber(member, "a header or a column's number")))]
        : throw node.Expected("an object like { \"re\": \"Reynolds\" }");

    private static string TextOrNumber(Node node, string what) => node.Number is { } number ? Invariant($"{number}") : node.AsText(what);

    private string InJob(string member) => LonePath is null ? member : $"{{ \"{TableKey}\": \"{LonePath}\", {member} }}";
}
