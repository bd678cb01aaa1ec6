using System.CommandLine;
using System.Globalization;
using HxPlugins.Cli.Terminal;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Loading;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Cli.Commands;

/// <summary>A command whose result is a table, with the options that say where and how it is written.</summary>
internal abstract class TableCommand : HostCommand
{
    private static readonly Dictionary<string, ResultFormat> Formats = new()
    {
        ["table"] = ResultFormat.Table,
        ["csv"] = ResultFormat.Csv,
        ["json"] = ResultFormat.Json,
        ["jsonl"] = ResultFormat.JsonLines,
        ["html"] = ResultFormat.Html,
        ["xlsx"] = ResultFormat.Workbook,
    };

    private static readonly Dictionary<string, UnitSystem> Systems =
        new() { ["si"] = UnitSystem.SI, ["metric"] = UnitSystem.Metric, ["us"] = UnitSystem.US };

    private readonly Option<string> output =
        new("--output", "-o") { Description = "Write to this file, whole or not at all", HelpName = "FILE" };

    private readonly Option<string> format = new("--format", "-f")
    {
        Description = "table, csv, json, jsonl, html or xlsx. "
            + "By default the file's extension decides, or it is a table on a terminal and CSV in a pipe",
        HelpName = "NAME",
    };

    private readonly Option<string> units = new("--units")
    {
        Description = "si, metric or us. By default CSV and JSON are in SI, and the other formats in the job's own units",
        HelpName = "NAME",
    };

    protected TableCommand(string name, string description)
        : base(name, description)
    {
        Add(output);
        Add(format);
        Add(units);
    }

    protected Option<bool> Strict { get; } = new("--strict") { Description = "Exit with 1 also when a row is extrapolated" };

    protected Option<string> Threads { get; } = new("--threads") { Description = "One for each core by default", HelpName = "N" };

    protected Option<string> Part { get; } = new("--shard")
    {
        Description = "Write only part I of N; the parts, joined in order, are the whole",
        HelpName = "I/N",
    };

    /// <summary>The format when neither an option nor an extension gives one.</summary>
    protected virtual ResultFormat DefaultFormat => Console.IsOutputRedirected ? ResultFormat.Csv : ResultFormat.Table;

    /// <summary>The file at a path, or standard input for a dash.</summary>
    protected static JobInput InputAt(string path) =>
        path == "-" ? JobInput.FromStream(Console.OpenStandardInput(), name: "standard input") : JobInput.FromFile(path);

    protected static IEnumerable<string> InputsOf(ParseResult arguments, JobResults results) =>
        results.InputFiles.Append(ConfigurationFile(arguments) ?? PluginConfiguration.DefaultPath);

    protected virtual ResultFormat DefaultFormatFor(ParseResult arguments) => DefaultFormat;

    /// <summary>Writes a text that is not a table, given the width that it must fit.</summary>
    protected int WriteText(ParseResult arguments, Func<int?, string> text)
    {
        if (arguments.GetValue(format) is not null)
        {
            throw new InputException("--format: this is a text, and no table. Leave it out.");
        }

        string? path = OutputPath(arguments);
        return Destination.Write(path, [], stream =>
        {
            stream.Write(System.Text.Encoding.UTF8.GetBytes(text(path is null ? Screen.OutputWidth : null)));
            return ExitCode.Success;
        });
    }

    /// <summary>Writes a listing, which has no input.</summary>
    protected int Write(ParseResult arguments, ResultTable table) =>
        Write(arguments, new JobResults(table, new InputContext(), new CommandLineVocabulary()));

    /// <param name="arguments">The command line.</param>
    /// <param name="results">What to write.</param>
    /// <param name="advice">A note to follow those of the results.</param>
    /// <param name="alsoProtected">A file that must not be overwritten, beside the inputs.</param>
    protected int Write(ParseResult arguments, JobResults results, string? advice = null, string? alsoProtected = null)
    {
        string? path = OutputPath(arguments);
        using ProgressBar? progress = ProgressBar.Open();
        JobOptions options = ReadOptions(arguments, path, progress);
        IReadOnlyList<string> notes = results.Notes;
        Messages.Notes(advice is null ? notes : notes.Append(advice));

        IEnumerable<string> inputs = InputsOf(arguments, results);
        JobSummary summary = Destination.Write(path, alsoProtected is null ? inputs : inputs.Append(alsoProtected), stream =>
        {
            bool isOnTerminal = path is null && !Console.IsOutputRedirected;
            return results.WriteTo(isOnTerminal && progress is not null ? new SharedTerminalStream(stream, progress) : stream, options);
        });
        progress?.Hide();
        Messages.Notes(summary.Notes.Skip(notes.Count));
        Messages.Summary(summary, isFitted: options.TerminalWidth is not null);
        return summary.Errors > 0 || (summary.Extrapolated > 0 && arguments.GetValue(Strict)) ? ExitCode.BadRows : ExitCode.Success;
    }

    private static int ReadThreads(string text)
    {
        if (Positive(text) is not ({ } count and <= Limits.Threads))
        {
            throw new InputException(
                Invariant($"--threads: {Wording.Quote(text)} is not a count. Give a whole number from 1 to {Limits.Threads}."));
        }

        return count;
    }

    private static Shard ReadShard(string text)
    {
        if (text.Split('/').Select(Positive).ToArray() is not [{ } number, { } count] || number > count)
        {
            throw new InputException($"--shard: {Wording.Quote(text)} is not a part. Write I/N with I from 1 to N, like 2/8.");
        }

        return new Shard(number, count);
    }

    private static T Choose<T>(Option option, string kind, string name, Dictionary<string, T> choices) =>
        choices[Names.Find(choices.Keys, name) ?? throw new Place(option.Name).Error(Wording.Unknown(kind, name, choices.Keys))];

    private static int? Positive(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value > 0 ? value : null;

    /// <summary>Null for standard output.</summary>
    private string? OutputPath(ParseResult arguments) => arguments.GetValue(output) is { } given and not "-" ? given : null;

    private JobOptions ReadOptions(ParseResult arguments, string? path, ProgressBar? progress)
    {
        Shard shard = arguments.GetValue(Part) is { } part ? ReadShard(part) : new Shard(1, 1);
        ResultFormat chosen = ReadFormat(arguments, path);
        if (chosen == ResultFormat.Workbook && path is null && !Console.IsOutputRedirected)
        {
            throw new InputException("--format: a terminal cannot show a workbook. Use --output results.xlsx.");
        }

        return new JobOptions
        {
            Format = chosen,
            Units = arguments.GetValue(units) is { } system ? Choose(units, "system", system, Systems) : null,
            TerminalWidth = chosen == ResultFormat.Table && path is null ? Screen.OutputWidth : null,
            Threads = arguments.GetValue(Threads) is { } threads ? ReadThreads(threads) : Environment.ProcessorCount,
            ShardNumber = shard.Number,
            ShardCount = shard.Count,
            Progress = progress,
        };
    }

    private ResultFormat ReadFormat(ParseResult arguments, string? path)
    {
        if (arguments.GetValue(format) is { } name)
        {
            return Choose(format, "format", name, Formats);
        }

        return Path.GetExtension(path)?.ToUpperInvariant() switch
        {
            null => DefaultFormatFor(arguments),
            ".JSON" => ResultFormat.Json,
            ".JSONL" or ".NDJSON" => ResultFormat.JsonLines,
            ".HTML" or ".HTM" => ResultFormat.Html,
            ".TXT" => ResultFormat.Table,
            ".XLSX" => ResultFormat.Workbook,
            ".XLS" or ".ODS" or ".PDF" or ".PNG" or ".SVG" or ".TSV" or ".GZ" =>
                throw new InputException(
                    $"--output: hxp does not write {Path.GetExtension(path)} files. Use .csv, .json, .jsonl, .xlsx, .html or .txt."),
            _ => ResultFormat.Csv,
        };
    }
}
