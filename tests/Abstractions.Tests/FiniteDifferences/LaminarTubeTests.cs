using HxPlugins.FiniteDifferences;

namespace HxPlugins.Abstractions.Tests.FiniteDifferences;

/// <summary>Developed flow in a round tube, from the axis (r = 0) to the wall (r = 1).</summary>
public class LaminarTubeTests
{
    private readonly double[] r = new double[401];

    public LaminarTubeTests() => Grid.Stretch(r, 0, 1, double.PositiveInfinity);

    [Fact]
    public void Friction_is_16_over_Re()
    {
        double[] radius = new double[401], velocity = new double[401];
        Grid.Stretch(radius, 0, 1, scale: double.PositiveInfinity);
        var problem = new BoundaryValueProblem(radius, Boundary.Slope(0), Boundary.Value(0));
        problem.SolveLinear(new Poiseuille(), velocity);

        Approx.Equal(16, 2 / Mean(velocity, _ => 1), 2e-5);
    }

    [Fact]
    public void Uniform_heat_input_gives_Nu_of_48_over_11() => Approx.Equal(48.0 / 11, 1 / Mean(Temperature(_ => 1), Parabola), 2e-5);

    [Fact]
    public void Uniform_wall_temperature_gives_Nu_of_3_657()
    {
        var convergence = new Convergence(Tolerance: 1e-9, MaxIterations: 30);
        double[] t = Temperature(_ => 1);
        double nu = 0;
        for (int iteration = 1; !convergence.IsReached(1 - (nu * Mean(t, Parabola)), iteration); iteration++)
        {
            nu = 1 / Mean(t, Parabola);
            t = Temperature(x => nu * (t[(int)(400 * x)] + t[(int)(400 * x) + 1]) / 2);
        }

        Approx.Equal(3.656793, nu, 2e-5);
    }

    private static double Parabola(double radius) => 2 * (1 - (radius * radius));

    private double[] Temperature(Func<double, double> heating)
    {
        double[] t = new double[r.Length];
        new BoundaryValueProblem(r, Boundary.Slope(0), Boundary.Value(0))
            .SolveLinear(Equation.Diffusion(x => x, x => x * Parabola(x) * heating(x)), t);
        return t;
    }

    private double Mean(double[] values, Func<double, double> weight) =>
        r.Zip(values).Sum(node => 2 * node.First * weight(node.First) * node.Second) / 400;

    // (r u')' + r = 0
    private readonly struct Poiseuille : IEquation
    {
        public Term Flux(int cell, double x, double u, double slope) => new(x * slope, BySlope: x);

        public Term Source(int cell, double x, double u, double slope) => new(x);
    }
}
