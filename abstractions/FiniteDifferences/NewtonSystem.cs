using System.Runtime.CompilerServices;

namespace HxPlugins.FiniteDifferences;

/// <summary>The balance of every node, linearised about the current u: a tridiagonal system for the correction to u.</summary>
internal readonly ref struct NewtonSystem
{
    public const int ValuesPerNode = 4;

    private readonly Span<double> lower, diagonal, upper, deficit;

    public NewtonSystem(Span<double> storage)
    {
        int count = storage.Length / ValuesPerNode;
        lower = storage[..count];
        diagonal = storage.Slice(count, count);
        upper = storage.Slice(2 * count, count);
        deficit = storage.Slice(3 * count, count);
    }

    // Kept apart from its caller so that the inliner spends its budget on the equation.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Assemble<TEquation>(TEquation equation, ReadOnlySpan<double> nodes, ReadOnlySpan<double> u)
        where TEquation : IEquation, allows ref struct
    {
        // What the cell before has given to the node that it shares with this one.
        double carriedDeficit = 0, carriedDiagonal = 0;
        for (int i = 0; i < nodes.Length - 1; i++)
        {
            double half = 0.5 * (nodes[i + 1] - nodes[i]), perWidth = 0.5 / half;
            double x = nodes[i] + half, slope = (u[i + 1] - u[i]) * perWidth;
            Term flux = equation.Flux(i, x, 0.5 * (u[i] + u[i + 1]), slope);
            double fluxByLeft = (0.5 * flux.ByValue) - (flux.BySlope * perWidth);
            double fluxByRight = (0.5 * flux.ByValue) + (flux.BySlope * perWidth);

            // Each half takes its own node's u, so that a strong sink cannot make the solution oscillate.
            Term left = equation.Source(i, x - (0.5 * half), u[i], slope);
            deficit[i] = carriedDeficit - flux.Value - (half * left.Value);
            diagonal[i] = carriedDiagonal + fluxByLeft + (half * left.ByValue) - (0.5 * left.BySlope);
            upper[i] = fluxByRight + (0.5 * left.BySlope);

            Term right = equation.Source(i, x + (0.5 * half), u[i + 1], slope);
            carriedDeficit = flux.Value - (half * right.Value);
            carriedDiagonal = (half * right.ByValue) + (0.5 * right.BySlope) - fluxByRight;
            lower[i + 1] = -fluxByLeft - (0.5 * right.BySlope);
        }

        (lower[0], diagonal[^1], upper[^1], deficit[^1]) = (0, carriedDiagonal, 0, carriedDeficit);
    }

    /// <summary>Adds a gain, which may depend on the node's own u, to its balance.</summary>
    public void Add(int node, double gain, double byValue)
    {
        deficit[node] -= gain;
        diagonal[node] += byValue;
    }

    /// <summary>Replaces a node's balance with "no correction".</summary>
    public void Hold(int node) => (lower[node], diagonal[node], upper[node], deficit[node]) = (0, 1, 0, 0);

    public ReadOnlySpan<double> Solve()
    {
        Tridiagonal.Solve(lower, diagonal, upper, deficit);
        return deficit;
    }
}
