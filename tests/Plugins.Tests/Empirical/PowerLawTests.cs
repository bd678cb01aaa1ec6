using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.Empirical;

public class PowerLawTests
{
    [Fact]
    public void It_can_be_Dittus_and_Boelter()
    {
        BoundSurface law = Bind(""" "jPrandtlExponent": 0.0666666666666667 """);

        Approx.Equal(0.0046, law.Evaluate(1e5, 32).F, 1e-13);
        Approx.Equal(0.023 * 1e4 * 4, law.Evaluate(1e5, 32).Nu, 1e-13);
        Assert.Equal(new Slopes(-0.2, -0.2), law.EvaluateSlopes(1e5, 32));
        Assert.Null(law.Passage);
    }

    [Fact]
    public void Each_variable_has_its_own_exponent_in_f_and_in_j()
    {
        SurfaceResult result = Bind("""
            "x1": 2, "fExponent1": 1, "jExponent1": -1, "x2": 3, "fExponent2": 2,
            "x3": 25, "jExponent3": 0.5, "x4": 7, "fExponent4": -1, "jExponent4": 2
            """).Evaluate(1e5, 3);

        Approx.Equal(0.0046 * 2 * 9 / 7, result.F, 1e-13);
        Approx.Equal(0.0023 / 2 * 5 * 49, result.J, 1e-13);
    }

    [Theory]
    [InlineData(""" "reMin": 2000 """, "re")]
    [InlineData(""" "reMax": 500 """, "re")]
    [InlineData(""" "prMin": 6 """, "pr")]
    [InlineData(""" "prMax": 4 """, "pr")]
    [InlineData(""" "x1": 1, "x1Min": 2 """, "x1 = 1 is below x1Min = 2")]
    [InlineData(""" "x4": 3, "x4Min": 1, "x4Max": 2 """, "x4 = 3 is above x4Max = 2")]
    public void Beyond_a_limit_it_is_flagged(string limits, string cause)
    {
        SurfaceResult result = Bind(limits).Evaluate(1000, 5);

        Assert.Equal(Status.Extrapolated, result.Status);
        Assert.Contains(cause, result.Message);
    }

    [Fact]
    public void Limits_are_inclusive_with_slack_for_rounding() => Assert.Equal(
        Status.Ok,
        Bind(""" "reMin": 1000, "prMin": 5, "prMax": 5, "x2": 0.30000000000000004, "x2Max": 0.3 """).Evaluate(1000, 5).Status);

    [Theory]
    [InlineData(""" "fExponent2": 1 """, "x2 is missing")]
    [InlineData(""" "jExponent3": -1, "x1": 2 """, "x3 is missing")]
    [InlineData(""" "reMin": 2, "reMax": 1 """, "reMin = 2 is above reMax = 1")]
    public void Parameters_that_contradict_each_other_are_refused(string more, string cause) =>
        Assert.Contains(cause, Assert.Throws<SurfaceException>(() => Bind(more)).Message);

    private static BoundSurface Bind(string more) => Bundled.Bind(
        "empirical/power-law", $$"""{ "fCoefficient": 0.046, "fExponent": -0.2, "jCoefficient": 0.023, "jExponent": -0.2, {{more}} }""");
}
