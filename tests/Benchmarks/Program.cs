// dotnet run --project tests/Benchmarks -c Release [-- NAME ...]
IEnumerable<IBenchmark> benchmarks = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Where(type => args.Length == 0 || args.Any(name => type.Name.Contains(name, StringComparison.OrdinalIgnoreCase)))
    .OrderBy(type => type.Name, StringComparer.Ordinal)
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!);

using var bench = new Bench();
Console.WriteLine("| What | HxPlugins | Peer | Its time | Ratio | Target |\n|---|---|---|---|---|---|");
foreach (Figure figure in benchmarks.SelectMany(benchmark => benchmark.Run(bench)))
{
    Console.WriteLine(figure);
}
