using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Benchmarks;

/// <summary>The coil of examples/water-coil.json, rated with its bands and without.</summary>
internal sealed class BandCost : IBenchmark
{
    private const int Count = 10;

    public IEnumerable<Figure> Run(Bench bench)
    {
        var coil = new Exchanger(bench.Host.GetConstruction(
            "coil", ("inside", "hot"), ("rows", 4), ("tubesPerRow", 20), ("tubeLength", 1), ("tubeDiameter", 9.52e-3), ("tubeWall", 3e-4),
            ("transversePitch", 0.0254), ("finDensity", "12 /in"), ("finThickness", 1.2e-4)));
        Inlet water = new(bench.Host.GetFluid("water"), 1, 333.15, 3e5), air = new(bench.Host.GetFluid("air"), 1.5, 283.15, 101325);

        // They take turns, so that neither pays for compiling what both use.
        double with = double.MaxValue, without = double.MaxValue;
        for (int round = 0; round < 3; round++)
        {
            with = Math.Min(with, PerRating(rated => rated.GetBands().Duty!.Value.Low));
            without = Math.Min(without, PerRating(rated => rated.Duty));
        }

        return [Figure.Within("Rate a coil with its bands", with, "The same without", without, 4)];

        double PerRating(Func<RatingResult, double> read) => Bench.Fastest(() =>
        {
            for (int i = 0; i < Count; i++)
            {
                _ = read(coil.Rate(water with { MassFlow = 1 + (0.02 * i) }, air));
            }
        }) / Count;
    }
}
