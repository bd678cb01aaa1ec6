using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Benchmarks;

/// <summary>
/// What a simulator sees of an exchanger that it keeps: the cost of a large pack, the memory of a rating, and a second thread.
/// </summary>
internal sealed class KeptExchanger : IBenchmark
{
    private const int Count = 400;

    public IEnumerable<Figure> Run(Bench bench)
    {
        // They take turns, so that neither pays for compiling what both use.
        (ExchangerCase small, ExchangerCase large, double ofSmall, double ofLarge) =
            (Pack(20), Pack(700), double.MaxValue, double.MaxValue);
        for (int round = 0; round < 2; round++)
        {
            ofSmall = Math.Min(ofSmall, Bench.Fastest(() => Rate(small, 10)) / 10);
            ofLarge = Math.Min(ofLarge, Bench.Fastest(() => Rate(large, 10)) / 10);
        }

        yield return Figure.Within("Rate a pack of 700 plates", ofLarge, "20 plates", ofSmall, 3);

        ExchangerCase coil = bench.Host.ReadExchangers(JobInput.FromFile(Repository.PathOf("examples/water-coil.json"))).Single();
        double one = Bench.Fastest(() => Rate(coil, Count), seconds: 4) / Count;
        double two = Bench.Fastest(() => Parallel.For(0, 2, _ => Rate(coil, Count)), seconds: 4) / (2 * Count);
        yield return Figure.Faster("Rate one coil on two threads", two, "one thread", one, 1.7);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Rate(coil, Count);
        long bytes = (GC.GetAllocatedBytesForCurrentThread() - before) / Count;
        yield return Figure.Alone("What a rating of that coil allocates", $"{bytes} bytes", "at most 2 kB", bytes <= 2000);

        // Each channel has the same flow in both packs.
        ExchangerCase Pack(int plates)
        {
            Construction pack = bench.Host.GetConstruction(
                "plate-pack", ("plates", plates), ("plateWidth", 0.3), ("plateLength", 0.9), ("plateThickness", 5e-4),
                ("corrugationDepth", 2.5e-3), ("wavelength", 9e-3), ("angle", "60 deg"), ("portDiameter", 0.2));
            IFluid water = bench.Host.GetFluid("water");
            return new(new Exchanger(pack), new Inlet(water, 0.1 * plates, 353.15, 6e5), new Inlet(water, 0.12 * plates, 293.15, 6e5));
        }
    }

    private static void Rate(ExchangerCase given, int times)
    {
        for (int i = 0; i < times; i++)
        {
            if (given.Exchanger.Rate(given.Hot with { Temperature = given.Hot.Temperature - (i % 10) }, given.Cold).Status != Status.Ok)
            {
                throw new InvalidOperationException("A rating is not ok.");
            }
        }
    }
}
