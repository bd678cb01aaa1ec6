using CsCheck;

namespace HxPlugins.Abstractions.Tests.Blending;

public class BlendingTests
{
    private static readonly IBlendingStrategy Usagi = BlendingStrategies.ChurchillUsagi;
    private static readonly Gen<double> Asymptote = Gen.Double[-6, 6].Select(power => Math.Pow(10, power));

    // Halves take the quick path, and everything else the general one.
    private static readonly Gen<double> Exponent = Gen.Select(
        Gen.OneOf(Gen.Int[1, 18].Select(halves => halves / 2.0), Gen.Double[0.2, 20]),
        Gen.Bool,
        (size, negative) => negative ? -size : size);

    [Fact]
    public void Churchill_Usagi_is_its_definition()
    {
        var random = new PCG(0, 1);
        for (int i = 0; i < 20_000; i++)
        {
            (double a, double n) = (Asymptote.Generate(random, null, out _), Exponent.Generate(random, null, out _));
            double b = a * Math.Exp(Gen.Double[-3, 3].Generate(random, null, out _));
            Approx.Equal(Math.Pow(Math.Pow(a, n) + Math.Pow(b, n), 1 / n), Usagi.Join(a, b, n), 2e-14, $"a {a}, b {b}, n {n}:");
        }
    }

    [Fact]
    public void It_is_symmetric_and_lies_beyond_the_prevailing_asymptote() => Assert.All(
        Gen.Select(Asymptote, Asymptote, Exponent).Array[5000].Generate(new PCG(0, 2), null, out _),
        sample =>
        {
            (double a, double b, double n) = sample;
            double joined = Usagi.Join(a, b, n);
            Assert.Equal(joined, Usagi.Join(b, a, n));
            Assert.True(n > 0 ? joined >= Math.Max(a, b) : joined <= Math.Min(a, b));
        });

    [Theory]
    [InlineData(3, 4, 2, 5)]
    [InlineData(3e300, 4e300, 2, 5e300)]
    [InlineData(3e-300, 4e-300, 2, 5e-300)]
    [InlineData(3e-300, 6e-300, -1, 2e-300)]
    [InlineData(1e-300, 1e300, 7.3, 1e300)]
    [InlineData(1e-300, 1e300, -7.3, 1e-300)]
    [InlineData(2, 3, 1e6, 3)]
    [InlineData(2, 3, -1e6, 2)]
    [InlineData(0, 5, 3.3, 5)]
    [InlineData(0, 5, -3, 0)]
    [InlineData(0, 0, 3, 0)]
    [InlineData(double.PositiveInfinity, 5, -2, 5)]
    public void Extremes_neither_overflow_nor_vanish(double a, double b, double n, double expected) =>
        Approx.Equal(expected, Usagi.Join(a, b, n), 1e-15);

    [Theory]
    [InlineData(-1, 2)]
    [InlineData(double.NaN, 2)]
    [InlineData(2, double.NaN)]
    public void A_negative_or_missing_asymptote_gives_no_number(double a, double b) =>
        Assert.All(new[] { 2, -2, 2.2 }, n => Assert.True(double.IsNaN(Usagi.Join(a, b, n))));

    [Fact]
    public void Max_and_min_pick_one() =>
        Assert.Equal((3.0, 2.0), (BlendingStrategies.Max.Join(2, 3, -1), BlendingStrategies.Min.Join(2, 3, 1)));

    [Fact]
    public void Spans_give_the_bits_of_single_points_even_in_place()
    {
        var random = new Random(7);
        foreach (IBlendingStrategy strategy in new[] { Usagi, BlendingStrategies.Max, BlendingStrategies.Min })
        {
            foreach ((int length, double n) in new[] { (0, 3), (1, 3), (7, -2), (9, 3.5), (300, 6.0 / 7), (1001, -4.2) })
            {
                double[] a = Values(length), b = Values(length), expected = [.. a.Zip(b, (x, y) => strategy.Join(x, y, n))];
                strategy.Join(a, b, n, a);
                Assert.Equal(expected, a);
            }
        }

        double[] Values(int length) =>
            [.. Enumerable.Range(0, length).Select(_ => random.Next(50) == 0 ? 0 : Math.Exp(random.NextDouble() * 9))];
    }
}
