using HxPlugins.FiniteDifferences;

namespace HxPlugins.Abstractions.Tests.FiniteDifferences;

public class GridTests
{
    [Fact]
    public void Distance_plus_scale_grows_geometrically()
    {
        double[] x = new double[5];

        Grid.Stretch(x, 2, 17, scale: 1);

        Assert.Equal([2, 3, 5, 9, 17], x, (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Fact]
    public void Any_grid_ascends_and_has_its_ends_and_its_pin_exactly()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 500; trial++)
        {
            double[] x = new double[random.Next(3, 300)];
            double start = random.NextDouble() - 0.5, end = start + 0.1 + random.NextDouble();
            (int Node, double Position) pin = (random.Next(1, x.Length - 1), double.Lerp(start, end, 0.01 + (0.98 * random.NextDouble())));

            Grid.Stretch(x, start, end, Math.Pow(10, random.Next(-8, 20)), pin);

            Assert.Equal((start, pin.Position, end), (x[0], x[pin.Node], x[^1]));
            Assert.True(x.Zip(x.Skip(1)).All(pair => pair.First < pair.Second));
        }
    }

    [Theory]
    [InlineData(1, 0, 2, 0.5)]
    [InlineData(1, double.NaN, 2, 0.5)]
    [InlineData(double.PositiveInfinity, 1, 2, 0.5)]
    [InlineData(1, 1, 0, 0.5)]
    [InlineData(1, 1, 4, 0.5)]
    [InlineData(1, 1, 2, 1)]
    public void Impossible_arguments_are_refused(double end, double scale, int node, double position) =>
        Assert.Throws<ArgumentException>(() => Grid.Stretch(new double[5], 0, end, scale, (node, position)));
}
