using Newtonsoft.Json;

namespace HxPlugins.Hosting.Jobs.Fit;

/// <summary>Writes a fitted power law as a formula file, with the ranges of its data and its RMS error on them.</summary>
/// <param name="source">The name of the table.</param>
/// <param name="columns">The further columns, which become parameters.</param>
/// <param name="data">The rows that were fitted.</param>
internal sealed class FittedFormula(string source, NumberParameter[] columns, List<MeasuredRow> data)
{
    /// <param name="id">The model's.</param>
    /// <param name="f">The law of f.</param>
    /// <param name="j">The law of j.</param>
    /// <exception cref="InputException">The id, or the name of a column, cannot stand in a formula file.</exception>
    public string Write(string id, Law f, Law j)
    {
        if (Array.Exists(columns, column => Names.Same(column.Name, "length") && column.Dimension != Dimension.Length))
        {
            throw new InputException("rating fills in a formula's length, so that column needs its unit. Head it like 'length [mm]'.");
        }

        bool hasDiameter = Array.Exists(columns, each => Names.Same(each.Name, "hydraulicDiameter") && each.Dimension == Dimension.Length);
        string passage = hasDiameter
            ? "\"hydraulicDiameter\": \"hydraulicDiameter\","
            : "// To rate it, add the length in your Re, like \"hydraulicDiameter\": \"2 * mm\", and any \"flowArea\" and \"fin\".";
        string text = Invariant($$"""
            {
              "id": {{JsonConvert.ToString(id)}},
              "title": "Power laws for f and j",
              "source": {{JsonConvert.ToString($"Fitted to {Path.GetFileName(source)}")}},
              "parameters": {{Lines(columns.Where(column => !Scope.IsCommon(column.Name)).SelectMany(Declarations))}},
              "ranges": {{Lines(Ranges())}},
              "error": { "f": "{{Percent(f)}}", "j": "{{Percent(j)}}", "basis": "the points that it was fitted to" },
              {{passage}}
              "fanning": {{JsonConvert.ToString(Product(f))}},
              "j": {{JsonConvert.ToString(Product(j))}},
              "example": {{Lines(columns.Select((column, slot) => Member(column.Name, Value(column, data[0].Slots[slot].Number))))}}
            }

            """);
        try
        {
            FormulaFile.PluginOf(JsonParser.Parse("the formula", text));
            return text;
        }
        catch (InputException e)
        {
            throw new InputException(
                $"the fit cannot be saved as a formula; rename the column or the file that this is about. {e.Message}");
        }
    }

    private static string Lines(IEnumerable<string> members) => members.Any() ? $"{{\n    {string.Join(",\n    ", members)}\n  }}" : "{}";

    private static string Member(string key, string value) => $"{JsonConvert.ToString(key)}: {value}";

    private static string Value(NumberParameter column, double value) =>
        column.Dimension == Dimension.None ? Invariant($"{value}") : Invariant($"\"{value} {Units.SiSymbol(column.Dimension)}\"");

    private static string Percent(Law law) => Invariant($"{Math.Max(100 * law.Rms, 0.01):0.##} %");

    /// <summary>The laws take each column in SI. Formulas have no name for most such units, so those get a parameter.</summary>
    private static string? UnitOf(NumberParameter column) => column.Dimension switch
    {
        Dimension.None => null,
        Dimension.Length => "(1000 * mm)",
        Dimension.Angle => "rad",
        _ => $"{column.Name}Unit",
    };

    private static IEnumerable<string> Declarations(NumberParameter column)
    {
        string dimension = $"\"dimension\": \"{Units.KeyOf(column.Dimension)}\"";
        yield return Member(column.Name, $"{{ \"summary\": \"As in the measurements\", {dimension} }}");
        if (UnitOf(column) is { } unit && unit == $"{column.Name}Unit")
        {
            yield return Member(
                unit, $"{{ \"summary\": \"The unit of the fit; leave it out\", {dimension}, \"default\": {Value(column, 1)} }}");
        }
    }

    private string Product(Law law) => Invariant($"{law.Coefficient}") + string.Concat(
        from power in law.Powers
        let unit = Array.Find(columns, column => column.Name == power.Name) is { } column ? UnitOf(column) : null
        select Invariant($" * {(unit is null ? power.Name : $"({power.Name} / {unit})")}^{power.Exponent}"));

    private IEnumerable<string> Ranges()
    {
        (NumberParameter Quantity, IEnumerable<double> Values)[] all =
        [
            (new NumberParameter("re", Dimension.None, ""), data.Select(row => row.Data.Re)),
            (MeasurementReader.Pr, data.Where(row => row.Data.J is not null).Select(row => row.Data.Pr).OfType<double>()),
            .. columns.Select((column, slot) => (column, data.Select(row => row.Slots[slot].Number))),
        ];
        return from each in all
               where each.Values.Any()
               select Member(each.Quantity.Name, $"[{Value(each.Quantity, each.Values.Min())}, {Value(each.Quantity, each.Values.Max())}]");
    }

    /// <summary>A coefficient times powers of named quantities, and its RMS error as a share.</summary>
    public sealed record Law(double Coefficient, IEnumerable<(string Name, double Exponent)> Powers, double Rms);
}
