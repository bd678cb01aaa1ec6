using System.CommandLine;
using HxPlugins;
using HxPlugins.Cli;
using HxPlugins.Cli.Commands;
using HxPlugins.Cli.Terminal;
using HxPlugins.Hosting;

WarmUp.Start();

var root = new RootCommand("Rates and sizes heat exchangers, and gives f and j of their surfaces.")
{
    new RunCommand(),
    new ModelsCommand(),
    new DescribeCommand(),
    new ConstructionsCommand(),
    new FluidsCommand(),
    new ValidateCommand(),
    new FitCommand(),
    new CompareCommand(),
    new RateCommand(),
    new ReduceCommand(),
    new FmuCommand(),
    new SchemaCommand(),
    new PluginsCommand(),
    new CheckPluginCommand(),
};

foreach (Option option in HostCommand.SharedOptions)
{
    root.Add(option);
}

ExamplesHelp.AddTo(root);

Command? command = null;
try
{
    ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
    command = parsed.CommandResult.Command;
    return parsed.Errors.Count > 0 && parsed.Action?.ClearsParseErrors != true
        ? Messages.Usage(parsed)
        : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (ClosedPipeException)
{
    return ExitCode.Success;
}
catch (Exception e) when (e is InputException or SurfaceException or IOException or UnauthorizedAccessException)
{
    Messages.Error(e.Message);
    return ExitCode.Unusable;
}
catch (Exception e) when (e is OutOfMemoryException || e.GetBaseException() is OutOfMemoryException)
{
    Messages.Error(command is JobCommand
        ? "there is not enough memory. Use fewer --threads, or split the job."
        : "there is not enough memory. Free some, or give a smaller input.");
    return ExitCode.Unusable;
}
catch (Exception e)
{
    Messages.Error($"hxp itself failed with {e.GetType().Name}: {e.Message} Please report this, with the command and its input.");
    return ExitCode.Unusable;
}
