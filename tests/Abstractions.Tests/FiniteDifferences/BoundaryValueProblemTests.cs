using HxPlugins.FiniteDifferences;

namespace HxPlugins.Abstractions.Tests.FiniteDifferences;

public class BoundaryValueProblemTests
{
    private static readonly Equation Conduction = Equation.Diffusion(_ => 1, _ => 0);

    [Fact]
    public void A_point_source_at_an_insulated_end_is_a_convective_condition()
    {
        double[] x = Nodes(11), u = new double[11];

        // u' = 3 (1 - u) at x = 1 gives u = 0.75 x.
        new BoundaryValueProblem(x, Boundary.Value(0), Boundary.Slope(0)) { PointSources = [new(10, 3, -3)] }.SolveLinear(Conduction, u);

        Assert.All(x.Zip(u), node => Assert.Equal(0.75 * node.First, node.Second, 1e-14));
    }

    [Fact]
    public void A_sink_too_strong_for_the_grid_causes_no_undershoot()
    {
        double[] u = new double[11];
        var equation = new Equation((_, _, slope) => new Term(slope, BySlope: 1), (_, value, _) => new Term(-1e6 * value, ByValue: -1e6));

        new BoundaryValueProblem(Nodes(11), Boundary.Value(1), Boundary.Slope(0)).SolveLinear(equation, u);

        Assert.All(u.Zip(u.Skip(1)), pair => Assert.InRange(pair.Second, 0, pair.First));
    }

    // Bratu's u'' + c exp u = 0 has solutions only up to c = 3.51. For c = 1 its peak is 0.140539.
    [Fact]
    public void A_problem_with_a_solution_converges_and_one_without_is_an_error()
    {
        Approx.Equal(0.140539, Bratu(1, new Convergence(1e-10, 20))[100], 1e-4);
        Assert.Throws<SurfaceException>(() => Bratu(4, new Convergence(1e-10, 200)));
    }

    [Fact]
    public void Reaching_the_limit_is_an_error_that_names_the_limit_and_the_tolerance()
    {
        string message = Assert.Throws<SurfaceException>(() => Bratu(3, new Convergence(1e-10, 2))).Message;

        Assert.Contains("did not converge: iteration 2 of 2", message);
        Assert.Contains("1E-10", message);
    }

    [Fact]
    public void A_solution_that_is_zero_converges() => Assert.All(Bratu(0, new Convergence(1e-10, 3)), u => Assert.Equal(0, u));

    [Theory]
    [InlineData(2)]
    [InlineData(37)]
    [InlineData(1000)]
    public void Two_slopes_and_no_sink_leave_the_level_open_which_is_an_error(int count) => Assert.Throws<SurfaceException>(
        () => new BoundaryValueProblem(Nodes(count), Boundary.Slope(0), Boundary.Slope(0))
            .SolveLinear(Equation.Diffusion(x => 1 + x, _ => 1), new double[count]));

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_term_that_is_not_finite_is_an_error(double bad) => Assert.Throws<SurfaceException>(
        () => new BoundaryValueProblem(Nodes(20), Boundary.Value(0), Boundary.Value(1))
            .SolveLinear(Equation.Diffusion(_ => 1, x => x > 0.5 ? bad : 0), new double[20]));

    [Theory]
    [InlineData(new[] { 0.0 }, 1)]
    [InlineData(new[] { 0, 0.5, 1 }, 2)]
    [InlineData(new[] { 0, 0.5, 0.5 }, 3)]
    [InlineData(new[] { 0, double.NaN, 1 }, 3)]
    public void A_bad_grid_is_refused(double[] nodes, int values) => Assert.Throws<ArgumentException>(
        () => new BoundaryValueProblem(nodes, Boundary.Value(0), Boundary.Value(1)).SolveLinear(Conduction, new double[values]));

    [Theory]
    [InlineData(100)]
    [InlineData(5000)]
    public void A_warm_solve_allocates_nothing(int count)
    {
        double[] nodes = Nodes(count), u = new double[count];
        void Solve() => new BoundaryValueProblem(nodes, Boundary.Value(0), Boundary.Value(1)).SolveLinear(Conduction, u);
        Assert.Equal(0, Allocations.PerRun(Solve));
    }

    private static double[] Nodes(int count, double scale = 0.5)
    {
        double[] x = new double[count];
        Grid.Stretch(x, 0, 1, scale);
        return x;
    }

    private static double[] Bratu(double c, Convergence convergence)
    {
        double[] u = new double[201];
        var equation = new Equation((_, _, slope) => new Term(slope, BySlope: 1), (_, v, _) => new Term(c * Math.Exp(v), c * Math.Exp(v)));
        new BoundaryValueProblem(Nodes(201, double.PositiveInfinity), Boundary.Value(0), Boundary.Value(0)).Solve(equation, u, convergence);
        return u;
    }
}
