using System.CommandLine;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Studies;

namespace HxPlugins.Cli.Commands;

/// <summary>A command that works on a table of measurements.</summary>
internal abstract class DataCommand : TableCommand
{
    private readonly Argument<string> path =
        new("DATA") { Description = "A CSV file with re and any of f, darcy, j and nu; - reads standard input" };

    private readonly Option<string[]> settings = new("--set")
    {
        Description = "A parameter, pr or blending.NAME that the file has no column for; may be repeated",
        HelpName = "NAME=VALUE",
    };

    private readonly Option<string[]> surfaces = new("--surface")
    {
        Description = "Use only the rows with this in their surface column; may be repeated",
        HelpName = "NAME",
    };

    protected DataCommand(string name, string description)
        : base(name, description)
    {
        Add(path);
        Add(settings);
        Add(surfaces);
        Add(Strict);
    }

    protected DataRequest Open(ParseResult arguments)
    {
        var context = new InputContext();
        TextFile file = arguments.GetRequiredValue(path) is var name and not "-"
            ? context.Open(name, Limits.CsvBytes)
            : TextFile.FromStream("standard input", Console.OpenStandardInput());
        return new DataRequest(
            file, Array.ConvertAll(arguments.GetValue(settings) ?? [], Split), arguments.GetValue(surfaces) ?? [], context);
    }

    private static (string, string) Split(string setting) =>
        setting.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var text]
            ? (name, text)
            : throw new InputException($"--set: {Wording.Quote(setting)} is not NAME=VALUE. Write it like --set finHeight=6.2mm.");
}
