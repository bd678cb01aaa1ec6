using HxPlugins.Hosting.Input;

namespace HxPlugins.Hosting.Loading;

/// <summary>Things of one kind by id, in the order they came. The first to claim an id keeps it.</summary>
internal sealed class Registry<T>(string kind)
    where T : class
{
    private readonly Dictionary<string, int> indexOf = new(Names.Comparer);
    private readonly List<string> ids = [];
    private readonly List<string> plugins = [];
    private readonly List<T> items = [];

    public IReadOnlyList<string> Ids => ids;

    public IReadOnlyList<T> Items => items;

    public T? Find(string id) => indexOf.TryGetValue(id, out int index) ? items[index] : null;

    public string Add(string id, T item, string plugin)
    {
        if (string.IsNullOrWhiteSpace(id))
        {
            throw new PluginException($"it offers a {kind} without an id.");
        }

        if (!indexOf.TryAdd(id, items.Count))
        {
            throw new PluginException($"its {kind} '{id}' is a duplicate: {plugins[indexOf[id]]} already has that id, and keeps it. "
                + "Change the id, or disable one of the two plugins.");
        }

        ids.Add(id);
        plugins.Add(plugin);
        items.Add(item);
        return id;
    }
}
