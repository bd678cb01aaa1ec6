using HxPlugins.Hosting.Thermal;
using HxPlugins.Tests.Rating;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>The default against better solutions. The end-to-end tests repeat the first of these on a thousand cores.</summary>
public sealed class ConvergenceTests
{
    public static TheoryData<string> SciPyCores => [.. CsvRow.Load("tests/data/rating-reference.csv").Select(row => row["case"])];

    [Fact]
    public void The_default_is_within_its_targets_of_a_solution_cell_by_cell() => Assert.All(Enumerable.Range(0, 12), seed =>
    {
        var core = RandomCore.Of(Loaded.Host, seed);
        Deviation error = Performance.Of(core.Rate()).From(CellByCell.Solve(core));
        Assert.True(error.IsWithin(Deviation.Target), $"seed {seed}: {error}");
    });

    /// <summary>This holds the judge of the seeded cores to a third solution. It cannot solve conduction along the wall.</summary>
    [Fact]
    public void The_solution_cell_by_cell_agrees_with_SciPy() => Assert.All(
        CsvRow.Load("tests/data/rating-reference.csv").Where(row => row.Number("conductionArea") == 0),
        row =>
        {
            var scipy = new Performance(row.Number("duty"), row.Number("hotPressureDrop"), row.Number("coldPressureDrop"));
            Deviation error = CellByCell.Solve(ReferenceCore.Of(Loaded.Host, row)).From(scipy);
            Assert.True(error.IsWithin(CellByCell.Aim), $"{row["case"]}: {error}");
        });

    [Theory]
    [MemberData(nameof(SciPyCores))]
    public void The_default_and_the_fine_solution_agree_with_SciPy(string name)
    {
        CsvRow row = CsvRow.Load("tests/data/rating-reference.csv").Single(each => each["case"] == name);
        RandomCore core = ReferenceCore.Of(Loaded.Host, row);
        RatingResult fine = (core.Exchanger with { Segments = 3000 }).Rate(core.Hot, core.Cold);
        foreach ((RatingResult result, double share) in ((RatingResult, double)[])[(core.Rate(), 1), (fine, 0.2)])
        {
            Approx.Equal(row.Number("duty"), result.Duty, share * 1e-3, "duty");
            Approx.Equal(row.Number("hotPressureDrop"), result.Hot.Drop(), share * 1e-2, "hot");
            Approx.Equal(row.Number("coldPressureDrop"), result.Cold.Drop(), share * 1e-2, "cold");
        }
    }

    /// <summary>
    /// Each sweep is wide enough for the mesh to change on the way. A step or noise in the results would part the slope over the small
    /// step from that over one twenty times as long.
    /// </summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(12)]
    [InlineData(18)]
    [InlineData(2)]
    public void Slopes_by_small_differences_are_good_along_a_sweep_of_flow(int seed)
    {
        var core = RandomCore.Of(Loaded.Host, seed);
        int count = core.Exchanger.Arrangement < Arrangement.Crossflow ? 150 : 12;
        foreach (double scale in MathNet.Numerics.Generate.LogSpaced(count, -0.8, 0.5))
        {
            (RatingResult below, RatingResult at, RatingResult next, RatingResult above) = (At(-1e-3), At(0), At(1e-4), At(1.1e-3));
            foreach (Func<RatingResult, double> of in (Func<RatingResult, double>[])[r => r.Duty, r => r.Hot.Drop()])
            {
                Approx.Equal((of(above) - of(below)) / 2.1e-3, (of(next) - of(at)) / 1e-4, 0.01, $"at {scale}:");
            }

            RatingResult At(double step) =>
                core.Exchanger.Rate(core.Hot with { MassFlow = core.Hot.MassFlow * scale * (1 + step) }, core.Cold);
        }
    }
}
