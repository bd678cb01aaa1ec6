using HxPlugins.FiniteDifferences;

namespace HxPlugins.Abstractions.Tests.FiniteDifferences;

/// <summary>An equation from two functions of (x, u, u').</summary>
internal readonly struct Equation(Func<double, double, double, Term> flux, Func<double, double, double, Term> source) : IEquation
{
    /// <summary>(p u')' + s = 0.</summary>
    public static Equation Diffusion(Func<double, double> p, Func<double, double> s) =>
        new((x, _, slope) => new Term(p(x) * slope, BySlope: p(x)), (x, _, _) => new Term(s(x)));

    public Term Flux(int cell, double x, double u, double slope) => flux(x, u, slope);

    public Term Source(int cell, double x, double u, double slope) => source(x, u, slope);
}
