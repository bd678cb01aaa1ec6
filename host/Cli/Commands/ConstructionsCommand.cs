using System.CommandLine;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Binding;
using HxPlugins.Hosting.Jobs.Manual;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Cli.Commands;

internal sealed class ConstructionsCommand : TableCommand
{
    private readonly Argument<string?> name =
        new("NAME") { Description = "One to describe, such as coil", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> jobOnly = new("--job") { Description = "Write only the job to copy" };

    public ConstructionsCommand()
        : base("constructions", "List the kinds of exchanger, or show one's parameters and a job to copy")
    {
        Add(name);
        Add(jobOnly);
    }

    public override IReadOnlyList<string> Examples =>
        ["hxp constructions", "hxp constructions coil", "hxp constructions coil --job > job.json"];

    protected override ResultFormat DefaultFormat => ResultFormat.Table;

    protected override int Run(ParseResult arguments, HxHost host)
    {
        if (arguments.GetValue(name) is { } id)
        {
            LoadedConstruction one = host.Catalog.Construction(id);
            return WriteText(
                arguments, width => arguments.GetValue(jobOnly) ? ExampleJob.For(one.Description) : ModelSheet.For(one, width));
        }

        if (arguments.GetValue(jobOnly))
        {
            throw new InputException("--job: name the construction, like hxp constructions coil --job.");
        }

        return Write(
            arguments,
            new ListTable<LoadedConstruction>(host.Catalog.Constructions.Items)
                .Column("construction", each => each.Id)
                .Column("plugin", each => each.Plugin)
                .Column("title", each => each.Description.Title));
    }
}
