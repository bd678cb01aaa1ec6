using HxPlugins.Sections;

namespace HxPlugins.Abstractions.Tests.Sections;

public class SectionSolverTests
{
    [Fact]
    public void The_example_in_the_manual_gives_the_values_of_an_equilateral_triangle()
    {
        var solver = new SectionSolver();
        SectionSolution triangle = solver.Solve(CrossSection.RegularPolygon(3, 0.002));
        Estimate fRe = triangle.FRe();
        Estimate nu = triangle.Nusselt(WallCondition.H1);

        Approx.Equal(40.0 / 3, fRe.Value, fRe.Error);
        Approx.Equal(28.0 / 9, nu.Value, nu.Error);
    }

    [Fact]
    public void A_shape_is_solved_once_whatever_its_size()
    {
        var solver = new SectionSolver();
        var random = new Random(4);
        Func<double, CrossSection>[] shapes =
        [
            size => CrossSection.Rectangle(size, 3 * size),
            size => CrossSection.SemiEllipse(size, 0.3 * size),
            size => CrossSection.ModifiedStadium(size, 0.7 * size),
            size => CrossSection.Cusp(5, size),
            size => CrossSection.Trapezoid(size, 0.4 * size, size),
        ];

        Assert.All(
            shapes, shape => Assert.Single(Enumerable.Range(0, 50).Select(_ => solver.Solve(shape(random.NextDouble()))).Distinct()));
        Assert.Same(solver.Solve(CrossSection.Rectangle(1, 4)), solver.Solve(CrossSection.Rectangle(4, 1)));
        Assert.NotSame(solver.Solve(CrossSection.Rectangle(1, 1)), solver.Solve(CrossSection.ParallelPlates(1)));
    }

    [Fact]
    public void The_shape_unused_for_longest_is_forgotten()
    {
        var solver = new SectionSolver();
        SectionSolution idle = solver.Solve(CrossSection.Circle(1)), busy = solver.Solve(CrossSection.Sine(1, 1));
        for (int i = 1; i <= 9000; i++)
        {
            solver.Solve(CrossSection.Rectangle(i, 1));
            solver.Solve(CrossSection.Sine(1, 1));
        }

        Assert.Same(busy, solver.Solve(CrossSection.Sine(1, 1)));
        Assert.NotSame(idle, solver.Solve(CrossSection.Circle(1)));
    }

    [Fact]
    public void The_bits_depend_on_neither_order_nor_threads_nor_size()
    {
        Estimate[] inOrder = CrossSection.SemiEllipse(2, 0.6).Solve().Results();
        var solver = new SectionSolver();

        Parallel.For(1, 17, size =>
        {
            int index = 3 - (size % 4);
            Assert.Equal(inOrder[index], solver.Solve(CrossSection.SemiEllipse(0.01 * size, 0.003 * size)).Result(index));
        });
    }

    [Fact]
    public void Where_rounding_spoils_a_result_the_estimate_says_so()
    {
        Estimate result = Polygons.Section("0 0|0.5 0|0.5 -0.5|0.5000002 -0.5|0.5000002 0|1 0|1 1|0 1").Solve().Nusselt(WallCondition.H2);

        Assert.False(result.IsConverged);
        Assert.True(result.Value > 0);
    }

    [Fact]
    public void The_error_of_a_mean_Nu_covers_the_hot_corners_near_the_inlet()
    {
        const double Nearest = 4e-6;
        CrossSection triangle = CrossSection.RegularPolygon(3, 1);
        GraetzCurve curve = triangle.Solve().ThermalEntrance(WallCondition.H2);
        GraetzSeries fine =
            Adaptation.Solve(triangle.Shape, 0.02, flow => new Heat(flow, WallCondition.H2).Entrance(Nearest, 0.02), 0.04).Result;
        double Local(double x) => x < Nearest ? fine.Local(Nearest) * Math.Cbrt(Nearest / x) : fine.Local(x);

        double mean = GaussLegendre.Integrate(u => 3 * u * u * Local(1e-4 * u * u * u), 0, 1, 1e-6);

        Approx.Equal(mean, curve.Mean(1e-4), curve.ErrorOfMean(1e-4));
        Assert.InRange(curve.ErrorOfMean(1e-4), curve.Error, 0.02);
    }

    [Theory]
    [InlineData(WallCondition.T, 26.560, 39.736)]
    [InlineData(WallCondition.H1, 32.156, 48.111)]
    public void The_entrance_of_a_long_slot_is_that_of_parallel_plates(WallCondition wall, double local, double mean)
    {
        GraetzCurve curve = CrossSection.Rectangle(2000, 1).Solve().ThermalEntrance(wall);

        Assert.True(curve.IsConverged);
        Approx.Equal(local, curve.Local(1e-4), 0.002);
        Approx.Equal(mean, curve.Mean(1e-4), 0.002);
    }

    // The finer solution is of the whole section, and has no row of long triangles along its walls.
    [Theory]
    [InlineData(WallCondition.T)]
    [InlineData(WallCondition.H1)]
    [InlineData(WallCondition.H2)]
    public void The_estimate_of_a_curved_entrance_bounds_the_distance_to_a_finer_solution(WallCondition wall)
    {
        var random = new Random((int)wall);
        CrossSection[] sections =
        [
            CrossSection.SemiEllipse(1, 0.3 + (2.7 * random.NextDouble())),
            CrossSection.CircularSector(1, 0.3 + (5 * random.NextDouble())),
            CrossSection.SquareWithCore(1, 0.05 + (0.5 * random.NextDouble())),
        ];
        foreach (CrossSection section in sections)
        {
            GraetzCurve curve = section.Solve().ThermalEntrance(wall);
            (GraetzSeries finer, double error) = Adaptation.Solve(section.Shape, 1e-3, flow => new Heat(flow, wall).Entrance(1e-4, 1e-3));

            Assert.True(curve.IsConverged && error <= 1e-3);
            Assert.All([1e-4, 2e-4, 4e-4, 1e-3, 3e-3, 0.01, 0.1], x => Approx.Equal(finer.Local(x), curve.Local(x), curve.Error));
        }
    }

    [Fact]
    public void The_entrance_of_an_etched_channel_is_resolved_by_its_first_mesh()
    {
        foreach (double depth in new[] { 0.3, 0.6, 1.2, 3 })
        {
            List<int> triangles = [];
            Outline half = Symmetry.SmallestPart(CrossSection.SemiEllipse(1, depth).Shape);
            Adaptation.Solve(half, 0.01 / 3, Entrance, layer: 0.05);

            Assert.InRange(Assert.Single(triangles), 1, 50);

            (GraetzSeries, MeshError) Entrance(VelocityField flow)
            {
                triangles.Add(flow.Space.Elements.Length);
                return new Heat(flow, WallCondition.T).Entrance(1e-4, 0.01 / 3);
            }
        }
    }

    [Fact]
    public void Corners_are_measured_in_the_fluid()
    {
        Assert.Equal(Math.PI, CrossSection.Annulus(2, 1).SmallestCorner, 1e-9);
        Assert.Equal(Math.PI, CrossSection.ParallelPlates(1).SmallestCorner, 1e-9);
        Assert.Equal(Math.PI / 2, CrossSection.SemiEllipse(2, 0.3).SmallestCorner, 1e-9);
        Assert.Equal(0.4, CrossSection.CircularSegment(1, 0.8).SmallestCorner, 1e-9);
        Assert.Equal(0, CrossSection.Sine(1, 1).SmallestCorner);
    }

    [Fact]
    public void Dimensions_that_make_no_passage_are_refused()
    {
        (Func<CrossSection> Make, string Cause)[] cases =
        [
            (() => CrossSection.Circle(double.NaN), "diameter must be above zero"),
            (() => CrossSection.IsoscelesTriangle(-1, 1), "base must be above zero"),
            (() => CrossSection.RegularPolygon(2, 1), "sides must be from 3"),
            (() => CrossSection.Cusp(1000, 1), "cusps must be from 3"),
            (() => CrossSection.Rhombus(1, Math.PI), "less than 180 deg"),
            (() => CrossSection.CircularSector(1, Math.Tau), "less than 360 deg"),
            (() => CrossSection.AnnularSector(2, 1, 1), "innerRadius must be less"),
            (() => CrossSection.Annulus(1, 1), "innerDiameter must be less"),
            (() => CrossSection.Annulus(1, 0.5, 0.25), "must not touch"),
            (() => CrossSection.Annulus(1, 1e-9), "too small to solve"),
            (() => CrossSection.SquareWithCore(1, 1), "must not touch"),
            (() => CrossSection.ModifiedStadium(1, 2), "height must not be more"),
            (() => CrossSection.Ellipse(1, 1e-9), "too slender"),
            (() => CrossSection.Trapezoid(1, 2, 1e-9), "too slender"),
            (() => CrossSection.Sine(1e-300, 1e-300), "too small or too large"),
        ];

        Assert.All(cases, bad => Assert.Contains(bad.Cause, Assert.Throws<SurfaceException>(bad.Make).Message));
    }
}
