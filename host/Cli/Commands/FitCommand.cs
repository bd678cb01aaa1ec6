using System.CommandLine;
using System.Text;
using HxPlugins.Cli.Terminal;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Loading.Formulas;

namespace HxPlugins.Cli.Commands;

internal sealed class FitCommand : DataCommand
{
    private readonly Option<string> model = new("--model", "-m")
    {
        Description = "The model whose blend exponents are fitted; with --power-law, the one that gives the RMS before",
        HelpName = "ID",
    };

    private readonly Option<string[]> blends = new("--blend") { Description = "Fit only this blend; may be repeated", HelpName = "NAME" };
    private readonly Option<bool> powerLaw = new("--power-law") { Description = "Fit f and j as powers of Re" };
    private readonly Option<string[]> columns =
        new("--columns") { Description = "More columns for the power law, such as depth,pr", HelpName = "A,B" };
    private readonly Option<string> job = new("--job") { Description = "Save the fit as a job for hxp run", HelpName = "FILE" };

    private readonly Option<string> formula =
        new("--formula") { Description = "Save the power law as a plugin, in a file NAME.surface.json", HelpName = "FILE" };

    public FitCommand()
        : base("fit", "Fit a model's blend exponents, or a power law, to measurements")
    {
        Add(model);
        Add(blends);
        Add(powerLaw);
        Add(columns);
        Add(job);
        Add(formula);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "hxp fit examples/data/pche-developed.csv --power-law --columns depth",
        "hxp fit fins.csv --model osf/muzychka --surface 1/8-19.82D --job fit.json",
    ];

    protected override int Run(ParseResult arguments, HxHost host)
    {
        string? formulaPath = arguments.GetValue(formula);
        if (formulaPath is not null
            && (!FormulaFile.Is(formulaPath) || !arguments.GetValue(powerLaw) || arguments.GetValue(job) is not null))
        {
            throw new InputException(
                $"--formula goes with --power-law and without --job, and its file is named like mine{FormulaFile.Extension}.");
        }

        var options = new FitOptions
        {
            Model = arguments.GetValue(model),
            Blends = arguments.GetValue(blends) ?? [],
            PowerLaw = arguments.GetValue(powerLaw),
            Variables = string.Join(',', arguments.GetValue(columns) ?? [])
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            Settings = Settings(arguments),
            Surfaces = Surfaces(arguments),
            Columns = Columns(arguments),
            Sheet = Sheet(arguments),
        };
        FitResults fit = ProgressBar.During(() => host.Fit(Measurements(arguments), options));
        if ((formulaPath ?? arguments.GetValue(job)) is not { } path)
        {
            return Write(arguments, fit, advice: "add --job FILE to save the fit as a job for hxp run.");
        }

        // The file is renamed into place last, so that a fault in either output leaves neither.
        string text = formulaPath is null ? fit.ToJob() : fit.ToFormula($"fitted/{FormulaFile.NameOf(path).ToLowerInvariant()}");
        return Destination.Write(path, InputsOf(arguments, fit), stream =>
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
            return Write(arguments, fit, alsoProtected: path);
        });
    }
}
