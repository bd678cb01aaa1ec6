using HxPlugins.Cells.Geometry;

namespace HxPlugins.Cells.Lattices;

/// <summary>
/// Lets one caller at a time solve, which bounds the memory and keeps two threads from solving the same thing. That caller uses all
/// cores.
/// </summary>
internal sealed class SolveQueue
{
    // A core has two sides, and rating it asks their lattices in turn.
    private const int KeptSolvers = 2;

    // Short enough for a waiting caller to see its cancellation soon.
    private static readonly TimeSpan CancellationPoll = TimeSpan.FromMilliseconds(50);

    private readonly Lock gate = new();
    private readonly List<LatticeSolver> solvers = [];

    /// <summary>Waits for its turn, unless the caller's scope is cancelled, and then does the work.</summary>
    public T InTurn<T>(Func<T> work)
    {
        while (!gate.TryEnter(CancellationPoll))
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
        }

        try
        {
            return work();
        }
        finally
        {
            gate.Exit();
        }
    }

    /// <summary>The solver of a lattice, kept from a recent turn or new. Only the caller whose turn it is may ask for it.</summary>
    public LatticeSolver SolverFor(Shape shape, LatticeAxes axes)
    {
        LatticeSolver solver = solvers.Find(known => known.Shape == shape && known.Axes == axes) ?? new LatticeSolver(shape, axes);
        solvers.Remove(solver);
        solvers.Add(solver);
        solvers.RemoveRange(0, Math.Max(0, solvers.Count - KeptSolvers));
        return solver;
    }
}
