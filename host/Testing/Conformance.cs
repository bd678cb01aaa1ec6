using HxPlugins.Constructions;
using HxPlugins.Hosting.Binding;
using HxPlugins.Hosting.Loading;
using HxPlugins.Testing.Checks;

namespace HxPlugins.Testing;

/// <summary>Checks that a plugin keeps the contract. The plugin runs in a host of its own, whatever else is loaded.</summary>
public static class Conformance
{
    private static readonly (string Name, Func<Specimen, Outcome> Run)[] ModelChecks =
    [
        ("description", DescriptionCheck.Run),
        ("values", ValuesCheck.Run),
        ("flags", FlagsCheck.Run),
        ("continuity", ContinuityCheck.Run),
        ("span", SpanCheck.Run),
        ("threads", ThreadsCheck.Run),
        ("fanning", FanningCheck.Run),
        ("heat", HeatCheck.Run),
        ("passage", PassageCheck.Run),
        ("filled-in", FilledInCheck.Run),
        ("outputs", OutputsCheck.Run),
        ("slopes", SlopesCheck.Run),
        ("core", CoreCheck.Run),
    ];

    private static readonly (string Name, Func<FluidSpecimen, Outcome> Run)[] FluidChecks =
    [
        ("description", FluidDescriptionCheck.Run),
        ("values", FluidValuesCheck.Run),
        ("enthalpy", EnthalpyCheck.Run),
        ("threads", FluidThreadsCheck.Run),
    ];

    /// <summary>Checks a plugin that the caller references.</summary>
    public static ConformanceReport Check(IHxPlugin plugin)
    {
        ArgumentNullException.ThrowIfNull(plugin);
        var options = new HxHostOptions { Plugins = { plugin }, CacheFolder = null };
        var none = new PluginConfiguration([], [], []);
        using HxHost host = HxHost.Create(options, none, CancellationToken.None);
        return Check(host, options, none);
    }

    /// <summary>Loads a plugin as a host would, and checks it.</summary>
    /// <param name="path">A formula file, the plugin's assembly, its build output folder, or a folder of plugins.</param>
    /// <exception cref="InputException">Nothing there can be loaded as a plugin.</exception>
    public static ConformanceReport Check(string path)
    {
        const string Remedy = "Give a NAME.surface.json, a plugin's .dll, or its build output such as bin/Release/net10.0.";
        ArgumentNullException.ThrowIfNull(path);
        PluginConfiguration only = File.Exists(path) ? new([], [Path.GetFullPath(path)], [])
            : Directory.Exists(path) ? new([Path.GetFullPath(path)], [], [])
            : throw new InputException($"there is no file or folder '{path}'. {Remedy}");

        var options = new HxHostOptions { CacheFolder = null };
        using HxHost host = HxHost.Create(options, only, CancellationToken.None);
        return PluginsOf(host).Any(plugin => plugin.Version is not null || plugin.Ids.Count > 0) ? Check(host, options, only)
            : PluginsOf(host).FirstOrDefault(plugin => File.Exists(plugin.Path)) is { } broken
                ? throw new InputException($"plugin {broken.Name} cannot be loaded: {string.Join(' ', broken.Problems)}")
            : throw new InputException($"there is no plugin in '{path}'. {Remedy}");
    }

    private static IEnumerable<PluginInfo> PluginsOf(HxHost host) => host.Plugins.Where(plugin => plugin.Name != BuiltIns.Name);

    private static ConformanceReport Check(HxHost host, HxHostOptions options, PluginConfiguration only)
    {
        List<Finding> findings = [.. PluginsOf(host).SelectMany(plugin => Check(plugin, host.Catalog))];
        if (host.Constructions is [_, ..] constructions)
        {
            // A construction is rated with the models and fluids of other plugins.
            Array.ForEach(PluginConfiguration.Read(null).Folders, options.PluginFolders.Add);
            using HxHost whole = HxHost.Create(options, only, CancellationToken.None);
            findings.AddRange(constructions.SelectMany(construction => Check(construction, whole.Catalog)));
        }

        return new ConformanceReport(findings);
    }

    private static IEnumerable<Finding> Check(ConstructionDescription construction, Catalog catalog)
    {
        Finding described = Guarded(construction.Id, "description", () => ConstructionChecks.Description(construction, catalog));
        var checks = described.Verdict == Verdict.Pass ? ConstructionChecks.OfExample(construction, catalog) : [];
        return [described, .. checks.Select(check => Guarded(construction.Id, check.Name, check.Run))];
    }

    private static IEnumerable<Finding> Check(PluginInfo plugin, Catalog catalog) =>
    [
        new Finding(plugin.Name, "load", plugin.Problems.Count == 0 ? Outcome.Pass : Outcome.Fail(string.Join(' ', plugin.Problems))),
        .. plugin.Ids.Select(catalog.Models.Find).OfType<LoadedModel>().SelectMany(model => Check(model, catalog)),
        .. plugin.Ids.Select(catalog.Strategies.Find).OfType<IBlendingStrategy>()
            .Select(strategy => Guarded(strategy.Id, "strategy", () => StrategyCheck.Run(strategy))),
        .. plugin.Ids.Select(catalog.Fluids.Find).OfType<IFluid>().SelectMany(Check),
    ];

    private static IEnumerable<Finding> Check(LoadedModel model, Catalog catalog)
    {
        Specimen specimen;
        try
        {
            specimen = Specimen.Of(model, catalog);
        }
        catch (Exception e) when (e is InputException or SurfaceException)
        {
            return [new Finding(model.Id, "description", Outcome.Fail($"its Example cannot be bound: {e.Message}"))];
        }

        return ModelChecks.Select(check => Guarded(model.Id, check.Name, () => check.Run(specimen)));
    }

    private static IEnumerable<Finding> Check(IFluid fluid)
    {
        string id = fluid.Description.Id;
        if (FluidSpecimen.Of(fluid, out string refusal) is not { } specimen)
        {
            string remedy = "Give each parameter a Default, or a Minimum and a Maximum with a usable value midway.";
            return [new Finding(id, "description", Outcome.Fail($"it cannot be checked: {refusal.TrimEnd('.')}. {remedy}"))];
        }

        return FluidChecks.Select(check => Guarded(id, check.Name, () => check.Run(specimen)));
    }

    private static Finding Guarded(string subject, string check, Func<Outcome> run)
    {
        try
        {
            return new Finding(subject, check, run());
        }
        catch (Exception e)
        {
            return new Finding(subject, check, Outcome.Fail(e is CheckFailedException ? e.Message : $"it {Faults.Threw(e)}"));
        }
    }
}
