using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace HxPlugins.Cli.Commands;

/// <summary>The standard help, followed by examples and the exit codes.</summary>
internal sealed class ExamplesHelp(HelpAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new ExamplesHelp((HelpAction)help.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        standard.Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        IEnumerable<string> examples = (command as HostCommand)?.Examples
            ?? command.Subcommands.OfType<HostCommand>().Select(each => each.Examples[0]);
        parseResult.InvocationConfiguration.Output.WriteLine($"""
            Examples:
              {string.Join("\n  ", examples)}

            Exit codes:
              0  every row has a value
              1  some row is an error; all the others are written
              2  the input cannot be used; nothing is written
            """);
        return ExitCode.Success;
    }
}
