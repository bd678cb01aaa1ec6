namespace HxPlugins.Hosting.Loading;

/// <summary>Everything that a host offers, by name.</summary>
internal sealed class Catalog(PluginSet plugins) : IDisposable
{
    public IReadOnlyList<PluginInfo> Plugins => plugins.Infos;

    /// <inheritdoc cref="PluginSet.Problems"/>
    public IEnumerable<string> PluginProblems => plugins.Problems;

    public Registry<LoadedModel> Models { get; } = new(plugins, Offer.Model);

    public Registry<IBlendingStrategy> Strategies { get; } = new(plugins, Offer.Strategy);

    public Registry<IFluid> Fluids { get; } = new(plugins, Offer.Fluid);

    public Registry<LoadedConstruction> Constructions { get; } = new(plugins, Offer.Construction);

    /// <summary>The names that messages use. A front end sets its own before it uses the host.</summary>
    public IVocabulary Vocabulary { get; set; } = new ApiVocabulary();

    public LoadedModel ModelAt(Node node) =>
        FindModel(node.AsText("a model id such as \"osf/muzychka\"")) ?? throw node.Error(UnknownModel(node.Text!));

    public LoadedModel Model(string id) => FindModel(id.Trim()) ?? throw new InputException(UnknownModel(id));

    public LoadedConstruction Construction(string id) =>
        Constructions.Find(id.Trim()) ?? throw new InputException(Wording.Unknown("construction", id, Constructions.Ids));

    public IBlendingStrategy StrategyAt(Node node) => Strategies.Find(node.AsChoice("blending strategy", Strategies.Ids))!;

    public void Dispose() => plugins.Dispose();

    private LoadedModel? FindModel(string id) => (LoadedModel?)plugins.Find(id.Contains('/') ? Offer.Model : Claims.Family, id);

    private string UnknownModel(string id)
    {
        string? nearest = Wording.Nearest(id, Models.Ids.Concat(Models.Items.Select(model => model.Family)))
            ?? Models.Ids.FirstOrDefault(known => id.Length > 3 && known.Contains(id, StringComparison.OrdinalIgnoreCase));
        string[] absent = [.. Plugins.Where(plugin => plugin.State != PluginState.Loaded).Select(plugin => plugin.Name)];
        string loaded = Models.Ids.Count == 0
            ? $"None is loaded: check {PluginConfiguration.FileName}."
            : $"{Vocabulary.Models} lists those loaded.";
        return $"unknown model {Wording.Quote(id)}."
            + (nearest is null ? "" : $" Did you mean '{nearest}'?")
            + $" {loaded} To load the plugins in another folder, use {Vocabulary.PluginFolders}."
            + (absent.Length == 0 ? "" : $" Not loaded, for a cause that {Vocabulary.Plugins} gives: {Wording.List(absent, "and")}.");
    }
}
