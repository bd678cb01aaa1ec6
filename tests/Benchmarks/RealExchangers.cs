using System.Text.Json;
using System.Text.Json.Nodes;

namespace HxPlugins.Benchmarks;

/// <summary>
/// Hard cores against release 1.1, as rows of a job on one thread. That release has no constructions, so it rates the same hardware as
/// its own examples describe it. Both converge to 0.1 %.
/// </summary>
internal sealed class RealExchangers : IBenchmark
{
    public IEnumerable<Figure> Run(Bench bench)
    {
        (string What, string Ours, string Theirs, int Rows, double AtLeast)[] cases =
        [
            ("Rate a coil of four rows", Example("water-coil"), ExampleOf11("water-coil"), 200, 4),
            ("Rate an air-cooler of four rows", Example("air-cooler"), ExampleOf11("air-cooler"), 200, 4),
            ("Rate a CO2 gas cooler of twelve passes", Peer("gas-cooler"), Peer("gas-cooler"), 5, 10),
            ("Rate a CO2 precooler across its peak of cp", Peer("precooler"), Peer("precooler"), 40, 4),
        ];
        double[] ours = Bench.TimeRelease(Path.GetDirectoryName(bench.Hxp)!, [.. cases.Select(each => Swept(bench, each.Ours, each.Rows))]);
        double[] theirs = Bench.TimeRelease(bench.Released11, [.. cases.Select(each => Swept(bench, each.Theirs, each.Rows))]);
        return cases.Select(
            (each, i) => Figure.Faster(each.What, ours[i + 1] / each.Rows, "release 1.1", theirs[i + 1] / each.Rows, each.AtLeast));
    }

    private static string Example(string name) => File.ReadAllText(Repository.PathOf($"examples/{name}.json"));

    private static string ExampleOf11(string name) => Bench.Run("git", "-C", Repository.Root, "show", $"1d0e745:examples/{name}.json");

    private static string Peer(string name) => File.ReadAllText(Repository.PathOf($"tests/Benchmarks/jobs/{name}.json"));

    /// <summary>The job with its cold inlet swept over 2 K, so that reading it counts for little.</summary>
    private static string Swept(Bench bench, string text, int rows)
    {
        JsonNode job =
            JsonNode.Parse(text, null, new() { CommentHandling = JsonCommentHandling.Skip })!, cold = job["exchangers"]![0]!["cold"]!;
        double celsius = double.Parse(((string)cold["inletTemperature"]!).Split(' ')[0], null);
        cold["inletTemperature"] = new JsonObject { ["from"] = $"{celsius - 1} degC", ["to"] = $"{celsius + 1} degC", ["count"] = rows };
        return bench.Scratch($"{Guid.NewGuid()}.json", job.ToJsonString());
    }
}
