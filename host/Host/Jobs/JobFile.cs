using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;

namespace HxPlugins.Hosting.Jobs;

/// <summary>A parsed job, whatever it asks for. It is data: nothing in it can name code to load.</summary>
internal sealed class JobFile(Node root, InputContext context)
{
    public const int Version = 1;

    private static readonly (string Key, string Command)[] Kinds = [("cases", "run"), ("exchangers", "rate"), ("rigs", "reduce")];

    public InputContext Context => context;

    public static JobFile Open(string path)
    {
        var context = new InputContext(Path.GetDirectoryName(path) ?? "");
        return new JobFile(JsonParser.Parse(context.Open(Path.GetFileName(path), Limits.JsonBytes)), context);
    }

    /// <summary>Paths in it are relative to the current folder.</summary>
    public static JobFile Read(string name, Stream stream) => new(JsonParser.Parse(TextFile.FromStream(name, stream)), new InputContext());

    /// <summary>The name of a case or an exchanger: its own, or else such as "case 2".</summary>
    public static string NameOf(Members item, string kind, int index) => item["name"] switch
    {
        null => Invariant($"{kind} {index + 1}"),
        { Number: { } number } => Invariant($"{number}"),
        { Text: { Length: <= Limits.NameLength } text } => text,
        var other => throw other.Expected(Invariant($"a name of up to {Limits.NameLength} characters")),
    };

    /// <summary>The items under the one key that a command reads, such as <c>cases</c>.</summary>
    public IReadOnlyList<Node> Items(string key)
    {
        if (!root.IsObject)
        {
            throw root.Expected($"an object like {{ \"{key}\": [ ... ] }}");
        }

        root.WithVersionUpTo(Version);
        foreach ((string otherKey, string command) in Kinds)
        {
            if (otherKey != key && root.Member(otherKey) is { } other)
            {
                throw other.Error($"this command reads '{key}'. For '{otherKey}', use `hxp {command}`.");
            }
        }

        return root.AsObject(["version", key, "$schema"]).Required(key, "[ { ... } ]").OneOrMany();
    }
}
