using HxPlugins.Vectors;

namespace HxPlugins.Abstractions.Tests.Vectors;

public class VectorSurfaceTests
{
    private static readonly double[] Awkward =
    [
        0, -0.0, -1, 1, double.Epsilon, 1e-310, 709.5, -740, 800,
        double.MaxValue, double.PositiveInfinity, double.NegativeInfinity, double.NaN,
    ];

    [Fact]
    public void Log_and_exp_match_the_runtime_to_rounding()
    {
        var random = new Random(1);
        for (int i = 0; i < 200_000; i++)
        {
            double x = (random.NextDouble() - 0.5) * (i % 2 == 0 ? 1400 : 2), y = Math.Exp(x);
            Assert.True(Math.Abs((Lanewise.Apply(default(ExpKernel), x) / y) - 1) < 7e-16);
            Assert.True(Math.Abs(Lanewise.Apply(default(LogKernel), y) - Math.Log(y)) <= 7e-16 * Math.Abs(x));
        }
    }

    [Fact]
    public void Log_and_exp_handle_the_awkward_values_anywhere_in_a_span()
    {
        foreach (double x in Awkward)
        {
            double[] values = [.. Enumerable.Repeat(1.0, 40)], logs = new double[40], exps = new double[40];
            values[19] = x;
            Lanewise.Apply(default(LogKernel), values, logs);
            Lanewise.Apply(default(ExpKernel), values, exps);
            Assert.Equal(values.Select(value => Math.Log(value)), logs, Same);
            Assert.Equal(values.Select(Math.Exp), exps, Same);
        }

        static bool Same(double expected, double actual) => expected.Equals(actual) || Math.Abs((actual / expected) - 1) < 7e-16;
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(13)]
    [InlineData(1000)]
    public void Every_operation_gives_the_same_bits_on_both_paths(int length)
    {
        var random = new Random(length);
        var surface = new EveryOperation(Blend.ChurchillUsagi(2.5));
        double[] re = Values(), pr = Values(), f = new double[length], j = new double[length];
        surface.Evaluate(re, pr, f, j);
        Assert.Equal(re.Zip(pr, surface.Evaluate), f.Zip(j, (x, y) => new Factors(x, y)));
        for (int i = 0; i < length; i++)
        {
            (double x, double y) = (re[i], pr[i]);
            double sums = ((x + y) * (x + 1) * (2 + y)) - (x - y) - (x - 3) - (4 - y);
            Approx.Equal(sums + (x * 5) + (6 * y) + (x / y) + (x / 7) + (8 / y), f[i], 1e-14);
            double joined = Math.Pow(Math.Pow(x, 2.5) + Math.Pow(y, 2.5), 0.4);
            Approx.Equal(
                Math.Sqrt(x) + Math.Log(y) + Math.Exp(Math.Min(x, y)) + Math.Pow(Math.Max(x, 2), 0.3) + (x < 2 ? y : joined), j[i], 1e-14);
        }

        double[] Values() => [.. Enumerable.Range(0, length).Select(_ => 1 + (2 * random.NextDouble()))];
    }

    [Fact]
    public void A_strategy_may_itself_evaluate_a_span()
    {
        var nested = new EveryOperation(new Blend(new Reentrant(), 2.5));
        double[] re = [.. Enumerable.Range(0, 100).Select(i => 1 + (i / 50.0))], f = new double[100], j = new double[100];
        nested.Evaluate(re, re, f, j);
        Assert.Equal(re.Select(x => new EveryOperation(Blend.ChurchillUsagi(2.5)).Evaluate(x, x).J), j);
    }

    [Fact]
    public void Slopes_are_those_of_the_closed_form()
    {
        Slopes slopes = new Laminar().EvaluateSlopes(500, 1);
        Approx.Equal(-1, slopes.F, 1e-9);
        Approx.Equal(-0.5, slopes.J, 1e-9);
    }

    private sealed class Laminar() : Surface(null)
    {
        public override Factors Evaluate(double re, double pr) => new(16 / re, 0.664 / Math.Sqrt(re));
    }

    private sealed class EveryOperation(Blend blend) : VectorSurface(null)
    {
        protected override (T F, T J) Formula<T>(T re, T pr) => (
            ((re + pr) * (re + 1) * (2 + pr)) - (re - pr) - (re - 3) - (4 - pr) + (re * 5) + (6 * pr) + (re / pr) + (re / 7) + (8 / pr),
            T.Sqrt(re) + T.Log(pr) + T.Exp(T.Min(re, pr)) + T.Pow(T.Max(re, 2), 0.3) + T.IfBelow(re, 2, pr, blend.Join(re, pr)));
    }

    private sealed class Reentrant : IBlendingStrategy
    {
        public string Id => "reentrant";

        public double Join(double a, double b, double exponent)
        {
            double[] other = [.. Enumerable.Repeat(9.0, 8)];
            new EveryOperation(Blend.ChurchillUsagi(1)).Evaluate(other, other, new double[8], new double[8]);
            return BlendingStrategies.ChurchillUsagi.Join(a, b, exponent);
        }
    }
}
