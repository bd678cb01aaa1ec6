using HxPlugins.FiniteDifferences;

namespace HxPlugins.Abstractions.Tests.FiniteDifferences;

/// <summary>Manufactured solutions on a stretched grid with a node at x = 0.3.</summary>
public class ConvergenceOrderTests
{
    private const double Pin = 0.3;

    [Fact]
    public void A_variable_coefficient_between_two_values() => AssertSecondOrder(
        Equation.Diffusion(x => 1 + x, x => (9 * (1 + x) * Math.Sin(3 * x)) - (3 * Math.Cos(3 * x))),
        Boundary.Value(0),
        Boundary.Value(Math.Sin(3)),
        x => Math.Sin(3 * x));

    [Fact]
    public void Convection_and_a_sink_between_two_slopes() => AssertSecondOrder(
        new Equation(
            (x, _, slope) => new Term((1 + x) * slope, BySlope: 1 + x),
            (x, u, slope) => new Term((2 * slope) - (5 * u) + ((1 - x) * Math.Exp(x)), ByValue: -5, BySlope: 2)),
        Boundary.Slope(1),
        Boundary.Slope(Math.E),
        Math.Exp);

    // The flux is cos x throughout, so u' falls a hundredfold at the jump.
    [Fact]
    public void A_coefficient_that_jumps() => AssertSecondOrder(
        Equation.Diffusion(x => x < Pin ? 1 : 100, Math.Sin),
        Boundary.Value(0),
        Boundary.Slope(Math.Cos(1) / 100),
        x => x < Pin ? Math.Sin(x) : Math.Sin(Pin) + ((Math.Sin(x) - Math.Sin(Pin)) / 100));

    // u'' = u on each side, and u' falls by 2 = 5 - 3 u at the pin.
    [Fact]
    public void A_point_source_that_depends_on_the_solution() => AssertSecondOrder(
        new Equation((_, _, slope) => new Term(slope, BySlope: 1), (_, u, _) => new Term(-u, ByValue: -1)),
        Boundary.Value(Math.Exp(-Pin)),
        Boundary.Value(Math.Exp(Pin - 1)),
        x => Math.Exp(-Math.Abs(x - Pin)),
        atPin: (5, -3));

    // With u = exp x, the flux u u' + u'^3 has the derivative 2 u^2 + 3 exp 3x.
    [Fact]
    public void A_flux_and_a_source_that_are_nonlinear() => AssertSecondOrder(
        new Equation(
            (_, u, slope) => new Term((u * slope) + Math.Pow(slope, 3), ByValue: slope, BySlope: u + (3 * slope * slope)),
            (x, u, _) => new Term((-2 * u * u) - (3 * Math.Exp(3 * x)), ByValue: -4 * u)),
        Boundary.Slope(1),
        Boundary.Value(Math.E),
        Math.Exp);

    private static void AssertSecondOrder(
        Equation equation, Boundary start, Boundary end, Func<double, double> exact, (double Constant, double ByValue) atPin = default)
    {
        double[] errors = [Error(40), Error(80), Error(160), Error(320)];

        Assert.All(errors.Zip(errors.Skip(1)), pair => Assert.InRange(Math.Log2(pair.First / pair.Second), 1.95, 2.05));
        Assert.InRange(errors[^1], 0, 1e-4);

        double Error(int cells)
        {
            double[] x = new double[cells + 1];
            Grid.Stretch(x, 0, 1, scale: 0.2, pinned: (cells / 2, Pin));
            double[] u = [.. x.Select(position => exact(position) + (0.5 * position * (1 - position)))];
            var problem = new BoundaryValueProblem(x, start, end) { PointSources = [new(cells / 2, atPin.Constant, atPin.ByValue)] };

            // So few iterations suffice only if the Jacobian is exact.
            problem.Solve(equation, u, new Convergence(Tolerance: 1e-10, MaxIterations: 7));
            return x.Zip(u).Max(node => Math.Abs(node.Second - exact(node.First)));
        }
    }
}
