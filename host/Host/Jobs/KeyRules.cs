namespace HxPlugins.Hosting.Jobs;

/// <summary>A key that would have no effect is refused, so that nobody believes it was counted.</summary>
internal static class KeyRules
{
    public static string[] Names(this IEnumerable<Parameter> keys) => [.. keys.Select(key => key.Name)];

    public static string[] Names(this IEnumerable<Key> keys) => [.. keys.Select(key => key.Name)];

    public static Parameter[] Parameters(this IEnumerable<Key> keys) => [.. keys.Select(key => key.Parameter)];

    public static void Refuse(Members members, IEnumerable<string> keys, string because)
    {
        if (keys.Select(key => members[key]).FirstOrDefault(node => node is not null) is { } unused)
        {
            throw unused.Error($"{unused.Key} has no use here, because {because}. Remove it.");
        }
    }

    public static void Require(Members members, OpenInputs open, Parameter key, string example)
    {
        if (!open.Has(key.Name))
        {
            members.Required(key.Name, example);
        }
    }
}
