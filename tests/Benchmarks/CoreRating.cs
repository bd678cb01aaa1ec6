namespace HxPlugins.Benchmarks;

/// <summary>Whole jobs of one-segment ratings on one thread, from reading the job to writing its CSV, with real fluids and fins.</summary>
internal sealed class CoreRating : IBenchmark
{
    private const int Count = 2_000;
    private const double Target = 50_000;

    public IEnumerable<Figure> Run(Bench bench) =>
    [
        Measure(bench, "Rate a crossflow air-to-air core", "crossflow", ("air", 0.2, 160), ("air", 0.6, 25)),
        Measure(bench, "Rate a counterflow oil-to-water core", "counterflow", ("transmission-oil", 0.5, 115), ("water", 1, 60)),
    ];

    private static Figure Measure(Bench bench, string what, string arrangement, (string, double, int) hot, (string, double, int) cold)
    {
        string job = bench.Scratch("rate.json", $$"""
            { "exchangers": [{ "arrangement": "{{arrangement}}", "length": "200 mm", "wallResistance": 3e-6,
              "hot": {{Side(hot, 100)}}, "cold": {{Side(cold, Count / 100)}} }] }
            """);
        JobSummary? summary = null;
        double perSecond =
            Count / Bench.Fastest(() => summary = bench.Host.Rate(job, Stream.Null, new JobOptions { Threads = 1 }), seconds: 6);
        return summary is { Rows: Count, Errors: 0 }
            ? Figure.Alone(what, $"{perSecond:N0} a second", $"at least {Target:N0}", perSecond >= Target)
            : throw new InvalidOperationException($"Not every core was rated: {summary}");
    }

    private static string Side((string Fluid, double Flow, int Celsius) inlet, int count) => $$"""
        { "fluid": "{{inlet.Fluid}}", "inletTemperature": "{{inlet.Celsius}} degC", "pressure": "2 bar",
          "massFlow": { "from": {{inlet.Flow / 2}}, "to": {{inlet.Flow}}, "count": {{count}} },
          "model": "osf/muzychka", "layers": 10, "width": "200 mm", "finConductivity": 170,
          "parameters": { "finSpacing": "1.5 mm", "finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" } }
        """;
}
