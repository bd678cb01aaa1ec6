using HxPlugins.Sections;

namespace HxPlugins.Abstractions.Tests.Sections;

public class PolygonTests
{
    private const string Square = "0 0|9 0|9 9|0 9";

    [Theory]
    [InlineData("0 2|1 2|1 1|2 1|2 0|0 0")]
    [InlineData("1 1|1 2|0 2|0 0|2 0|2 1|1 1")]
    [InlineData("0 0|0.3 0|1.1 0|2 0|2 0|2 1|1 1|1 2|0 2|0 0.7")]
    [InlineData("0 0|0.0034 0|0.0034 0.0017|0.0017 0.0017|0.0017 0.0034|0 0.0034")]
    [InlineData("1e9 -5e8|1000000002 -5e8|1000000002 -499999999|1000000001 -499999999|1000000001 -499999998|1e9 -499999998")]
    public void Winding_spare_vertices_size_and_position_change_nothing(string vertices)
    {
        var solver = new SectionSolver();
        CrossSection section = Polygons.Section(vertices);

        Assert.Same(solver.Solve(Polygons.Section(Polygons.L)), solver.Solve(section));
        Approx.Equal(64.0 / 3, section.Perimeter * section.Perimeter / section.Area, 1e-14);
    }

    [Fact]
    public void Nor_do_the_order_and_winding_of_holes()
    {
        CrossSection one = Polygons.Section(Square, "1 1|2 1|1 2", "5 5|7 5|7 7|5 7");
        CrossSection other = Polygons.Section(Square, "5 5|5 7|7 7|7 5", "2 1|1 2|1 1");

        Assert.Equal(one.Shape, other.Shape);
        Assert.Equal(81 - 0.5 - 4, one.Area, 1e-12);
    }

    [Theory]
    [InlineData("0 0|1 1|1 0|0 1", "the outline crosses itself, where the edge from vertex 1 to 2 meets the edge from vertex 3 to 4")]
    [InlineData("0 0|1 1|3 3", "the outline has no area")]
    [InlineData("0 0|0.1 0.3|0.3 0.9|0.2 0.6", "the outline has no area")]
    [InlineData("1 1|1 1|1 1", "the outline has no area")]
    [InlineData("0 0|1 0", "the outline has no area")]
    [InlineData("0 0|2 0|1 1|2 2|0 2|1 1", "the outline touches itself")]
    [InlineData("0 0|1 0|1 1|1 0|2 0|2 2|0 2", "the outline touches itself")]
    [InlineData("0 0|2 0|1 0|1 1", "the outline touches itself")]
    [InlineData("0 0|1 0|NaN 1", "not a finite number")]
    [InlineData("0 0|1 0|1 1e-6|0 1e-6", "too slender")]
    [InlineData("0 0|1e-200 0|0 1e-200", "too small or too large")]
    [InlineData("0 0|1e200 0|0 1e200", "too small or too large")]
    [InlineData("-1e308 0|1e308 0|0 1e308", "too small or too large")]
    public void A_bad_outline_is_refused_with_the_cause(string vertices, string cause) =>
        Assert.Contains(cause, Assert.Throws<SurfaceException>(() => Polygons.Section(vertices)).Message);

    [Theory]
    [InlineData("hole 1 lies outside the outline", "11 1|12 1|12 2")]
    [InlineData("hole 1 lies outside the outline", "-1 -1|10 -1|10 10|-1 10")]
    [InlineData("hole 1 lies outside the outline", "1e300 1e300|2e300 1e300|2e300 2e300")]
    [InlineData("crosses the outline", "8 1|12 1|12 2")]
    [InlineData("touches the outline", "8 1|9 2|8 3")]
    [InlineData("touches hole 1", "1 1|2 1|2 2", "2 2|3 2|3 3")]
    [InlineData("hole 1 lies inside hole 2", "4 4|5 4|5 5", "1 1|8 1|8 8|1 8")]
    [InlineData("hole 2 has no area", "1 1|2 1|2 2", "4 4|5 5|6 6")]
    public void A_bad_hole_is_refused_with_the_cause(string cause, params string[] holes) =>
        Assert.Contains(cause, Assert.Throws<SurfaceException>(() => Polygons.Section(Square, holes)).Message);

    [Fact]
    public void The_limits_on_vertices_and_holes_are_stated()
    {
        Point[] many = [.. Enumerable.Range(0, 2001).Select(i => PointMath.Polar(1, i * Math.Tau / 2001))];

        Assert.Contains("limit is 2000", Assert.Throws<SurfaceException>(() => CrossSection.Polygon(many)).Message);
        Assert.Contains(
            "limit is 200.", Assert.Throws<SurfaceException>(() => Polygons.Section(Square, [.. Enumerable.Repeat(Square, 201)])).Message);
        Approx.Equal(Math.PI, CrossSection.Polygon(many[1..]).Area, 1e-5);
    }

    [Fact]
    public void A_thousand_random_polygons_are_each_solved_or_refused()
    {
        int solved = 0;
        for (int seed = 0; seed < 1000; seed++)
        {
            if (Valid(seed) is { } section)
            {
                Estimate result = section.Solve().Result(seed / 4 % 4);
                Assert.True(result.IsConverged && result.Value is > 0 and < 100, $"Seed {seed} gives {result}.");
                solved++;
            }
        }

        Assert.InRange(solved, 600, 900);
    }

    [Fact]
    public void The_estimate_bounds_the_distance_to_a_much_finer_solution()
    {
        foreach (int seed in Enumerable.Range(1000, 50))
        {
            if (Valid(seed) is { } section)
            {
                Estimate usual = section.Solve().Result(seed / 4 % 4);
                Approx.Equal(
                    new SectionSolution(section.Shape, 1e-6).Result(seed / 4 % 4).Value, usual.Value, usual.Error, $"Seed {seed}:");
            }
        }
    }

    [Theory]
    [InlineData("0 0|0.5 0|0.5 0.6|0.5001 0.6|0.5001 0|1 0|1 1|0 1")]
    [InlineData("0 0|30 0|11 1")]
    [InlineData("0 0|300 0|300 1|0 1")]
    public void A_turned_copy_has_another_mesh_and_agrees_within_the_estimates(string vertices)
    {
        Point[] turned = [.. Polygons.Parse(vertices).Select(p => new Point((0.28 * p.X) + (0.96 * p.Y), (0.96 * p.X) - (0.28 * p.Y)))];

        Assert.All(
            Polygons.Section(vertices).Solve().Results().Zip(CrossSection.Polygon(turned).Solve().Results()),
            pair => Approx.Equal(pair.First.Value, pair.Second.Value, Math.Min(1e-4, Math.Max(pair.First.Error, pair.Second.Error))));
    }

    private static CrossSection? Valid(int seed)
    {
        try
        {
            return Polygons.Random(seed);
        }
        catch (SurfaceException refusal)
        {
            Assert.Matches("crosses|touches|no area|lies outside|too slender", refusal.Message);
            return null;
        }
    }
}
