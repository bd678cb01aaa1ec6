namespace HxPlugins.Hosting.Loading;

/// <summary>Reads the <c>settings</c> of <c>plugins.json</c>: for each plugin's name, an object whose values become text.</summary>
internal static class PluginSettings
{
    public static Dictionary<string, Dictionary<string, string>> Read(Node node)
    {
        Dictionary<string, Dictionary<string, string>> byPlugin = new(Names.Comparer);
        foreach (Node plugin in MembersOf(node, "an object like { \"Acme\": { \"licence\": \"...\" } }"))
        {
            Dictionary<string, string> settings = new(Names.Comparer);
            foreach (Node setting in MembersOf(plugin, "an object with the settings of the plugin of this name"))
            {
                Flatten(setting, setting.Key!, settings);
            }

            AddOnce(byPlugin, plugin.Key!, settings, plugin);
        }

        return byPlugin;
    }

    private static IReadOnlyList<Node> MembersOf(Node node, string expected) =>
        node.IsObject ? node.Children : throw node.Expected(expected);

    /// <summary>The keys of nested values are joined by colons, as Microsoft.Extensions.Configuration has them.</summary>
    private static void Flatten(Node node, string key, Dictionary<string, string> settings)
    {
        if (node.IsObject || node.IsList)
        {
            for (int i = 0; i < node.Children.Count; i++)
            {
                Flatten(node.Children[i], Invariant($"{key}:{node.Children[i].Key ?? (object)i}"), settings);
            }
        }
        else if (!node.IsNull)
        {
            // The kind of a truth value is its own word.
            AddOnce(settings, key, node.Text ?? (node.Number is { } number ? Invariant($"{number}") : node.Kind), node);
        }
    }

    private static void AddOnce<T>(Dictionary<string, T> values, string key, T value, Node origin)
    {
        if (!values.TryAdd(key, value))
        {
            throw origin.Error($"{Wording.Quote(key)} is repeated. Keep one.");
        }
    }
}
