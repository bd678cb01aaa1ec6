using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Benchmarks;

/// <summary>The coil of examples/cooling-coil.json with six rows, from barely wet to soaked, against the same coil in dry air.</summary>
internal sealed class WetCoil : IBenchmark
{
    private const int Count = 10;

    public IEnumerable<Figure> Run(Bench bench)
    {
        var coil = new Exchanger(bench.Host.GetConstruction(
            "coil", ("inside", "cold"), ("rows", 6), ("tubesPerRow", 20), ("tubeLength", 1), ("tubeDiameter", 0.0127), ("tubeWall", 4e-4),
            ("transversePitch", 0.03175), ("finDensity", "12 /in"), ("finThickness", 1.2e-4)));
        Inlet air = new(bench.Host.GetFluid("air"), 1.85, 300.15, 101325), water = new(bench.Host.GetFluid("water"), 1.8, 279.15, 3e5);

        // They take turns, so that neither pays for compiling what both use.
        double wet = double.MaxValue, dry = double.MaxValue;
        for (int round = 0; round < 3; round++)
        {
            wet = Math.Min(wet, PerRating(i => Humidity.Relative(0.35 + (0.05 * i))));
            dry = Math.Min(dry, PerRating(_ => Humidity.Ratio(0)));
        }

        return [Figure.Within("Rate a wet coil of six rows", wet, "The same coil dry", dry, 3)];

        double PerRating(Func<int, Humidity> humidity) => Bench.Fastest(() =>
        {
            for (int i = 0; i < Count; i++)
            {
                if (coil.Rate(air with { Humidity = humidity(i) }, water) is { Status: not Status.Ok } rated)
                {
                    throw new InvalidOperationException($"The rating is not ok: {rated.Message}");
                }
            }
        }) / Count;
    }
}
