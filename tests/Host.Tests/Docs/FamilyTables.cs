using HxPlugins.Constructions;
using HxPlugins.Hosting.Jobs.Manual;

namespace HxPlugins.Host.Tests.Docs;

/// <summary>The parameters, ranges, blends and outputs of a family of models, from their descriptions.</summary>
internal static class FamilyTables
{
    public static string Write(ModelDescription[] family)
    {
        string[] tables =
        [
            Table(family, ["Parameter", "Meaning", "Value"], model => model.Parameters.Select(parameter =>
                new[] { $"`{parameter.Name}`", parameter.Summary, $"{ParameterText.Kind(parameter)}; {ParameterText.Need(parameter)}" })),
            Table(family, ["Quantity", "Range"], model => model.Ranges.Select(range =>
                new[] { $"`{range.Quantity}`", ParameterText.Of(range) })),
            Table(family, ["Blend", "Joins", "Exponent"], model => model.Blends.Select(
                blend => new[] { $"`{blend.Name}`", blend.Summary, ParameterText.Exponents(blend) })),
            Table(family, ["Output", "Meaning"], model => model.Outputs.Select(output => new[] { $"`{output.Name}`", output.Summary })),
        ];
        return string.Join('\n', tables.Where(table => table.Length > 0));
    }

    /// <summary>The page lists the materials once.</summary>
    public static string Write(ConstructionDescription construction) => Markdown.Table(
        ["Parameter", "Meaning", "Value"],
        from parameter in construction.Parameters
        let kind = parameter.Name.EndsWith("aterial", StringComparison.Ordinal) ? "a material" : ParameterText.Kind(parameter)
        select new[] { $"`{parameter.Name}`", parameter.Summary, $"{kind}; {ParameterText.Need(parameter)}" });

    /// <summary>Rows that several models share stand once, with the models that have them.</summary>
    private static string Table(ModelDescription[] family, string[] header, Func<ModelDescription, IEnumerable<string[]>> rowsOf)
    {
        var rows = family.SelectMany(model => rowsOf(model).Select(cells => (Cells: cells, Source: model.Id.Split('/')[1])))
            .GroupBy(row => Markdown.Row(row.Cells))
            .Select(same => (
                same.First().Cells,
                Models: same.Count() == family.Length ? "all" : string.Join(", ", same.Select(row => row.Source))))
            .ToList();
        return rows.TrueForAll(row => row.Models == "all")
            ? Markdown.Table(header, rows.Select(row => row.Cells))
            : Markdown.Table([.. header, "Models"], rows.Select(row => (string[])[.. row.Cells, row.Models]));
    }
}
