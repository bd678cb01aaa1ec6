namespace HxPlugins.Hosting.Loading;

/// <summary>Lists a host's plugins from all its sources, in the order that decides between two claims to an id. It loads none.</summary>
internal sealed class PluginSources
{
    private readonly List<Plugin> plugins = [Plugin.Of(BuiltIns.Name, new BuiltIns())];
    private readonly HashSet<string> paths = [];
    private readonly PluginConfiguration configuration;

    private PluginSources(PluginConfiguration configuration) => this.configuration = configuration;

    public static List<Plugin> List(PluginConfiguration configuration, HxHostOptions options)
    {
        var sources = new PluginSources(configuration);
        Array.ForEach(configuration.Folders, sources.AddFolder);
        foreach (string path in configuration.Assemblies)
        {
            sources.Add(path, File.Exists(path) ? null : "there is no such file. Correct the path.", folder: null);
        }

        foreach (string folder in options.PluginFolders)
        {
            sources.AddFolder(Path.GetFullPath(folder));
        }

        foreach (Node formula in configuration.Formulas)
        {
            sources.plugins.Add(FormulaFile.PluginOf(formula));
        }

        for (int i = 0; i < options.Formulas.Count; i++)
        {
            sources.plugins.Add(FormulaFile.PluginOf(JsonParser.Parse(Invariant($"Formulas[{i}]"), options.Formulas[i])));
        }

        sources.ReportUnknown(configuration.Disabled, "disables");
        sources.plugins.AddRange(options.Plugins.Select(entry => Plugin.Of(entry.GetType().Name, entry)));
        sources.ReportUnknown(configuration.Settings.Keys, "has settings for");
        return sources.plugins;
    }

    private static string NameOf(string path) =>
        path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) ? Path.GetFileNameWithoutExtension(path)
        : FormulaFile.Is(path) ? FormulaFile.NameOf(path)
        : Path.GetFileName(Path.TrimEndingDirectorySeparator(path));

    private void AddFolder(string folder)
    {
        foreach ((string path, string? problem) in PluginFinder.Scan(folder))
        {
            Add(path, problem, folder);
        }
    }

    private void Add(string path, string? problem, string? folder)
    {
        if (!paths.Add(path))
        {
            return;
        }

        string name = NameOf(path);
        if (Names.Find(configuration.Disabled, name) is not null)
        {
            plugins.Add(new Plugin(new PluginInfo(name, path, PluginState.Disabled)));
        }
        else if (problem is not null)
        {
            plugins.Add(Plugin.Failed(name, path, problem));
        }
        else
        {
            List<Offer>? listed = OfferIndex.Read(path);
            plugins.Add(new Plugin(new PluginInfo(name, path, PluginState.Loaded))
            {
                Folder = folder,
                IsPending = true,
                IsBundled = listed is not null,
                Offers = listed ?? [],
            });
        }
    }

    private void ReportUnknown(IEnumerable<string> names, string verb)
    {
        foreach (string name in names)
        {
            List<string> known = plugins.ConvertAll(plugin => plugin.Info.Name);
            if (Names.Find(known, name) is null)
            {
                string problem = $"{PluginConfiguration.FileName} {verb} an {Wording.Unknown("plugin", name, known)}";
                plugins.Add(Plugin.Failed(name, null, problem));
            }
        }
    }
}
