using Newtonsoft.Json.Linq;

namespace HxPlugins.Hosting.Jobs.Fit;

/// <summary>Writes a fit as a job: a case for each surface of the data and each geometry that it has, over its range of Re.</summary>
internal static class FittedJob
{
    private const int MostCases = 1000, MostPrandtlNumbers = 4;

    /// <param name="file">Gets a note if the job cannot have all of it.</param>
    /// <param name="data">The rows that were fitted.</param>
    /// <param name="typicalPr">For rows that have none.</param>
    /// <param name="surfaceOf">The <c>model</c>, <c>parameters</c> and <c>blending</c> of a row.</param>
    public static string Write(MeasurementFile file, List<MeasuredRow> data, double typicalPr, Func<MeasuredRow, JObject> surfaceOf)
    {
        List<(string Name, MeasuredRow[] Rows)> all =
        [
            .. from surface in data.GroupBy(row => row.Surface)
               let name = surface.Key.Length > 0 ? surface.Key : "fitted"
               let geometries = surface.GroupBy(row => row.Slots, SameSlots.Instance).ToList()
               from geometry in geometries.Index()
               select (geometries.Count == 1 ? name : Invariant($"{name} {geometry.Index + 1}"), geometry.Item.ToArray()),
        ];
        if (all.Count > MostCases)
        {
            file.Context.Note(
                Invariant($"{file.Name} has {all.Count:N0} geometries, and the job has a case for the first {MostCases:N0}."));
        }

        var cases = new JArray(all.Take(MostCases).Select(each => new JObject(
            new JProperty("name", each.Name),
            surfaceOf(each.Rows[0]).Properties(),
            new JProperty("re", Reynolds(each.Rows)),
            new JProperty("pr", Prandtl(each.Rows, typicalPr)))));
        return new JObject { ["version"] = JobFile.Version, ["cases"] = cases }.ToString().ReplaceLineEndings("\n") + "\n";
    }

    /// <summary>A parameter's value as a job writes it.</summary>
    public static JToken ToJson(Parameter parameter, ArgumentValue value) => parameter switch
    {
        NumberParameter { Dimension: var dimension } when Units.MustBeWritten(dimension) =>
            Invariant($"{value.Number} {Units.SiSymbol(dimension)}"),
        NumberParameter => value.Number,
        TableParameter => JObject.FromObject(value.Reference!),
        _ => ValueText.Show(value),
    };

    private static JToken Reynolds(MeasuredRow[] rows)
    {
        (double from, double to) = (rows.Min(row => row.Data.Re), rows.Max(row => row.Data.Re));
        return from == to ? from : new JObject { ["from"] = from, ["to"] = to, ["count"] = 20, ["scale"] = "log" };
    }

    /// <summary>Lists the values if they are few, and otherwise gives only the least and the greatest.</summary>
    private static JToken Prandtl(MeasuredRow[] rows, double typical)
    {
        double[] values = [.. rows.Select(row => row.Data.Pr).OfType<double>().Distinct().Order().DefaultIfEmpty(typical)];
        return values.Length switch
        {
            1 => values[0],
            <= MostPrandtlNumbers => new JArray(values),
            _ => new JArray(values[0], values[^1]),
        };
    }
}
