using HxPlugins.Cell.Shapes;
using HxPlugins.Cells.Geometry;
using HxPlugins.Cells.Problems;
using static HxPlugins.Cells.Tests.Samples;

namespace HxPlugins.Cells.Tests;

/// <summary>What the solver cannot vouch for is flagged or refused.</summary>
public class FlagTests
{
    [Theory]
    [InlineData(50, 0.7, null)]
    [InlineData(0.1, 300, null)]
    [InlineData(101, 0.7, "re is above")]
    [InlineData(1e9, 0.7, "29 to 80 % low")]
    [InlineData(1, 0.7, "(it is 0.7), where conduction along the flow")]
    [InlineData(1e-9, 0.7, "conduction along the flow")]
    [InlineData(50, 1e4, "thermal layer")]
    public void A_point_beyond_the_limits_is_flagged_and_still_has_an_error_estimate(double re, double pr, string? message)
    {
        using var model = new OneCell(Plates());
        BoundSurface plates = model.Bind(("wall", "H1"));
        SurfaceResult result = plates.Evaluate(re, pr);

        Assert.Equal(message is null ? Status.Ok : Status.Extrapolated, result.Status);
        Assert.Contains(message ?? "", result.Message ?? "");
        Approx.Equal(24, result.F * re, plates.EvaluateOutput("solverError", re, pr)!.Value);
        Approx.Equal(8.2353, result.Nu, plates.EvaluateOutput("solverError", re, pr)!.Value);
    }

    [Fact]
    public void An_absurd_point_is_an_error_or_a_flagged_finite_value()
    {
        using var model = new OneCell(Plates());
        double[] absurd = [double.Epsilon, 1e-300, 1e300, double.MaxValue];

        Assert.All(
            absurd.SelectMany(x => (SurfaceResult[])[model.Evaluate(x, 1), model.Evaluate(50, x), model.Evaluate(x, x)]),
            result => Assert.True(result.Status == Status.Error || (result.Status == Status.Extrapolated && double.IsFinite(result.Nu))));
    }

    [Fact]
    public void A_thermal_layer_that_the_grids_disagree_on_is_flagged()
    {
        using var model = new OneCell(Cylinders(0.25, 24));

        Assert.Contains("thermal layer", model.Evaluate(40, 60).Message);
    }

    /// <summary>Between plates the entrance adds 0.094 transfer units (Shah and London 1978). Here each mm has 0.015.</summary>
    [Theory]
    [InlineData("2 mm", "three periods of the cell (it is 2)")]
    [InlineData("50 mm", "too short for the temperature")]
    [InlineData("50 mm", "over 10 % higher (it is 13 %")]
    [InlineData("80 mm", null)]
    public void A_length_too_short_for_developed_flow_is_flagged(string length, string? message)
    {
        using var model = new OneCell(Plates());
        SurfaceResult result = model.Bind(("length", length)).Evaluate(100, 10);

        Assert.Equal(message is null, result.Status == Status.Ok);
        Assert.Contains(message ?? "", result.Message ?? "");
    }

    [Theory]
    [InlineData(40, true)]
    [InlineData(90, false)]
    public void A_steady_flow_that_a_disturbance_leaves_is_found_unstable(double re, bool isStable)
    {
        var flow = new Flow(new StaggeredMesh(new Shape(new MinimalSurface("diamond", 0.5).ToCell()), 3), re);

        Assert.True(flow.Settle());
        Assert.Equal(isStable, flow.IsStable());
    }

    [Fact]
    public void A_flow_far_beyond_the_steady_range_is_never_ok()
    {
        var zigzag = new PeriodicCell(
            (x, _, z) => Math.Abs(z - 0.5 - Math.Abs(x - 1)) > 0.4, Repeating(2, 24), Mirrored(1, 6), Walled(2, 24));
        using var model = new OneCell(zigzag, maxReynolds: 2000);

        Assert.Equal(Status.Extrapolated, model.Evaluate(1900, 0.7).Status);
    }

    [Fact]
    public void A_sheet_that_slips_between_the_nodes_is_flagged()
    {
        using var model = new OneCell(new((_, _, z) => Math.Abs(z - 0.51) < 0.004, Repeating(1, 6), Mirrored(1, 6), Walled(1, 24)));

        Assert.Contains("thinner than the grid", model.Evaluate(50, 0.7).Message);
    }

    [Theory]
    [InlineData("blocked", "no passage leads through")]
    [InlineData("split", "separate parts")]
    public void A_fluid_that_is_not_one_passage_is_an_error_and_is_tried_only_once(string kind, string message)
    {
        using var model = new OneCell(
            new((x, _, z) => Math.Abs((kind == "blocked" ? x : z) - 0.5) < 0.2, Repeating(1, 12), Mirrored(1, 6), Walled(1, 24)));

        Assert.All([model.Evaluate(50, 0.7), model.Evaluate(5, 7)], result =>
        {
            Assert.Equal(Status.Error, result.Status);
            Assert.Contains(message, result.Message);
        });
        Assert.Equal(1, model.Solves);
    }

    [Fact]
    public void A_cell_that_cannot_be_solved_is_refused_when_it_is_bound()
    {
        CellAxis x = Repeating(1, 6), open = Mirrored(1, 6);
        (PeriodicCell Cell, string Message)[] cases =
        [
            (new((_, _, _) => true, x, open, open), "solid throughout"),
            (new((_, _, _) => false, x, open, open), "no wall"),
            (new((_, _, _) => false, Repeating(1, int.MaxValue), open, Walled(1, 600)), "the solver's limit"),
            (new((_, _, _) => false, x, open, Walled(1e-6, 6)), "too far apart"),
            (new((_, _, _) => false, x, Walled(1, 6), open) { Bend = 1 }, "bend is too tight"),
            (new((_, _, _) => false, x, open, Walled(1, 6)) { Bend = 0.01 }, "two walls"),
        ];

        Assert.All(cases, each =>
        {
            using var model = new OneCell(each.Cell);
            Assert.Contains(each.Message, Assert.ThrowsAny<Exception>(() => model.Bind()).Message);
        });
    }
}
