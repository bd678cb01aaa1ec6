namespace HxPlugins.Hosting.Jobs;

/// <summary>A parsed job, whatever it asks for. It is data: nothing in it can name code to load.</summary>
internal sealed class JobFile(Node root, InputContext context, IVocabulary vocabulary)
{
    public const int Version = 1;

    private static readonly string[] Kinds = ["cases", "exchangers", "rigs"];

    public InputContext Context => context;

    public IVocabulary Vocabulary => vocabulary;

    public static JobFile Open(string path) => Open(JobInput.FromFile(path), new ApiVocabulary());

    public static JobFile Open(JobInput input, IVocabulary vocabulary)
    {
        TextFile text = input.OpenJob(out InputContext context);
        return new JobFile(JsonParser.Parse(text).NotingIn(context), context, vocabulary);
    }

    /// <summary>The name of a case or an exchanger: its own, or else such as "case 2".</summary>
    public static string NameOf(Members item, string kind, int index) => item["name"] switch
    {
        null => Invariant($"{kind} {index + 1}"),
        { Number: { } number } => Invariant($"{number}"),
        { Text: { Length: <= Limits.NameLength } text } => text,
        var other => throw other.Expected(Invariant($"a name of up to {Limits.NameLength} characters")),
    };

    /// <summary>The items under the one key that this kind of job has, such as <c>cases</c>.</summary>
    public IReadOnlyList<Node> Items(string key)
    {
        if (!root.IsObject)
        {
            throw root.Expected($"an object like {{ \"{key}\": [ ... ] }}");
        }

        root.WithVersionUpTo(Version);
        foreach (string kind in Kinds)
        {
            if (kind != key && root.Member(kind) is { } other)
            {
                throw other.Error($"expected '{key}' here. For '{kind}', use {ReaderOf(kind)}.");
            }
        }

        return root.AsObject(["version", key, "$schema"]).Required(key, "[ { ... } ]").OneOrMany();
    }

    private string ReaderOf(string kind) => kind switch
    {
        "cases" => vocabulary.Run,
        "exchangers" => vocabulary.Rate,
        _ => vocabulary.Reduce,
    };
}
