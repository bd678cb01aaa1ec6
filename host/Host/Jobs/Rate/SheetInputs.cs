namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>The inputs of one row as text, by their columns' names. A data sheet takes each once, so that none is left off it.</summary>
internal sealed class SheetInputs
{
    private readonly OrderedDictionary<string, string> texts = [];

    public SheetInputs(ExchangerSweep sweep, ArgumentValue[] slots, ShownUnits units)
    {
        List<string> swept = [sweep.Name];
        foreach (Variable variable in sweep.Combinations.Variables)
        {
            ArgumentValue value = slots[variable.Slot];
            bool isOfGas = RateHeadings.IsOfGas(variable.Name, sweep);
            Heading heading = ExchangerInputs.HeadingOf(variable.Name, [sweep]) with { IsOfGas = isOfGas };
            string text = value.Reference is IFluid fluid ? InWords(fluid)
                : !value.IsNumber ? ValueText.Show(value) ?? ""
                : units.AreTheJobs && variable.Axis.Origin is { IsBareNumber: false, Text: { } written } ? written.Trim()
                : SheetText.Of(value.Number, units.Of(heading, value.Number), digits: PlainText.Digits);
            texts[variable.Name] = text;
            string words = SheetText.Words(variable.Name.Replace("parameters.", "", StringComparison.Ordinal));
            swept.AddRange(variable.Axis.IsSwept ? [$"{words} {text}"] : []);
        }

        Title = string.Join(", ", swept);
        foreach (string side in ((string[])["hot", "cold"]).Where(side => texts.ContainsKey($"{side}.fluid")))
        {
            Heading pressure = ($"{side}.{FluidKeys.Pressure.Name}", Dimension.Pressure);
            texts.TryAdd(pressure.Name, SheetText.Of(FluidKeys.Atmosphere, units.Of(pressure, FluidKeys.Atmosphere)));
        }

        // What the construction has chosen for the user, such as a material, belongs on the sheet too.
        foreach (ChoiceParameter choice in sweep.Construction?.Loaded.Description.Parameters.OfType<ChoiceParameter>() ?? [])
        {
            if (choice is { Default: { } usual, AppliesWhen: null })
            {
                texts.TryAdd($"parameters.{choice.Name}", usual);
            }
        }
    }

    /// <summary>The exchanger's name, with what tells this row from its others.</summary>
    public string Title { get; }

    /// <summary>The names of those not yet taken.</summary>
    public IEnumerable<string> Left => texts.Keys;

    /// <summary>The units that this exchanger was written in, which need not be those of the job's first.</summary>
    public static ShownUnits UnitsOf(ExchangerSweep sweep)
    {
        var written = new WrittenUnits();
        foreach (Variable variable in sweep.Combinations.Variables.Where(variable => variable.Axis[0].IsNumber))
        {
            Node origin = variable.Axis.Origin;
            if (FirstText(origin) is { } first)
            {
                written.Add(first, first.Text!.Trim(), ExchangerInputs.DimensionOf(variable, sweep), variable.Name.Split('.')[^1]);
            }
        }

        return new ShownUnits(written);

        static Node? FirstText(Node node) => CellText.StartsWithNumber(node.Text?.Trim())
            ? node
            : node.Children.Select(FirstText).FirstOrDefault(found => found is not null);
    }

    public string? Take(string name) => texts.Remove(name, out string? text) ? text : null;

    /// <summary>"ethylene-glycol, mass fraction 0.4", for an id that ends in massFraction=0.4.</summary>
    private static string InWords(IFluid fluid) => string.Concat(fluid.Description.Id.Split(' ').Select(
        word => word.Split('=') is [var name, var value] ? $", {SheetText.Words(name)} {value}" : $" {word}")).Trim();
}
