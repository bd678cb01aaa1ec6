using System.Diagnostics.CodeAnalysis;

namespace HxPlugins.Hosting;

/// <summary>A set of loaded plugins. It is thread-safe and shares no state with any other host.</summary>
public sealed partial class HxHost : IDisposable
{
    private Catalog? catalog;

    private HxHost(Catalog catalog) => this.catalog = catalog;

    /// <summary>Every plugin that was found, with what became of it.</summary>
    public IReadOnlyList<PluginInfo> Plugins => Catalog.Plugins;

    /// <summary>Every model that can be bound.</summary>
    public IReadOnlyList<ModelDescription> Models => [.. Catalog.Models.Items.Select(model => model.Description)];

    /// <summary>Every fluid that <see cref="GetFluid"/> can give.</summary>
    public IReadOnlyList<FluidDescription> Fluids => [.. Catalog.Fluids.Items.Select(fluid => fluid.Description)];

    /// <summary>Every construction that <see cref="GetConstruction"/> can give.</summary>
    public IReadOnlyList<ConstructionDescription> Constructions => [.. Catalog.Constructions.Items.Select(each => each.Description)];

    internal Catalog Catalog => catalog ?? throw new ObjectDisposedException(nameof(HxHost));

    /// <summary>Loads the plugins. One that fails does not throw: it is listed in <see cref="Plugins"/> with the cause.</summary>
    /// <remarks>A bundled plugin is loaded when one of its names, or a list of the host's, is first asked for.</remarks>
    /// <exception cref="InputException"><c>plugins.json</c> cannot be used, or one of <see cref="HxHostOptions.Formulas"/>.</exception>
    public static HxHost Create(HxHostOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new HxHostOptions();
        NoNulls(options.Plugins);
        NoNulls(options.PluginFolders);
        NoNulls(options.Formulas);
        return Create(options, PluginConfiguration.Read(options.ConfigurationFile), cancellationToken);
    }

    /// <summary>Binds a model to one geometry.</summary>
    /// <param name="model">An id such as <c>osf/muzychka</c>, or a family such as <c>osf</c>.</param>
    /// <param name="settings">Its parameters, and any overrides of its blends.</param>
    /// <exception cref="InputException">A name, a unit or a value is wrong, or one is missing.</exception>
    /// <exception cref="SurfaceException">The model refuses the geometry.</exception>
    public BoundSurface Bind(string model, params ReadOnlySpan<Setting> settings)
    {
        ArgumentNullException.ThrowIfNull(model);
        LoadedModel loaded = Catalog.Model(model);
        return loaded.Bind(settings, new ArgumentValue[loaded.SlotCount]);
    }

    /// <summary>Binds a surface written as in a job: an object with <c>model</c>, <c>parameters</c> and perhaps <c>blending</c>.</summary>
    /// <exception cref="InputException">A name, a unit or a value is wrong, or one is missing.</exception>
    /// <exception cref="SurfaceException">The model refuses the geometry.</exception>
    public BoundSurface BindJson([StringSyntax(StringSyntaxAttribute.Json)] string surface) =>
        SingleSurface.Read(JsonParser.Parse("the surface", NotNull(surface)), Catalog, new InputContext(), []).Bind();

    /// <summary>Gives a piece of hardware. The parameter that sizing is to find may be left out.</summary>
    /// <param name="name">One of <see cref="Constructions"/>, such as <c>coil</c>.</param>
    /// <param name="settings">Its parameters.</param>
    /// <exception cref="InputException">A name, a unit or a value is wrong.</exception>
    public Construction GetConstruction(string name, params ReadOnlySpan<Setting> settings)
    {
        LoadedConstruction loaded = Catalog.Construction(NotNull(name));
        return new Construction(loaded, Catalog, new ArgumentValue[loaded.Parameters.Parameters.Length], null, null).With(settings);
    }

    /// <summary>Gives a fluid, which is immutable and thread-safe.</summary>
    /// <param name="name">One of <see cref="Fluids"/>, such as <c>air</c>.</param>
    /// <param name="settings">Its parameters, if it has any.</param>
    /// <exception cref="InputException">A name, a unit or a value is wrong, or one is missing.</exception>
    /// <exception cref="SurfaceException">The fluid refuses the values.</exception>
    public IFluid GetFluid(string name, params ReadOnlySpan<Setting> settings)
    {
        ArgumentNullException.ThrowIfNull(name);
        IFluid fluid = Catalog.Fluids.Find(name.Trim()) ?? throw new InputException(Wording.Unknown("fluid", name, Catalog.Fluids.Ids));
        return FluidBinding.Bind(fluid, settings);
    }

    /// <summary>Gives a fluid written as in a job: a name in quotes, a table of properties, or constant ones.</summary>
    /// <exception cref="InputException">A name, a unit or a value is wrong, or one is missing.</exception>
    public IFluid GetFluidJson([StringSyntax(StringSyntaxAttribute.Json)] string fluid) =>
        new FluidReader(Catalog, new InputContext()).Read(JsonParser.Parse("the fluid", NotNull(fluid)));

    /// <summary>
    /// Disposes the plugins' services and, if <see cref="HxHostOptions.Unloadable"/>, unloads them once no surface is in use.
    /// </summary>
    public void Dispose() => Interlocked.Exchange(ref catalog, null)?.Dispose();

    internal static HxHost Create(HxHostOptions options, PluginConfiguration configuration, CancellationToken cancellationToken)
    {
        var plugins = new PluginSet(new PluginLoader(options, configuration), new LoadLog(options.LoggerFactory));
        try
        {
            plugins.Start(PluginSources.List(configuration, options), cancellationToken);
            return new HxHost(new Catalog(plugins));
        }
        catch
        {
            plugins.Dispose();
            throw;
        }
    }
}
