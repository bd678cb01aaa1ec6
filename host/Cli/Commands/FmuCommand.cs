using System.CommandLine;
using System.IO.Compression;
using HxPlugins.Cli.Fmu;
using HxPlugins.Cli.Terminal;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Jobs.Calculations;
using HxPlugins.Hosting.Loading;

namespace HxPlugins.Cli.Commands;

internal sealed class FmuCommand : HostCommand
{
    private readonly Argument<string> path = new("JOB") { Description = "The job file" };

    private readonly Option<string> output =
        new("--output", "-o") { Description = "By default the job's name with .fmu, in the current folder", HelpName = "FILE" };

    private readonly Option<string> exchanger =
        new("--exchanger") { Description = "Which one to export, if the job has several", HelpName = "NAME" };

    private readonly Option<string[]> native = new("--native")
    {
        Description = "A wheel of hxplugins, or a folder of native parts; by default HXP_NATIVE. Repeat it for a second platform",
        HelpName = "PATH",
    };

    public FmuCommand()
        : base("fmu", "Export an exchanger as an FMI 2.0 unit, for model exchange and co-simulation")
    {
        Add(path);
        Add(output);
        Add(exchanger);
        Add(native);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "hxp fmu examples/intercooler.json --native DIR",
        "(DIR is made by host/Native/build.sh DIR linux-x64 win-x64)",
        "hxp fmu job.json --native hxplugins-1.2.0-py3-none-win_amd64.whl -o job.fmu",
    ];

    protected override int Run(ParseResult arguments, HxHost host)
    {
        string jobPath = arguments.GetRequiredValue(path);
        string target = arguments.GetValue(output) ?? $"{Path.GetFileNameWithoutExtension(jobPath)}.fmu";
        if (!Names.Same(Path.GetExtension(target), ".fmu"))
        {
            throw new InputException($"--output: a unit's name must end with .fmu, and {Wording.Quote(target)} does not.");
        }

        var job = JobFile.Open(JobInput.FromFile(jobPath), host.Catalog.Vocabulary);
        (string name, Node node) = Choose(job.Items("exchangers"), arguments.GetValue(exchanger));
        FixedExchanger core = ProgressBar.During(() => new FixedExchanger(node, host.Catalog, job.Context));
        using var parts = new NativeParts(arguments.GetValue(native) ?? []);
        var packed = new PackedJob(node, Path.GetDirectoryName(jobPath) ?? "", job.Context, host);
        var description = new UnitDescription(name, Path.GetFileNameWithoutExtension(target), core);
        string configuration = ConfigurationFile(arguments) ?? PluginConfiguration.DefaultPath;

        Destination.Write(target, job.Context.Paths.Append(configuration), stream =>
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            var unit = new UnitArchive(zip);
            description.AddTo(unit);
            packed.AddTo(unit, parts, configuration);
            parts.AddTo(unit, description.Identifier);
            return 0;
        });
        string plugins = Wording.List(packed.Plugins.Select(plugin => plugin.Name), "and");
        string summary = $"{target} is for {Wording.List(parts.Platforms, "and")}. Its plugins: {plugins}.";
        Messages.Notes([.. job.Context.Notes, .. job.Context.GatherNotesOfRows(), .. NotesOn(core), .. packed.Notes, summary]);
        return ExitCode.Success;
    }

    private static (string Name, Node Node) Choose(IReadOnlyList<Node> items, string? wanted)
    {
        string[] names = [.. items.Select(NameOf)];
        int[] matching = [.. Enumerable.Range(0, names.Length).Where(i => wanted is null || Names.Same(names[i], wanted))];
        return matching switch
        {
            [var only] => (names[only], items[only]),
            [] => throw new InputException($"--exchanger: {Wording.Unknown("exchanger", wanted!, names)}"),
            _ when wanted is null => throw new InputException($"a unit holds one exchanger. Give --exchanger {Wording.List(names)}."),
            _ => throw new InputException($"--exchanger: several are called {Wording.Quote(wanted)}. Give each a name of its own."),
        };
    }

    private static string NameOf(Node item, int index) =>
        item.Member("name") is { } name ? name.Text ?? Invariant($"{name.Number}") : Invariant($"exchanger {index + 1}");

    private static IEnumerable<string> NotesOn(FixedExchanger core)
    {
        if (core.Design.Hot.PressureDrop is null || core.Design.Cold.PressureDrop is null)
        {
            yield return "a side that has no surface has no pressure drop, and the unit gives 0 for it.";
        }

        if (core.Design.Exchanger is { Hot: { PressureDrop: > 0, PressureDropFlow: null } }
            or { Cold: { PressureDrop: > 0, PressureDropFlow: null } })
        {
            yield return "a pressureDrop that is given holds at the job's flow, and in the unit it goes with the square of the flow.";
        }

        if (core.Design.Message is { } message)
        {
            yield return $"at the job's inlets the result is extrapolated: {message}";
        }
    }
}
