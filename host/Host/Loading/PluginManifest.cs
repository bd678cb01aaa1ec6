namespace HxPlugins.Hosting.Loading;

/// <summary>
/// A plugin's <c>.deps.json</c>. The runtime's own reader trusts its shape, and ends the whole process if a member is missing,
/// so everything that it reads is checked here first.
/// </summary>
internal static class PluginManifest
{
    public const string Extension = ".deps.json";

    /// <summary>The names of the assemblies that the manifest lists and the plugin's folder lacks.</summary>
    /// <exception cref="PluginException">The manifest is corrupt.</exception>
    public static List<string> AbsentAssemblies(string assembly)
    {
        string path = Path.ChangeExtension(assembly, Extension);
        try
        {
            return File.Exists(path) ? Read(JsonParser.Parse(TextFile.Open(path, Limits.JsonBytes)), Path.GetDirectoryName(path)!) : [];
        }
        catch (InputException)
        {
            throw Corrupt(assembly);
        }
    }

    public static PluginException Corrupt(string assembly) =>
        new($"{Path.GetFileNameWithoutExtension(assembly)}{Extension} is corrupt. Build or copy the plugin again.");

    private static List<string> Read(Node root, string folder)
    {
        foreach (Node library in Objects(Required(root, "libraries")))
        {
            TextOf(library, "type");
            TextOf(library, "sha512");
        }

        List<string> absent = [];
        foreach (Node library in Objects(Required(Required(root, "targets"), TextOf(Required(root, "runtimeTarget"), "name"))))
        {
            CheckOtherAssets(library);
            foreach (Node asset in Objects(Find(library, "runtime")))
            {
                if (!File.Exists(Path.Combine(folder, Path.GetFileName(asset.Key!))))
                {
                    absent.Add(Path.GetFileNameWithoutExtension(asset.Key!));
                }
            }
        }

        return absent;
    }

    private static void CheckOtherAssets(Node library)
    {
        Objects(Find(library, "native"));
        Objects(Find(library, "resources"));
        foreach (Node asset in Objects(Find(library, "runtimeTargets")))
        {
            TextOf(asset, "rid");
            TextOf(asset, "assetType");
        }
    }

    /// <summary>The members of an object, each of which must be an object too.</summary>
    private static IReadOnlyList<Node> Objects(Node? node) =>
        node is null ? [] : node.IsObject && node.Children.All(child => child.IsObject) ? node.Children : throw node.Expected("objects");

    private static string TextOf(Node node, string key) => Required(node, key).AsText("text");

    private static Node Required(Node node, string key) => Find(node, key) ?? throw node.Error($"{key} is missing.");

    // In this file, unlike in a job, letter case matters.
    private static Node? Find(Node node, string key) => node.Children.FirstOrDefault(member => member.Key == key);
}
