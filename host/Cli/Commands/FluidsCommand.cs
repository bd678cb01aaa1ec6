using System.CommandLine;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Jobs.Manual;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Cli.Commands;

internal sealed class FluidsCommand : TableCommand
{
    private readonly Argument<string[]> name = new("NAME")
    {
        Description = "A fluid to tabulate, followed by any parameters as name=value",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string[]> pressures = new("--pressure") { Description = "1 atm by default; may be repeated", HelpName = "P" };
    private readonly Option<string> from = new("--from") { Description = "The lowest temperature, with its unit", HelpName = "T" };
    private readonly Option<string> to = new("--to") { Description = "The highest temperature", HelpName = "T" };
    private readonly Option<string> step = new("--step") { Description = "The step of temperature", HelpName = "DT" };

    public FluidsCommand()
        : base("fluids", "List the fluids with their ranges in K and Pa, or tabulate and plot one")
    {
        Add(name);
        Array.ForEach(SheetOptions, Add);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "hxp fluids",
        "hxp fluids ethylene-glycol massFraction=0.4",
        "hxp fluids co2 --pressure 8MPa --from 20degC --to 70degC --output co2.html",
        "hxp fluids --plugin-dir my-plugins --format json",
    ];

    private Option[] SheetOptions => [pressures, from, to, step];

    /// <summary>The list is for people, but the table of one fluid is data like any other.</summary>
    protected override ResultFormat DefaultFormatFor(ParseResult arguments) =>
        arguments.GetValue(name) is { Length: > 0 } ? DefaultFormat : ResultFormat.Table;

    protected override int Run(ParseResult arguments, HxHost host)
    {
        if (arguments.GetValue(name) is { Length: > 0 } words)
        {
            return Write(arguments, Sheet(arguments, words, host).ToTable());
        }

        if (Array.Find(SheetOptions, option => arguments.GetResult(option) is not null) is { } stray)
        {
            throw new InputException($"{stray.Name} is for the table of one fluid. Name it, as in `hxp fluids co2`.");
        }

        return Write(arguments, List(host));
    }

    private static ListTable<FluidDescription> List(HxHost host) => new ListTable<FluidDescription>(host.Fluids)
        .Column("fluid", fluid => fluid.Id)
        .Column(("minTemperature", Dimension.Temperature), fluid => fluid.MinimumTemperature)
        .Column(("maxTemperature", Dimension.Temperature), fluid => fluid.MaximumTemperature)
        .Column(("minPressure", Dimension.Pressure), fluid => fluid.MinimumPressure)
        .Column(("maxPressure", Dimension.Pressure), fluid => fluid.MaximumPressure)
        .Column("title", fluid => fluid.Title)
        .Column("source", fluid => fluid.Source);

    private static double Read(Option option, string text, Dimension dimension)
    {
        var parameter = new NumberParameter("the value", dimension, "");
        if ((Quantity.Read(text, dimension, out double value) ?? Bounds.Check(parameter, value)) is { } problem)
        {
            throw new Place(option.Name).Error(problem);
        }

        return value;
    }

    private FluidSheet Sheet(ParseResult arguments, string[] words, HxHost host)
    {
        // The parser takes a mistyped option for one more word of the name.
        if (Array.Find(words, word => word.StartsWith("--", StringComparison.Ordinal)) is { } mistyped)
        {
            throw new InputException(Wording.Unknown("option", mistyped, [.. Options.Select(option => option.Name)]));
        }

        return new FluidSheet(new NamedFluids(host.Catalog).Parse(string.Join(' ', words)))
        {
            Pressures = Array.ConvertAll(arguments.GetValue(pressures) ?? [], text => Read(pressures, text, Dimension.Pressure)),
            Coldest = Find(from, Dimension.Temperature),
            Hottest = Find(to, Dimension.Temperature),
            Step = Find(step, Dimension.TemperatureDifference),
        };

        double? Find(Option<string> option, Dimension dimension) =>
            arguments.GetValue(option) is { } text ? Read(option, text, dimension) : null;
    }
}
