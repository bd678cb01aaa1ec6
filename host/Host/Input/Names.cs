namespace HxPlugins.Hosting.Input;

/// <summary>Keys, ids and choices are matched in any letter case, the same way under every culture.</summary>
internal static class Names
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name as <paramref name="known"/> spells it, or null.</summary>
    public static string? Find(IEnumerable<string> known, string name) => known.FirstOrDefault(candidate => Same(candidate, name));
}
