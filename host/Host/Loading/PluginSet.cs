namespace HxPlugins.Hosting.Loading;

/// <summary>
/// A host's plugins. The user's are loaded at once, so that their faults are reported. A bundled one is loaded when it is first needed,
/// so that start-up does not grow with their number. It is thread-safe.
/// </summary>
internal sealed class PluginSet(PluginLoader loader, LoadLog log) : IDisposable
{
    private readonly Lock loading = new();
    private volatile Claims claims = new([]);
    private bool isDisposed;

    public IReadOnlyList<PluginInfo> Infos
    {
        get
        {
            Claims complete = LoadAll();
            return [.. complete.Plugins.Select(complete.InfoOf)];
        }
    }

    /// <summary>What is wrong with those that have been loaded so far, or could not be. It loads no others.</summary>
    public IEnumerable<string> Problems => claims.Plugins.Select(claims.InfoOf)
        .SelectMany(plugin => plugin.Problems.Select(problem => $"Plugin {plugin.Name}: {problem}"));

    public void Start(IEnumerable<Plugin> found, CancellationToken cancellation)
    {
        loader.Families = ModelsOf;
        List<Plugin> plugins = [];
        foreach (Plugin plugin in found)
        {
            cancellation.ThrowIfCancellationRequested();
            plugins.Add(plugin.IsPending && !plugin.CanWait ? loader.Load(plugin) : plugin);
        }

        claims = new Claims(plugins);
        loader.Strategies.AddRange(All(Offer.Strategy).Select(offer => (IBlendingStrategy)offer.Item!));
        log.Write(claims);
    }

    /// <summary>The model, strategy, fluid or construction of a name, or null.</summary>
    public object? Find(string kind, string name)
    {
        Claim? claim = claims.Find(kind, name);
        if (claim is { Plugin: { IsPending: true } owner })
        {
            claim = Load(owner).Find(kind, name);
        }

        return claim?.Offer.Item ?? LoadAll().Find(kind, name)?.Offer.Item;
    }

    public IEnumerable<Offer> All(string kind) => (kind == Offer.Strategy ? claims : LoadAll()).Of(kind).Select(claim => claim.Offer);

    public void Dispose()
    {
        lock (loading)
        {
            isDisposed = true;
            loader.Dispose();
        }
    }

    /// <summary>
    /// It loads only the plugins that offer the family. A result may be read after the host is gone, and then finds none.
    /// </summary>
    private LoadedModel[] ModelsOf(string family)
    {
        lock (loading)
        {
            IEnumerable<Claim> OfFamily() => claims.Of(Offer.Model).Where(claim => Names.Same(claim.Offer.Id.Split('/')[0], family));
            while (!isDisposed && OfFamily().FirstOrDefault(claim => claim.Plugin.IsPending) is { } pending)
            {
                Load(pending.Plugin);
            }

            return isDisposed ? [] : [.. OfFamily().Select(claim => (LoadedModel)claim.Offer.Item!)];
        }
    }

    private Claims LoadAll() => claims.Plugins.Any(plugin => plugin.IsPending) ? Load(null) : claims;

    /// <param name="only">The plugin to load, unless another thread has; null for all.</param>
    private Claims Load(Plugin? only)
    {
        lock (loading)
        {
            ObjectDisposedException.ThrowIf(isDisposed, typeof(HxHost));
            bool IsDue(Plugin plugin) => plugin.IsPending && (only is null || ReferenceEquals(plugin, only));
            claims = new Claims([.. claims.Plugins.Select(plugin => IsDue(plugin) ? loader.Load(plugin) : plugin)]);
            log.Write(claims);
            return claims;
        }
    }
}
