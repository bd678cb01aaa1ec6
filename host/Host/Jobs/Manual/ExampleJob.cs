using System.Globalization;
using Newtonsoft.Json;

namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>A job to copy: the model's example geometry, swept over Reynolds numbers inside its ranges.</summary>
internal static class ExampleJob
{
    /// <param name="model">The model.</param>
    /// <param name="ofExample">Its <see cref="ExampleRanges"/>.</param>
    public static string For(ModelDescription model, IReadOnlyList<ValidRange> ofExample)
    {
        ValidRange[] ranges = [.. model.Ranges, .. ofExample];
        (double low, double high) = Intersection(ranges, ValidRange.ReynoldsName);
        double from = Tidy(low < 100 && high > 400 ? 100 : low > 0 ? low : high / 100, low, high);
        double to = Tidy(Math.Min(high, Math.Max(1e4, 10 * from)), from, high);
        return Invariant($$"""
            {
              "version": 1,
              "cases": [
                {
                  "name": "example",
                  "model": {{JsonConvert.ToString(model.Id)}},
                  "parameters": {{model.Example.Trim().ReplaceLineEndings("\n      ")}},
                  "re": { "from": {{from}}, "to": {{to}}, "count": 10, "scale": "log" },
                  "pr": {{TypicalPrandtl(ranges)}}
                }
              ]
            }

            """);
    }

    /// <summary>A job that rates a construction's example.</summary>
    public static string For(ConstructionDescription construction) => $$"""
        {
          "version": 1,
          "exchangers": [
            {
              "name": "example", "construction": {{JsonConvert.ToString(construction.Id)}},
              {{construction.Example.Trim().TrimStart('{').TrimStart().ReplaceLineEndings("\n    ")}}
          ]
        }

        """;

    /// <summary>The model with its example geometry.</summary>
    /// <exception cref="InputException">The example is not a set of parameters for this model.</exception>
    public static SingleSurface SurfaceOf(LoadedModel model, Catalog catalog)
    {
        string json = $"{{ \"model\": {JsonConvert.ToString(model.Id)}, \"parameters\": {model.Description.Example}\n}}";
        return SingleSurface.Read(JsonParser.Parse("Example", json), catalog, new InputContext(), []);
    }

    /// <summary>The Prandtl number of air, or the nearest that the model holds for.</summary>
    public static double TypicalPrandtl(ModelDescription model) => TypicalPrandtl(model.Ranges);

    private static double TypicalPrandtl(IEnumerable<ValidRange> ranges) =>
        Intersection(ranges, ValidRange.PrandtlName) is var (low, high) && low <= high ? Math.Clamp(0.71, low, high) : 0.71;

    private static (double Low, double High) Intersection(IEnumerable<ValidRange> ranges, string quantity) =>
        RangeRule.CommonEnds(ranges.Where(range => range.Quantity == quantity));

    /// <summary>A near number of three digits that is still inside a range, since a computed end has seventeen.</summary>
    private static double Tidy(double value, double low, double high) => new[] { value, value * 1.005, value / 1.005 }
        .Select(near => double.Parse(Invariant($"{near:G3}"), CultureInfo.InvariantCulture))
        .FirstOrDefault(tidy => tidy >= low && tidy <= high, value);
}
