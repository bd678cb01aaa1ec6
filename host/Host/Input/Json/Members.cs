namespace HxPlugins.Hosting.Input.Json;

/// <summary>The members of a JSON object, checked to have no unknown and no repeated key.</summary>
internal sealed class Members
{
    private readonly Node owner;
    private readonly Dictionary<string, Node> byKey = new(Names.Comparer);

    public Members(Node owner, IReadOnlyCollection<string> keys, string kindOfKey)
    {
        this.owner = owner.IsObject ? owner : throw owner.Expected($"an object with keys such as {Wording.List(keys.Take(4), "and")}");
        foreach (Node member in owner.Children)
        {
            string key = Names.Find(keys, member.Key!) ?? throw member.Error(Wording.Unknown(kindOfKey, member.Key!, keys));
            if (!byKey.TryAdd(key, member))
            {
                string first = byKey[key].Place.Line is > 0 and long line ? Invariant($", first on line {line}") : "";
                throw member.Error($"'{key}' is repeated{first}. Keep one; to try several values, give a list.");
            }
        }
    }

    /// <summary>The member, or null if it is absent.</summary>
    public Node? this[string key] => byKey.GetValueOrDefault(key);

    /// <summary>The object itself.</summary>
    public Node Owner => owner;

    public Node Required(string key, string example) =>
        this[key] ?? throw owner.Error($"'{key}' is missing. Add it, like \"{key}\": {example}.");
}
