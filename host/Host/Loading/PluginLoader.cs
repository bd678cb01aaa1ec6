using System.Reflection;
using System.Runtime.Loader;
using Microsoft.Extensions.Logging;

namespace HxPlugins.Hosting.Loading;

/// <summary>Loads plugins, so that a fault in one costs only that one, and owns what they need while they are in use.</summary>
internal sealed class PluginLoader(HxHostOptions options, PluginConfiguration configuration) : IDisposable
{
    // Copied, because the caller may change the options before a bundled plugin is loaded.
    private readonly bool unloadable = options.Unloadable;
    private readonly string? cacheFolder = options.CacheFolder;
    private readonly ILoggerFactory? loggers = options.LoggerFactory;

    private readonly List<PluginServices> owned = [];
    private readonly List<AssemblyLoadContext> contexts = [];

    /// <summary>The strategies that every model is given, to be filled in once all are known.</summary>
    public List<IBlendingStrategy> Strategies { get; } = [];

    /// <summary>How a model finds the others of its family.</summary>
    public Func<string, IEnumerable<LoadedModel>> Families { get; set; } = _ => [];

    public Plugin Load(Plugin plugin)
    {
        PluginInfo info = plugin.Info;
        try
        {
            IHxPlugin entry = plugin.Entry
                ?? (FormulaFile.Is(info.Path!) ? FormulaFile.Load(info.Path!) : CreateEntry(info.Path!, plugin.IsBundled));
            Assembly? assembly = entry is FormulaModel ? null : entry.GetType().Assembly;
            List<string> problems = [];
            List<Offer> offers = OffersOf(entry, info.Name, problems);
            if (plugin.IsBundled && problems.Count == 0 && OfferIndex.Compare(plugin, offers) is { } difference)
            {
                problems.Add(difference);
            }
            else if (plugin is { IsBundled: false, Entry: null } && assembly is not null)
            {
                problems.AddRange(NativeImports.ProblemsOf(assembly));
            }

            info = info with { Version = assembly?.GetName().Version, Problems = problems };
            return plugin with { Info = info, Offers = offers, IsPending = false };
        }
        catch (Exception e)
        {
            return Plugin.Failed(info.Name, info.Path, Explain(e));
        }
    }

    public void Dispose()
    {
        owned.ForEach(services => services.Dispose());
        contexts.FindAll(context => context.IsCollectible).ForEach(context => context.Unload());
        owned.Clear();
        contexts.Clear();
    }

    private static Offer Named(string kind, string id, object item) =>
        string.IsNullOrWhiteSpace(id) ? throw new PluginException($"it offers a {kind} without an id.") : new Offer(kind, id, item);

    private static Offer OfferOf(IConstruction construction, string plugin)
    {
        ConstructionDescription description = construction.Description;
        DescriptionRules.Check(description);
        return new Offer(Offer.Construction, description.Id, new LoadedConstruction(construction, description, plugin));
    }

    private static string Explain(Exception e) => e is PluginException or InputException ? e.Message : $"it {Faults.Threw(e)}";

    private List<Offer> OffersOf(IHxPlugin entry, string name, List<string> problems)
    {
        var context = new PluginContext
        {
            Settings = configuration.SettingsOf(name),
            CacheFolder = cacheFolder is null ? null : Path.Combine(cacheFolder, name),
        };
        var services = new PluginServices(entry, context, loggers);
        owned.Add(services);

        List<Offer> offers = [];
        Collect(typeof(ISurfaceModel), model => OfferOf((ISurfaceModel)model, name));
        Collect(typeof(IBlendingStrategy), strategy => Named(Offer.Strategy, ((IBlendingStrategy)strategy).Id, strategy));
        Collect(typeof(IFluid), fluid => Named(Offer.Fluid, ((IFluid)fluid).Description.Id, fluid));
        Collect(typeof(IConstruction), construction => OfferOf((IConstruction)construction, name));
        if (offers.Count + problems.Count == 0)
        {
            problems.Add("it registers no ISurfaceModel, IBlendingStrategy, IFluid or IConstruction service.");
        }

        return offers;

        // A service that cannot be constructed costs the plugin; one that cannot be described costs only itself.
        void Collect(Type type, Func<object, Offer> describe)
        {
            foreach (object service in services.All(type))
            {
                try
                {
                    offers.Add(describe(service));
                }
                catch (Exception e)
                {
                    problems.Add(Explain(e));
                }
            }
        }
    }

    private Offer OfferOf(ISurfaceModel model, string plugin)
    {
        ModelDescription description = model.Description;
        DescriptionRules.Check(description);
        var loaded = new LoadedModel(model, description, plugin) { Strategies = Strategies, Families = Families };
        return new Offer(Offer.Model, description.Id, loaded);
    }

    /// <summary>All that a bundled plugin needs lies beside it, so it is spared the time that following a manifest takes.</summary>
    private IHxPlugin CreateEntry(string original, bool isBundled)
    {
        if (FormulaFile.MisnamedAdvice(original) is { } advice)
        {
            throw new PluginException(advice);
        }

        string path = ShadowCopy.Of(original, isBundled);
        List<string> absent = isBundled ? [] : PluginManifest.AbsentAssemblies(path);
        AssemblyLoadContext context =
            isBundled ? new FolderContext(Path.GetDirectoryName(path), unloadable) : PluginAssembly.CreateContext(path, unloadable);
        contexts.Add(context);
        return PluginAssembly.CreateEntry(context, path, absent);
    }
}
