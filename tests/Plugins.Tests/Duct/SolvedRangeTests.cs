using HxPlugins.Hosting;
using static System.Math;
using static HxPlugins.Plugins.Tests.Duct.Ducts;

namespace HxPlugins.Plugins.Tests.Duct;

/// <summary>duct/solved through transition and into turbulent flow.</summary>
public class SolvedRangeTests
{
    private const string Cusp = """ "shape": "cusp", "cusps": 3, "radius": 5""";

    [Fact]
    public void Turbulent_friction_in_a_pipe_follows_Prandtls_law() => Assert.All(LogRange(5000, 5e6, 20), re =>
    {
        double root = 7;
        for (int i = 0; i < 50; i++)
        {
            root = (2 * Log10(re / root)) - 0.8;
        }

        Approx.Equal(0.25 / (root * root), Solved(Pipe).Evaluate(re, 1).F, 0.02);
    });

    [Theory]
    [InlineData(1e4, 0.7)]
    [InlineData(1e5, 7)]
    [InlineData(1e6, 500)]
    public void Turbulent_Nu_is_Gnielinskis(double re, double pr)
    {
        double eighth = Pow((1.8 * Log10(re)) - 1.5, -2) / 8;
        double nu = eighth * (re - 1000) * pr / (1 + (12.7 * Sqrt(eighth) * (Pow(pr, 2.0 / 3) - 1)));

        Approx.Equal(nu, Solved(Pipe).Evaluate(re, pr).Nu, 1e-6);
        Approx.Equal(nu * 1.04, Solved(Pipe, Set("length", 125)).Evaluate(re, pr).Nu, 1e-4);
    }

    [Fact]
    public void Plates_have_the_turbulent_friction_of_a_pipe_at_two_thirds_of_their_Re() =>
        Approx.Equal(Solved(Pipe).Evaluate(4e4, 1).F, Solved(Plates).Evaluate(6e4, 1).F, 1e-7);

    [Theory]
    [InlineData(Pipe, null, 0.7)]
    [InlineData(Plates, null, 0.001)]
    [InlineData(Cusp, null, 1000)]
    [InlineData(Pipe, 0.2, 7)]
    [InlineData(Plates, 30.0, 0.7)]
    [InlineData(Cusp, 2000.0, 100)]
    public void From_creeping_to_turbulent_flow_the_curves_are_smooth_and_the_pressure_drop_rises(string shape, double? length, double pr)
    {
        const int Count = 20_001;
        BoundSurface duct = length is null ? Solved(shape) : Solved(shape, Set("length", length.Value));
        double[] re = [.. LogRange(1e-3, 1e6, Count)], f = new double[Count], j = new double[Count];
        double step = Log(re[1] / re[0]);

        Assert.NotEqual(Status.Error, duct.Evaluate(re, pr, f, j, new Status[Count]));
        for (int i = 1; i < Count - 1; i++)
        {
            Assert.True(f[i] * re[i] * re[i] > f[i - 1] * re[i - 1] * re[i - 1] && j[i] > 0, $"at Re {re[i]}");

            // A kink would change the slope by a fixed amount, however small the step.
            Assert.InRange(Log(f[i + 1] * f[i - 1] / (f[i] * f[i])) / step, -100 * step, 100 * step);
            Assert.InRange(Log(j[i + 1] * j[i - 1] / (j[i] * j[i])) / step, -500 * step, 500 * step);
        }
    }

    [Fact]
    public void A_1_by_4_rectangle_equals_a_4_by_1_in_spans_and_singly_without_allocating()
    {
        BoundSurface tall = Solved(ShapeOf("rectangle", "width=1;height=4;length=60"));
        BoundSurface wide = Solved(ShapeOf("rectangle", "width=4;height=1;length=60"));
        double[] re = [.. LogRange(1, 1e5, 300)], f = new double[300], j = new double[300];
        var status = new Status[300];

        Assert.Equal(0, Allocations.PerRun(() => tall.Evaluate(re, 3, f, j, status)));
        Assert.Equal(0, Allocations.PerRun(() => tall.Evaluate(500, 3)));
        Assert.Equal(f.Zip(j), re.Select(x => wide.Evaluate(x, 3)).Select(result => (result.F, result.J)));
    }

    [Fact]
    public void Turbulent_flow_is_flagged_where_a_pipes_correlations_cannot_speak()
    {
        BoundSurface slotted = Solved(ShapeOf("polygon", "vertices=0 0|5 0|5 0.01|1 0.01|1 1|0 1"));
        BoundSurface stub = Solved(Pipe, Set("length", 0.5));

        Assert.Equal(Status.Ok, slotted.Evaluate(1000, 1).Status);
        Assert.Contains("too far from a pipe", slotted.Evaluate(1e4, 1).Message);
        Assert.Contains("at least one hydraulic diameter", stub.Evaluate(1e4, 1).Message);
    }

    [Theory]
    [InlineData("annulus", "outerDiameter=1;innerDiameter=0.5;offset=0.1", """ "wall": "T" """, "off centre")]
    [InlineData("annulus", "outerDiameter=1;innerDiameter=0.02", """ "heated": "inner" """, "heated core")]
    [InlineData("regular-polygon", "sides=3;side=1", """ "wall": "H2" """, "acute corners")]
    public void So_is_it_where_walls_are_heated_unevenly(string shape, string dimensions, string heating, string cause)
    {
        BoundSurface duct = Solved(ShapeOf(shape, dimensions), heating);

        Assert.Equal(Status.Ok, duct.Evaluate(1000, 1).Status);
        Assert.Contains(cause, duct.Evaluate(1e4, 1).Message);
    }

    [Fact]
    public void Conduction_along_the_fluid_is_flagged_only_in_a_duct_that_is_short_for_its_flow()
    {
        Assert.Contains("(it is 70), so conduction along the fluid", Solved(Pipe, Set("length", 10)).Evaluate(10, 0.7).Message);
        Assert.Equal(Status.Ok, Solved(Pipe, Set("length", 10)).Evaluate(100, 0.7).Status);
        Assert.Equal(Status.Ok, Solved(Pipe, Set("length", 500)).Evaluate(1, 0.7).Status);
    }
}
