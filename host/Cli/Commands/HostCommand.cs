using System.CommandLine;
using HxPlugins.Cli.Terminal;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Loading.Formulas;

namespace HxPlugins.Cli.Commands;

/// <summary>A command that needs the plugins loaded.</summary>
internal abstract class HostCommand : Command
{
    private static readonly Option<string> Configuration = new("--plugins")
    {
        Description = "Follow this plugins.json in place of the one beside hxp",
        HelpName = "FILE",
        Recursive = true,
    };

    private static readonly Option<string[]> Folders = new("--plugin-dir")
    {
        Description = "Also load the plugins in this folder, or this formula file; may be repeated",
        HelpName = "DIR",
        Recursive = true,
    };

    protected HostCommand(string name, string description)
        : base(name, description) => SetAction(Start);

    /// <summary>These options belong to the root command, so that they may stand before or after a command's name.</summary>
    public static IReadOnlyList<Option> SharedOptions => [Configuration, Folders];

    /// <summary>Command lines for the help.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    protected static string UserFolder => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "hxplugins",
        "plugins");

    /// <summary>Whether plugins that failed are named on standard error.</summary>
    protected virtual bool WarnsOfPlugins => true;

    /// <summary>The <c>plugins.json</c> that the command line names, if any.</summary>
    protected static string? ConfigurationFile(ParseResult arguments) => arguments.GetValue(Configuration);

    protected abstract int Run(ParseResult arguments, HxHost host);

    private int Start(ParseResult arguments)
    {
        using var log = new StandardErrorLog(WarnsOfPlugins);
        var options = new HxHostOptions { ConfigurationFile = ConfigurationFile(arguments), LoggerFactory = log };

        // Without a home folder this path is relative, and nothing may be loaded from the current folder unasked.
        if (Path.IsPathRooted(UserFolder) && Directory.Exists(UserFolder))
        {
            options.PluginFolders.Add(UserFolder);
        }

        foreach (string folder in arguments.GetValue(Folders) ?? [])
        {
            if (!Directory.Exists(folder) && !(FormulaFile.Is(folder) && File.Exists(folder)))
            {
                string kind = FormulaFile.Is(folder) ? "file" : "folder";
                string problem = FormulaFile.MisnamedAdvice(folder) ?? $"there is no {kind} '{folder}'. Check the path.";
                throw new InputException($"--plugin-dir: {problem}");
            }

            options.PluginFolders.Add(folder);
        }

        // Results go to the stream itself, so whatever a plugin prints cannot land among them.
        Console.SetOut(Console.Error);
        using HxHost host = HxHost.Create(options);
        host.Catalog.Vocabulary = new CommandLineVocabulary();
        return Run(arguments, host);
    }
}
