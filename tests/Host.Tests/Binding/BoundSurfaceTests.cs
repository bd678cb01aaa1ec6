namespace HxPlugins.Host.Tests.Binding;

public class BoundSurfaceTests
{
    private static readonly BoundSurface Fin =
        Loaded.Host.Bind(
            "osf/manglik-bergles", ("finSpacing", 1.5e-3), ("finHeight", "6.2 mm"), ("finThickness", 0.1, "mm"), ("stripLength", 3.2e-3));

    [Theory]
    [InlineData(120, 0.71, null)]
    [InlineData(10000.000001, 0.71, null)]
    [InlineData(119, 0.71, "re is below the range 120 to 10000 (it is 119). Use osf/muzychka, which covers this point")]
    [InlineData(10001, 100, "re is above the range 120 to 10000 (it is 10001); "
        + "pr is above the range 0.5 to 15 (it is 100; fitted to tests in air). Use osf/muzychka, which covers this point")]
    public void Range_ends_are_inclusive_and_every_range_left_is_named(double re, double pr, string? message) =>
        Assert.Equal(
            (message is null ? Status.Ok : Status.Extrapolated, message), (Fin.Evaluate(re, pr).Status, Fin.Evaluate(re, pr).Message));

    [Fact]
    public void An_error_has_no_value_to_mistake_for_a_number()
    {
        Assert.Equal("pr is 0, but must be positive", Assert.Throws<SurfaceException>(() => Fin.Evaluate(1000, 0).F).Message);
        Assert.Throws<SurfaceException>(() => Fin.EvaluateSlopes(-1, 1));
        Assert.Equal(Status.Error, default(SurfaceResult).Status);
    }

    [Fact]
    public void A_span_with_bad_points_anywhere_equals_its_single_points()
    {
        var random = new Random(9);
        double[] odd = [0, -1, double.NaN, double.PositiveInfinity, 1e300, 5];
        double[] re =
            [.. Enumerable.Range(0, 3000).Select(i => i > 1100 && random.Next(40) == 0 ? odd[random.Next(odd.Length)] : 200.0 + i)];
        double[] f = new double[re.Length], j = new double[re.Length];
        var status = new Status[re.Length];
        Assert.Equal(Status.Error, Fin.Evaluate(re, 0.71, f, j, status));
        SurfaceResult[] single = [.. re.Select(each => Fin.Evaluate(each, 0.71))];
        Assert.Equal(single.Select(result => result.Status), status);
        Assert.Equal(single.Select(result => result.Status == Status.Error ? double.NaN : result.F), f);
    }

    [Fact]
    public void Spans_that_differ_in_length_or_overlap_are_refused()
    {
        double[] re = [500, 600];
        Assert.Throws<ArgumentException>(() => Fin.Evaluate(re, 1, new double[1], new double[2], new Status[2]));
        Assert.Throws<ArgumentException>(() => Fin.Evaluate(re, 1, re, new double[2], new Status[2]));
    }

    [Fact]
    public void Settings_are_checked_as_a_job_is()
    {
        Assert.Contains(
            "Did you mean 'finHeight'?", Assert.Throws<InputException>(() => Loaded.Host.Bind("osf", ("finHeigth", 1))).Message);
        Assert.Contains(
            "finHeight", Assert.Throws<InputException>(() => Loaded.Host.Bind("osf", ("finHeight", double.PositiveInfinity))).Message);
        Assert.Contains("finHeight", Assert.Throws<InputException>(() => Loaded.Host.Bind("osf", ("finHeight", double.NaN))).Message);
    }
}
