using System.Buffers;
using System.Runtime.CompilerServices;

namespace HxPlugins.FiniteDifferences;

/// <summary>
/// Solves an <see cref="IEquation"/> between two ends, by conservative differences of second order. Each node balances the fluxes
/// at the middles of its two cells against the sources in the near half of each. It allocates nothing once warm.
/// </summary>
/// <param name="nodes">The grid, ascending, with a node wherever a coefficient jumps.</param>
/// <param name="start">The condition at the first node.</param>
/// <param name="end">The condition at the last node.</param>
public readonly ref struct BoundaryValueProblem(ReadOnlySpan<double> nodes, Boundary start, Boundary end)
{
    private const int MostNodesOnStack = 256;

    private readonly ReadOnlySpan<double> nodes = nodes;

    /// <summary>Sources that act at single nodes.</summary>
    public ReadOnlySpan<PointSource> PointSources { get; init; }

    /// <summary>Solves an equation that is linear in u and u', in one step.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="u">Receives the solution at each node.</param>
    /// <exception cref="SurfaceException">The problem has no unique, finite solution.</exception>
    public void SolveLinear<TEquation>(TEquation equation, Span<double> u)
        where TEquation : IEquation, allows ref struct
    {
        u.Clear();
        Prepare(u);
        Step(equation, u);
    }

    /// <summary>Solves any equation by Newton's method, without damping.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="u">A first guess at each node on entry, and the solution on return.</param>
    /// <param name="convergence">Applies to the largest change in u, over the largest u.</param>
    /// <returns>The number of iterations.</returns>
    /// <exception cref="SurfaceException">The iteration did not converge; <paramref name="u"/> then means nothing.</exception>
    public int Solve<TEquation>(TEquation equation, Span<double> u, Convergence convergence)
        where TEquation : IEquation, allows ref struct
    {
        Prepare(u);
        int iteration = 1;
        while (!convergence.IsReached(Step(equation, u), iteration))
        {
            iteration++;
        }

        return iteration;
    }

    private static double Correct(Span<double> u, ReadOnlySpan<double> correction)
    {
        double change = 0, size = double.Epsilon;
        for (int i = 0; i < u.Length; i++)
        {
            u[i] += correction[i];
            change = double.MaxNative(change, Math.Abs(correction[i]));
            size = double.MaxNative(size, Math.Abs(u[i]));
        }

        // A step that lands on u = 0 is a whole change, not an infinite one.
        return change / Math.Max(size, change);
    }

    private void Prepare(Span<double> u)
    {
        if (nodes.Length < 2 || u.Length != nodes.Length)
        {
            throw new ArgumentException("The grid needs at least two nodes, and the solution one value for each.", nameof(u));
        }

        for (int i = 1; i < nodes.Length; i++)
        {
            if (!(nodes[i] > nodes[i - 1]))
            {
                throw new ArgumentException("The nodes must ascend.");
            }
        }

        u[0] = start.FixesSlope ? u[0] : start.Amount;
        u[^1] = end.FixesSlope ? u[^1] : end.Amount;
    }

    [SkipLocalsInit]
    private double Step<TEquation>(TEquation equation, Span<double> u)
        where TEquation : IEquation, allows ref struct
    {
        int length = NewtonSystem.ValuesPerNode * u.Length;
        double[]? rented = u.Length > MostNodesOnStack ? ArrayPool<double>.Shared.Rent(length) : null;
        var system = new NewtonSystem(rented is null ? stackalloc double[length] : rented.AsSpan(0, length));

        system.Assemble(equation, nodes, u);
        foreach (PointSource source in PointSources)
        {
            system.Add(source.Node, source.Constant + (source.ByValue * u[source.Node]), source.ByValue);
        }

        Close(system, start, 0, equation, u);
        Close(system, end, u.Length - 1, equation, u);
        double change = Correct(u, system.Solve());

        if (rented is not null)
        {
            ArrayPool<double>.Shared.Return(rented);
        }

        return change;
    }

    private void Close<TEquation>(NewtonSystem system, Boundary boundary, int node, TEquation equation, ReadOnlySpan<double> u)
        where TEquation : IEquation, allows ref struct
    {
        if (boundary.FixesSlope)
        {
            (int cell, int outward) = node == 0 ? (0, -1) : (node - 1, 1);
            Term flux = equation.Flux(cell, nodes[node], u[node], boundary.Amount);
            system.Add(node, outward * flux.Value, outward * flux.ByValue);
        }
        else
        {
            system.Hold(node);
        }
    }
}
