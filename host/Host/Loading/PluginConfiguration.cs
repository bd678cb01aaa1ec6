namespace HxPlugins.Hosting.Loading;

/// <summary>A <c>plugins.json</c>, with its paths made absolute.</summary>
internal sealed record PluginConfiguration(string[] Folders, string[] Assemblies, string[] Disabled)
{
    public const string FileName = "plugins.json";

    /// <summary>
    /// The file beside this library. <see cref="AppContext.BaseDirectory"/> alone will not do: it is empty under hostfxr.
    /// </summary>
    public static string DefaultPath =>
        Path.Combine(Path.GetDirectoryName(typeof(PluginConfiguration).Assembly.Location) ?? AppContext.BaseDirectory, FileName);

    /// <summary>The settings of each plugin that has any, by its name.</summary>
    public Dictionary<string, Dictionary<string, string>> Settings { get; init; } = [];

    /// <summary>The formula files that are written out in it, as objects or as text.</summary>
    public IReadOnlyList<Node> Formulas { get; init; } = [];

    /// <param name="path">The file; null for the default one, which need not exist.</param>
    public static PluginConfiguration Read(string? path)
    {
        if (path is null && !File.Exists(DefaultPath))
        {
            return new PluginConfiguration([], [], []);
        }

        path ??= DefaultPath;
        Members members = JsonParser.Parse(TextFile.Open(path, Limits.JsonBytes))
            .WithVersionUpTo(1)
            .AsObject(["version", "folders", "assemblies", "formulas", "disabled", "settings"]);
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        return new PluginConfiguration(
            [.. Items(members["folders"]).Select(item => ReadPath(item, folder))],
            [.. Items(members["assemblies"]).Select(item => ReadPath(item, folder))],
            [.. Items(members["disabled"]).Select(item => item.AsText("a plugin's name"))])
        {
            Formulas = [.. Items(members["formulas"]).Select(ReadFormula)],
            Settings = members["settings"] is { } settings ? PluginSettings.Read(settings) : [],
        };
    }

    public Dictionary<string, string> SettingsOf(string plugin) =>
        Settings.TryGetValue(plugin, out Dictionary<string, string>? settings) ? settings : [];

    private static IReadOnlyList<Node> Items(Node? node) => node is null ? [] : node.IsList ? node.Children : [node];

    private static Node ReadFormula(Node node, int index) =>
        node.Text is { } text ? JsonParser.Parse(Invariant($"formulas[{index}]"), text) : node;

    private static string ReadPath(Node node, string folder) => node.AsText("a path") is { Length: > 0 } path && !path.Contains('\0')
        ? Path.GetFullPath(path.Replace('\\', Path.DirectorySeparatorChar), folder)
        : throw node.Expected("a path");
}
