using HxPlugins.Hosting.Thermal;
using HxPlugins.Tests.Rating;

namespace HxPlugins.Benchmarks;

/// <summary>Ratings on one thread, with real fluids and fins: as rows of a job, from reading to CSV, and as typed calls.</summary>
internal sealed class CoreRating : IBenchmark
{
    private const int HotFlows = 100, ColdFlows = 20, Count = HotFlows * ColdFlows;

    private static readonly Case[] Cases =
    [
        new("a crossflow air-to-air core", Arrangement.Crossflow, new("air", 0.2, 433), new("air", 0.6, 298), 40),
        new("a counterflow oil-to-water core", Arrangement.Counterflow, new("transmission-oil", 0.5, 388), new("water", 1, 333), 6),
    ];

    public IEnumerable<Figure> Run(Bench bench)
    {
        BoundSurface fin = bench.Host.Bind(
            "osf/muzychka", ("finSpacing", 1.5e-3), ("finHeight", 6.2e-3), ("finThickness", 1e-4), ("stripLength", 3.2e-3));
        string[] jobs = [.. Cases.Select(each => WriteJob(bench, each))];
        double[] released = Bench.TimeRelease(bench.Released10, jobs), now = Bench.TimeRelease(Path.GetDirectoryName(bench.Hxp)!, jobs);
        double with = Bench.Fastest(() =>
        {
            for (int i = 0; i < 1000; i++)
            {
                fin.With(("finThickness", 8e-5 + (i * 1e-8)));
            }
        }) / 1000;
        yield return Figure.Faster("`With`, one new value", with, "`Bind` in release 1.0", released[0], 4);

        foreach ((int i, Case each) in Cases.Index())
        {
            double row = TimeJob(bench, jobs[i]) / Count;
            double lump = TimeTyped(bench, each, fin, 1), converged = TimeTyped(bench, each, fin, null);
            string what = $"A row of {each.Name}, `segments: 1`";
            yield return Figure.Within(what, now[i + 1] / Count, "release 1.0", released[i + 1] / Count, 1);
            yield return Figure.Within("The same by `Exchanger.Rate`", lump, "a row, in the same process", row, 1);
            yield return Figure.Within("The same converged", converged, "`segments: 1`", lump, each.MostCost);
        }

        yield return AgainstSciPy(bench);
    }

    private static double TimeJob(Bench bench, string job)
    {
        JobSummary? summary = null;
        double seconds = Bench.Fastest(() => summary = bench.Host.Rate(job, Stream.Null, new JobOptions { Threads = 1 }), seconds: 4);
        if (summary is not { Rows: Count, Errors: 0 })
        {
            throw new InvalidOperationException($"Not every core was rated: {summary}");
        }

        return seconds;
    }

    /// <summary>Over the same range of flows as the job.</summary>
    private static double TimeTyped(Bench bench, Case each, BoundSurface fin, int? segments)
    {
        var side = new CoreSide(fin) { Layers = 10, Width = 0.2, FinConductivity = 170 };
        var core = new Exchanger(each.Arrangement, side, side) { Length = 0.2, WallResistance = 3e-6, Segments = segments };
        (Inlet Hot, Inlet Cold)[] inlets =
            [.. from i in Enumerable.Range(0, 10) from k in Enumerable.Range(0, 10) select (At(each.Hot, i), At(each.Cold, k))];
        return Bench.Fastest(() => _ = inlets.Sum(pair => core.Rate(pair.Hot, pair.Cold).Duty), seconds: 3) / inlets.Length;

        Inlet At(Feed feed, int step) => new(bench.Host.GetFluid(feed.Fluid), feed.Flow * (9 + step) / 18, feed.Kelvin, 2e5);
    }

    /// <summary>SciPy gets the loosest tolerance at which its duty is within our 0.1 %.</summary>
    private static Figure AgainstSciPy(Bench bench)
    {
        const string Name = "oil cooler";
        CsvRow row = CsvRow.Load("tests/data/rating-reference.csv").Single(each => each["case"] == Name);
        RandomCore core = ReferenceCore.Of(bench.Host, row);
        double[] theirs = ((string[])["1", "0.1", "0.01", "0.001"])
            .Select(tolerance => Bench.Numbers(Python.Program, Repository.PathOf("tests/data/rating.py"), "time", Name, tolerance))
            .First(result => Math.Abs((result[0] / row.Number("duty")) - 1) <= 1e-3);
        Bench.CheckSame(core.Rate().Duty, row.Number("duty"), 1e-3);
        double ours = Bench.Fastest(() => _ = Enumerable.Range(0, 20).Sum(_ => core.Rate().Duty)) / 20;
        return Figure.Faster("A converged oil cooler", ours, "SciPy `solve_bvp`, also to 0.1 %", theirs[1], 100);
    }

    private static string WriteJob(Bench bench, Case each) => bench.Scratch($"{each.Arrangement}.json", $$"""
        { "exchangers": [{ "arrangement": "{{each.Arrangement}}", "length": "200 mm", "wallResistance": 3e-6, "segments": 1,
          "hot": {{Side(each.Hot, HotFlows)}}, "cold": {{Side(each.Cold, ColdFlows)}} }] }
        """);

    private static string Side(Feed feed, int count) => $$"""
        { "fluid": "{{feed.Fluid}}", "inletTemperature": "{{feed.Kelvin}} K", "pressure": "2 bar",
          "massFlow": { "from": {{feed.Flow / 2}}, "to": {{feed.Flow}}, "count": {{count}} },
          "model": "osf/muzychka", "layers": 10, "width": "200 mm", "finConductivity": 170,
          "parameters": { "finSpacing": "1.5 mm", "finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" } }
        """;

    private sealed record Feed(string Fluid, double Flow, double Kelvin);

    private sealed record Case(string Name, Arrangement Arrangement, Feed Hot, Feed Cold, double MostCost);
}
