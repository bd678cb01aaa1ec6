using System.CommandLine;
using HxPlugins.Cli.Terminal;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Binding;
using HxPlugins.Hosting.Jobs.Manual;

namespace HxPlugins.Cli.Commands;

internal sealed class DescribeCommand : HostCommand
{
    private readonly Argument<string?> id =
        new("ID") { Description = "A model such as osf/muzychka, or a family such as osf", Arity = ArgumentArity.ZeroOrOne };

    private readonly Option<bool> jobOnly = new("--job") { Description = "Write only the job" };
    private readonly Option<bool> core = new("--core") { Description = "Write only a job for hxp rate, with a small core of the surface" };
    private readonly Option<bool> formula = new("--formula") { Description = "Without an ID: write a formula file to start your own from" };

    public DescribeCommand()
        : base("describe", "Show a model's parameters, ranges and source, and a job to copy")
    {
        Add(id);
        Add(jobOnly);
        Add(core);
        Add(formula);
    }

    public override IReadOnlyList<string> Examples =>
        ["hxp describe osf/muzychka", "hxp describe duct --job > job.json", "hxp describe --formula > mine.surface.json"];

    protected override int Run(ParseResult arguments, HxHost host)
    {
        LoadedModel? model = arguments.GetValue(id) is { } name ? host.Catalog.Model(name) : null;
        Destination.Print((model, arguments.GetValue(jobOnly), arguments.GetValue(core), arguments.GetValue(formula)) switch
        {
            (null, false, false, true) => StarterFormula.Text,
            (_, _, _, true) => throw new InputException("--formula writes a starter file, and stands alone. Remove the other arguments."),
            (null, _, _, _) => throw new InputException("name a model, as in hxp describe osf/muzychka. hxp models lists them."),
            (_, true, true, _) => throw new InputException("give only one of --job and --core."),
            (_, true, _, _) => ExampleJob.For(model.Description, ExampleRanges.Of(model, host.Catalog)),
            (_, _, true, _) => ExampleCore.For(model, host.Catalog),
            _ => ModelSheet.For(model, host.Catalog, Screen.OutputWidth),
        });
        return ExitCode.Success;
    }
}
