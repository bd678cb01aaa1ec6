using HxPlugins.Hosting;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Jobs.Calculations;
using HxPlugins.Hosting.Loading;
using HxPlugins.Hosting.Loading.Formulas;
using Newtonsoft.Json.Linq;
using static HxPlugins.Hosting.Input.Json.NodeCopy;

namespace HxPlugins.Cli.Fmu;

/// <summary>One exchanger as a job of its own, with the tables and the plugins that it names, and no others.</summary>
internal sealed class PackedJob
{
    private readonly Dictionary<string, string> tables = [];
    private readonly HashSet<string> words = new(Names.Comparer);
    private readonly JObject job;

    /// <param name="exchanger">It has been read already.</param>
    /// <param name="folder">What its paths are relative to.</param>
    /// <param name="context">Knows the files that the reading opened.</param>
    /// <param name="host">The host that read it.</param>
    public PackedJob(Node exchanger, string folder, InputContext context, HxHost host)
    {
        job = new JObject { ["version"] = JobFile.Version, ["exchangers"] = new JArray(ToJson(exchanger, Rewrite)) };
        Plugins = [.. host.Plugins.Where(plugin => plugin.Path is not null && plugin.Ids.Any(words.Contains))];

        string Rewrite(string? key, string text)
        {
            string path = Path.Combine(folder, text.Trim().Replace('\\', Path.DirectorySeparatorChar));
            if (context.Paths.Contains(path))
            {
                tables.TryAdd(path, Invariant($"tables/{tables.Count + 1}/{Path.GetFileName(path)}"));
                return tables[path];
            }

            // What a family means may depend on plugins that the unit will not have.
            text = Names.Same(key, "model") ? host.Catalog.Model(text).Id : text;

            words.UnionWith(Names.Same(key, "construction") ? host.Catalog.Construction(text).Description.Models : []);

            // A fluid's name may be followed by its parameters.
            words.UnionWith([text.Trim(), text.Trim().Split(' ', ',', ';')[0]]);
            return text;
        }
    }

    public IReadOnlyList<PluginInfo> Plugins { get; }

    /// <summary>What became of the settings that name a file or a folder.</summary>
    public List<string> Notes { get; } = [];

    /// <param name="unit">The FMU.</param>
    /// <param name="parts">They have the bundled plugins.</param>
    /// <param name="configuration">The <c>plugins.json</c> that was followed, which may give the plugins settings.</param>
    public void AddTo(UnitArchive unit, NativeParts parts, string configuration)
    {
        unit.AddText($"resources/{FixedExchanger.JobName}", job.ToString());
        foreach ((string path, string name) in tables)
        {
            unit.AddFile($"resources/{name}", path);
        }

        foreach ((int index, PluginInfo plugin) in Plugins.Index())
        {
            if (FormulaFile.Is(plugin.Path!))
            {
                unit.AddFile($"resources/plugins/{index}/{Path.GetFileName(plugin.Path)}", plugin.Path!);
                continue;
            }

            string? bundled = OfferIndex.Read(plugin.Path!) is null ? null : parts.BundledPlugin(plugin.Name);
            unit.AddFolder($"resources/plugins/{plugin.Name}", bundled ?? Path.GetDirectoryName(plugin.Path)!);
        }

        Node? followed = File.Exists(configuration) ? JsonParser.Parse(TextFile.Open(configuration, Limits.JsonBytes)) : null;
        var settings = new JObject(
            from entry in followed?.Member("settings")?.Children ?? []
            from plugin in Plugins.Where(plugin => Names.Same(plugin.Name, entry.Key)).Take(1)
            select new JProperty(entry.Key!, ToJson(entry, (key, text) => PackSetting(unit, plugin, key, text))));
        var own = new JObject { ["version"] = 1, ["folders"] = Plugins.Count > 0 ? new JArray("plugins") : [], ["settings"] = settings };
        if (followed?.Member("formulas") is { } formulas)
        {
            own["formulas"] = ToJson(formulas, (_, text) => text);
        }

        unit.AddText($"resources/{PluginConfiguration.FileName}", own.ToString());
    }

    /// <summary>Packs the file that a setting names, if it names one, and gives the setting's text in the unit.</summary>
    private string PackSetting(UnitArchive unit, PluginInfo plugin, string? key, string text)
    {
        bool isAbsolute = Path.IsPathFullyQualified(text);
        if (isAbsolute && Directory.Exists(text))
        {
            Notes.Add($"the setting {key} of {plugin.Name} names the folder {text}, which is not packed. The unit will need it there.");
        }

        // What lies in the plugin's own folder goes with it.
        if (!File.Exists(text) || (!isAbsolute && File.Exists(Path.Combine(Path.GetDirectoryName(plugin.Path)!, text))))
        {
            return text;
        }

        string name = Invariant($"plugin-files/{Notes.Count + 1}/{Path.GetFileName(text)}");
        unit.AddFile($"resources/{name}", text);
        Notes.Add($"the setting {key} of {plugin.Name} names the file {text}, which is packed with it.");
        return FixedExchanger.ResourcesMark + name;
    }
}
