using Newtonsoft.Json;

namespace HxPlugins.Hosting.Manual;

/// <summary>A job to copy: the model's example geometry, swept over Reynolds numbers inside its ranges.</summary>
internal static class ExampleJob
{
    public static string For(ModelDescription model)
    {
        (double reLow, double reHigh) = Intersection(model, ValidRange.ReynoldsName);
        double from = reLow < 100 && reHigh > 400 ? 100 : reLow > 0 ? reLow : reHigh / 100;
        return Write(model.Title, model.Id, model.Example, (from, Math.Min(reHigh, Math.Max(1e4, 10 * from))), TypicalPrandtl(model));
    }

    /// <summary>Air's, or the nearest that the model holds for.</summary>
    public static double TypicalPrandtl(ModelDescription model) =>
        Intersection(model, ValidRange.PrandtlName) is var (low, high) && low <= high ? Math.Clamp(0.71, low, high) : 0.71;

    /// <summary>A job of one case; <paramref name="parameters"/> and <paramref name="blending"/> are JSON objects.</summary>
    public static string Write(string name, string model, string parameters, (double From, double To) re, double pr, string? blending = null) => $$"""
        {
          "version": 1,
          "cases": [
            {
              "name": {{JsonConvert.ToString(name)}},
              "model": {{JsonConvert.ToString(model)}},
              "parameters": {{Indented(parameters)}},{{(blending is null ? "" : $"\n      \"blending\": {Indented(blending)},")}}
              "re": { "from": {{Invariant($"{re.From}")}}, "to": {{Invariant($"{re.To}")}}, "count": 10, "scale": "log" },
              "pr": {{Invariant($"{pr}")}}
            }
          ]
        }

        """;

    private static string Indented(string json) => json.Trim().ReplaceLineEndings("\n      ");

    private static (double Low, double High) Intersection(ModelDescription model, string quantity) => model.Ranges
        .Where(range => range.Quantity == quantity)
        .Aggregate((Low: 0.0, High: double.MaxValue), (both, range) => (Math.Max(both.Low, range.Minimum), Math.Min(both.High, range.Maximum)));
}
