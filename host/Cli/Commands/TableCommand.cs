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
    };

    private readonly Option<string> output =
        new("--output", "-o") { Description = "Write to this file, whole or not at all", HelpName = "FILE" };

    private readonly Option<string> format = new("--format", "-f")
    {
        Description = "By default the file's extension decides, or it is a table on a terminal and CSV in a pipe",
        HelpName = "table|csv|json|jsonl|html",
    };

    protected TableCommand(string name, string description)
        : base(name, description)
    {
        Add(output);
        Add(format);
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

    protected int Write(ParseResult arguments, ResultTable table, InputContext input, params string[] alsoProtected)
    {
        string? path = arguments.GetValue(output) is { } given and not "-" ? given : null;
        using ProgressBar? progress = ProgressBar.For(resultsOnTerminal: path is null && !Console.IsOutputRedirected);
        var pump = new RowPump(table, new JobOptions
        {
            Format = ReadFormat(arguments.GetValue(format), path),
            Threads = arguments.GetValue(Threads) is { } threads ? ReadThreads(threads) : Environment.ProcessorCount,
            Shard = arguments.GetValue(Part) is { } part ? ReadShard(part) : Shard.Whole,
            Progress = progress,
        });
        Messages.Notes(input);

        JobSummary summary = Destination.Write(
            path, [.. InputsOf(arguments, input), .. alsoProtected], stream => pump.WriteTo(stream, CancellationToken.None));
        progress?.Dispose();
        Messages.Summary(summary);
        return summary.Errors > 0 || (arguments.GetValue(Strict) && summary.Extrapolated > 0) ? ExitCode.BadRows : ExitCode.Success;
    }

    protected static IEnumerable<string> InputsOf(ParseResult arguments, InputContext input) =>
        input.Paths.Append(ConfigurationFile(arguments) ?? PluginConfiguration.DefaultPath);

    private static int ReadThreads(string text) => Positive(text) is { } count and <= Limits.Threads
        ? count
        : throw new InputException(
            Invariant($"--threads: {Wording.Quote(text)} is not a count. Give a whole number from 1 to {Limits.Threads}."));

    private static Shard ReadShard(string text) =>
        text.Split('/') is [var first, var second] && Positive(first) is { } number && Positive(second) is { } count && number <= count
            ? new Shard(number, count)
            : throw new InputException($"--shard: {Wording.Quote(text)} is not a part. Write I/N with I from 1 to N, like 2/8.");

    private static int? Positive(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value > 0 ? value : null;

    private ResultFormat ReadFormat(string? name, string? path)
    {
        if (name is not null)
        {
            return Names.Find(Formats.Keys, name) is { } known
                ? Formats[known]
                : throw new Place("--format").Error(Wording.Unknown("format", name, Formats.Keys));
        }

        return Path.GetExtension(path)?.ToUpperInvariant() switch
        {
            null => DefaultFormat,
            ".JSON" => ResultFormat.Json,
            ".JSONL" or ".NDJSON" => ResultFormat.JsonLines,
            ".HTML" or ".HTM" => ResultFormat.Html,
            ".TXT" => ResultFormat.Table,
            ".XLSX" or ".XLS" or ".ODS" or ".PDF" or ".PNG" or ".SVG" or ".TSV" or ".GZ" =>
                throw new InputException(
                    $"--output: hxp does not write {Path.GetExtension(path)} files. Use .csv, .json, .jsonl, .html or .txt."),
            _ => ResultFormat.Csv,
        };
    }
}
