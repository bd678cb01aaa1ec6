using HxPlugins.Hosting;
using HxPlugins.Plugins.Tests.Fluids;

namespace HxPlugins.Plugins.Tests;

/// <summary>A result depends on its own question alone: not on earlier ones, on other threads, or on its place in a span.</summary>
public class OrderTests
{
    private const int Points = 12;

    [Theory]
    [MemberData(nameof(EveryModelTests.Ids), MemberType = typeof(EveryModelTests))]
    public void A_model_gives_the_same_bits_in_any_order(string id)
    {
        var random = new Random(21);
        ModelDescription model = Bundled.Host.Models.Single(each => each.Id == id);
        double[] reynolds = [.. Enumerable.Range(0, 4).Select(_ => random.Between(30, 1e5))];
        AssertAnyOrder(random, [.. from size in Neighbours(model) from re in reynolds select Question(size, re, random.Between(0.7, 20))]);

        Func<HxHost, object> Question(Setting[] size, double re, double pr) => host =>
        {
            BoundSurface example = host.BindJson($$"""{ "model": "{{id}}", "parameters": {{model.Example}} }""");
            SurfaceResult result = example.With(size).Evaluate(re, pr);
            return result.Status == Status.Error ? result.Message! : (result.F, result.J, result.Message);
        };
    }

    /// <summary>Each result of a section is solved when it is first needed, and serves every size of its shape.</summary>
    [Fact]
    public void A_solved_duct_gives_the_same_bits_whichever_wall_length_or_size_comes_first()
    {
        var random = new Random(22);
        AssertAnyOrder(
            random,
            [
                .. from wall in (string[])["T", "H1", "H2"]
                   from length in (double[])[0.002, 1]
                   from size in (double[])[1e-3, 3e-3, 3.0000000000001e-3]
                   select Question(wall, length, size, random.Between(10, 2000)),
            ]);

        static Func<HxHost, object> Question(string wall, double length, double size, double re) => host =>
        {
            SurfaceResult result = host
                .Bind("duct/solved", ("shape", "sine"), ("width", size), ("height", size / 3), ("wall", wall), ("length", length))
                .Evaluate(re, 3);
            return (result.F, result.J, result.Message);
        };
    }

    /// <summary>The states crowd round the critical point, where the patches that stand in for the equations are divided most.</summary>
    [Theory]
    [InlineData("co2", 304.13, 7.377e6)]
    [InlineData("nitrogen", 126.19, 3.396e6)]
    [InlineData("hydrogen", 33.145, 1.296e6)]
    [InlineData("argon", 150.69, 4.863e6)]
    public void A_real_fluid_gives_the_same_bits_in_any_order(string id, double criticalTemperature, double criticalPressure)
    {
        var random = new Random(23);
        AssertAnyOrder(
            random,
            [
                .. Enumerable.Range(0, 60).Select(_ =>
                    Question(criticalTemperature * random.Between(0.95, 1.1), criticalPressure * random.Between(0.8, 1.5))),
            ]);

        Func<HxHost, object> Question(double t, double p) => host =>
        {
            IFluid fluid = host.GetFluid(id);
            return (fluid.At(t, p), fluid.Enthalpy(t, p), fluid.SpeedOfSound(t, p), fluid.Caveat(t, p));
        };
    }

    /// <summary>The span mixes laminar and turbulent points, since a formula may skip a branch that none of its points needs.</summary>
    [Theory]
    [MemberData(nameof(EveryModelTests.Ids), MemberType = typeof(EveryModelTests))]
    public void A_point_gives_the_same_bits_whatever_else_is_in_its_span(string id)
    {
        var random = new Random(24);
        BoundSurface surface = Examples.Of(id);
        double[] f = new double[Points], j = new double[Points];
        foreach ((double low, double high) in ((double, double)[])[(10, 1000), (10, 1e5), (2e4, 1e5)])
        {
            double[] re = [.. f.Select(_ => random.Between(low, high))], pr = [.. f.Select(_ => random.Between(0.01, 100))];
            surface.Evaluate(re, pr, f, j, new Status[Points]);
            Assert.All(Enumerable.Range(0, Points), i =>
            {
                SurfaceResult alone = surface.Evaluate(re[i], pr[i]);
                Assert.Equal(alone.Status == Status.Error ? (double.NaN, double.NaN) : (alone.F, alone.J), (f[i], j[i]));
            });
        }
    }

    /// <summary>The example, and the example with its first size changed by a few bits, by a hair and by a little.</summary>
    private static Setting[][] Neighbours(ModelDescription model)
    {
        using var example = System.Text.Json.JsonDocument.Parse(model.Example);
        return
        [
            [],
            .. from size in example.RootElement.EnumerateObject()
                   .Where(member => member.Value.ToString().EndsWith(" mm", StringComparison.Ordinal)).Take(1)
               let metres = 1e-3 * double.Parse(size.Value.ToString()[..^3], System.Globalization.CultureInfo.InvariantCulture)
               from change in (double[])[1e-14, 1e-9, 1e-3]
               select (Setting[])[(size.Name, metres * (1 + change))],
        ];
    }

    /// <summary>Asks a fresh host each time: in order, backwards, shuffled, and shuffled on several threads.</summary>
    private static void AssertAnyOrder(Random random, Func<HxHost, object>[] questions)
    {
        int[] order = [.. Enumerable.Range(0, questions.Length)];
        object[] first = Ask(threads: 1);
        Array.Reverse(order);
        Assert.Equal(first, Ask(threads: 1));
        foreach (int threads in (int[])[1, 4])
        {
            random.Shuffle(order);
            Assert.Equal(first, Ask(threads));
        }

        object[] Ask(int threads)
        {
            using HxHost host = Bundled.Create();
            object[] answers = new object[questions.Length];
            Parallel.ForEach(order, new ParallelOptions { MaxDegreeOfParallelism = threads }, i => answers[i] = questions[i](host));
            return answers;
        }
    }
}
