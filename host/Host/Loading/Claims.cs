namespace HxPlugins.Hosting.Loading;

/// <summary>
/// Which plugin has each name. The first to claim an id keeps it, unless a later claim <see cref="Claim.Displaces"/> it.
/// This needs only the ids, so it is the same whether or not a bundled plugin has been loaded yet. It is immutable.
/// </summary>
internal sealed class Claims
{
    /// <summary>The kind of name that a family alone is.</summary>
    public const string Family = "family";

    private readonly Dictionary<string, Dictionary<string, Claim>> holders = new()
    {
        [Offer.Model] = new(Names.Comparer),
        [Offer.Strategy] = new(Names.Comparer),
        [Offer.Fluid] = new(Names.Comparer),
        [Offer.Construction] = new(Names.Comparer),
        [Family] = new(Names.Comparer),
    };

    private readonly List<Claim> all = [];
    private readonly List<Remark> duplicates = [];
    private readonly List<Remark> notes = [];

    public Claims(IReadOnlyList<Plugin> plugins)
    {
        Plugins = plugins;
        foreach (Plugin plugin in plugins)
        {
            foreach (Offer offer in plugin.Offers)
            {
                Add(new Claim(plugin, offer));
            }
        }

        all.RemoveAll(claim => Find(claim.Offer.Kind, claim.Offer.Id) != claim);
        foreach (IGrouping<string, Claim> family in Of(Offer.Model).GroupBy(claim => claim.Offer.Id.Split('/')[0], Names.Comparer))
        {
            holders[Family][family.Key] = DefaultOf(family.Key, [.. family]);
        }
    }

    public IReadOnlyList<Plugin> Plugins { get; }

    public Claim? Find(string kind, string name) => holders[kind].TryGetValue(name, out Claim? claim) ? claim : null;

    /// <summary>The claims that hold, in the order they were found.</summary>
    public IEnumerable<Claim> Of(string kind) => all.Where(claim => claim.Offer.Kind == kind);

    /// <summary>What became of a plugin among the others.</summary>
    public PluginInfo InfoOf(Plugin plugin)
    {
        string[] ids = [.. all.Where(claim => ReferenceEquals(claim.Plugin, plugin)).Select(claim => claim.Offer.Id)];
        string[] problems = [.. plugin.Info.Problems, .. About(plugin, duplicates)];
        PluginState state = ids.Length == 0 && problems.Length > 0 ? PluginState.Failed : plugin.Info.State;
        return plugin.Info with { State = state, Ids = ids, Problems = problems };
    }

    /// <summary>What the user of a plugin should know about its names, although nothing is wrong.</summary>
    public IEnumerable<string> NotesOn(Plugin plugin) => About(plugin, notes);

    private static IEnumerable<string> About(Plugin plugin, List<Remark> remarks) =>
        remarks.Where(remark => ReferenceEquals(remark.Plugin, plugin)).Select(remark => remark.Text);

    private void Add(Claim claim)
    {
        all.Add(claim);
        (string kind, string id, _) = claim.Offer;
        if (Find(kind, id) is not { } earlier)
        {
            holders[kind][id] = claim;
            return;
        }

        (Claim winner, Claim loser) = claim.Displaces(earlier) ? (claim, earlier) : (earlier, claim);
        holders[kind][id] = winner;
        if (loser.GivesWay && !winner.Plugin.IsBundled)
        {
            notes.Add(new Remark(winner.Plugin, $"its {kind} '{id}' is used in place of the one in {loser.Plugin.Info.Name}."));
            return;
        }

        duplicates.Add(new Remark(
            loser.Plugin,
            $"its {kind} '{id}' is a duplicate: {winner.Plugin.Info.Name} already has that id, and keeps it. "
                + "Change the id, or disable one of the two plugins."));
    }

    /// <summary>A family of release 1.0 means what it meant then. Any other means its first model, a user's before a bundled one.</summary>
    private Claim DefaultOf(string family, List<Claim> models)
    {
        Claim first = models.Find(model => !model.GivesWay) ?? models[0];
        if (models.Find(model => FirstRelease.IsDefaultOfFamily(model.Offer.Id)) is { } original)
        {
            if (!first.Plugin.IsBundled && original.Plugin.IsBundled)
            {
                notes.Add(new Remark(first.Plugin, $"'{family}' alone means {original.Offer.Id}. Write {first.Offer.Id} in full."));
            }

            return original;
        }

        if (!first.Plugin.IsBundled && models.Find(model => model.GivesWay) is { } bundled)
        {
            notes.Add(new Remark(first.Plugin, $"'{family}' alone means its {first.Offer.Id}, and not the bundled {bundled.Offer.Id}."));
        }

        return first;
    }

    private sealed record Remark(Plugin Plugin, string Text);
}
