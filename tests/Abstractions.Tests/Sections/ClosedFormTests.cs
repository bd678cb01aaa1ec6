using HxPlugins.Sections;
using static System.Math;

namespace HxPlugins.Abstractions.Tests.Sections;

/// <summary>Each exact value must lie within the solver's own estimate, and that within its aim.</summary>
public class ClosedFormTests
{
    [Fact]
    public void Parallel_plates()
    {
        CrossSection plates = CrossSection.ParallelPlates(0.003);

        Assert.All(new[] { 24, 7.54070087, 140.0 / 17, 140.0 / 17 }.Zip(plates.Solve().Results()), pair => Bounds(pair.First, pair.Second));
        Assert.Equal(0.006, plates.Passage.HydraulicDiameter, 1e-17);
        Assert.Equal(0.003, plates.Passage.FlowAreaPerWidth!.Value, 1e-17);
        Assert.Null(plates.Passage.FlowArea);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1 / 30.0)]
    [InlineData(1e-3)]
    public void A_turned_rectangle_has_the_friction_of_the_Fourier_series(double e)
    {
        double series = Enumerable.Range(0, 200).Sum(k => Tanh(((2 * k) + 1) * PI / (2 * e)) / Pow((2 * k) + 1, 5));
        Point along = new(0.8, 0.6), across = new(-0.6 * e, 0.8 * e);

        Estimate solved = CrossSection.Polygon([default, along, along + across, across]).Solve().FRe();

        Bounds(24 / (Pow(1 + e, 2) * (1 - (192 * e / Pow(PI, 5) * series))), solved);
    }

    [Theory]
    [InlineData(0.7)]
    [InlineData(1 / 30.0)]
    [InlineData(1e-3)]
    public void An_ellipse(double e)
    {
        CrossSection ellipse = CrossSection.Ellipse(2, 2 * e);
        double shape = Pow(ellipse.HydraulicDiameter / e, 2) * (1 + (e * e));

        Bounds(2 * shape, ellipse.Solve().FRe());
        Bounds(
            9 * shape * (1 + (6 * e * e) + Pow(e, 4)) / (17 + (98 * e * e) + (17 * Pow(e, 4))),
            ellipse.Solve().Nusselt(WallCondition.H1));
    }

    [Theory]
    [InlineData(1e-5)]
    [InlineData(0.3)]
    [InlineData(0.99)]
    public void An_annulus_from_a_wire_to_a_film(double r) =>
        Bounds(16 * Pow(1 - r, 2) / (1 + (r * r) + ((1 - (r * r)) / Log(r))), CrossSection.Annulus(1, r).Solve().FRe());

    // Saint-Venant's series for the torsion of a sector. Near a full turn the corner is a crack, the worst singularity there is.
    [Theory]
    [InlineData(2)]
    [InlineData(250)]
    [InlineData(359.9)]
    public void A_sector_from_a_needle_to_a_thin_fin(double degrees)
    {
        double angle = double.DegreesToRadians(degrees);
        double flow = Enumerable.Range(0, 2000).Select(k => ((2 * k) + 1) * PI / angle).Sum(m => 2 / (angle * m * m * (m + 2) * (m + 2)));

        Bounds(Pow(2 * angle / (2 + angle), 2) * angle / (4 * flow), CrossSection.CircularSector(1, angle).Solve().FRe());
    }

    [Theory]
    [InlineData(WallCondition.T, 1.07673)]
    [InlineData(WallCondition.H1, 1.30198)]
    [InlineData(WallCondition.H2, 1.30198)]
    public void The_entrance_of_a_pipe_runs_from_Leveque_to_the_developed_value(WallCondition wall, double leveque)
    {
        SectionSolution pipe = CrossSection.Circle(1).Solve();
        GraetzCurve curve = pipe.ThermalEntrance(wall);

        Approx.Equal(leveque * 1e5, curve.Local(1e-15), 0.01);
        Approx.Equal(1.5 * leveque * 1e5, curve.Mean(1e-15), 0.01);
        Approx.Equal(pipe.Nusselt(wall).Value, curve.Local(double.PositiveInfinity), 1e-7);
        Approx.Equal(pipe.Nusselt(wall).Value, curve.Mean(1e30), 1e-7);
        Assert.Throws<ArgumentOutOfRangeException>(() => curve.Local(0));
    }

    [Fact]
    public void The_entrance_losses_are_those_of_Lundgren()
    {
        Approx.Equal(4.0 / 3, CrossSection.Circle(1).Solve().EntranceLoss, 1e-6);
        Approx.Equal(24.0 / 35, CrossSection.ParallelPlates(1).Solve().EntranceLoss, 1e-6);
    }

    private static void Bounds(double exact, Estimate solved)
    {
        Assert.True(solved.IsConverged);
        Assert.InRange(solved.Error, 0, 1e-4);
        Approx.Equal(exact, solved.Value, solved.Error);
    }
}
