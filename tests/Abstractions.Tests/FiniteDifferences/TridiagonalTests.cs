using HxPlugins.FiniteDifferences;

namespace HxPlugins.Abstractions.Tests.FiniteDifferences;

public class TridiagonalTests
{
    [Fact]
    public void It_recovers_the_vector_that_made_the_right_hand_side()
    {
        var random = new Random(5);
        for (int count = 1; count < 100; count++)
        {
            double[] lower = Draw(0), diagonal = Draw(2), upper = Draw(0), x = Draw(0);
            double[] values =
            [
                .. x.Select((own, i) =>
                    (lower[i] * x.ElementAtOrDefault(i - 1)) + (diagonal[i] * own) + (upper[i] * x.ElementAtOrDefault(i + 1))),
            ];

            Tridiagonal.Solve(lower, diagonal, upper, values);

            Assert.Equal(x, values, (a, b) => Math.Abs(a - b) < 1e-14);

            double[] Draw(double middle) => [.. Enumerable.Range(0, count).Select(_ => middle + random.NextDouble() - 0.5)];
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    public void A_vanishing_pivot_is_an_error(double first, double second) =>
        Assert.Throws<SurfaceException>(() => Tridiagonal.Solve([0, 1], [first, second], [1, 0], [1, 2]));

    [Fact]
    public void Spans_of_unequal_length_are_refused() =>
        Assert.Throws<ArgumentException>(() => Tridiagonal.Solve([0], [1, 1], [0], [1, 2]));
}
