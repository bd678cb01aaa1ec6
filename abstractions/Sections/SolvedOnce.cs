namespace HxPlugins.Sections;

/// <summary>
/// A result that is solved on first use, by one thread at a time. Unlike <see cref="Lazy{T}"/>, it forgets a solve that was cancelled,
/// and a thread that waits for another's solve can be cancelled too.
/// </summary>
internal sealed class SolvedOnce<T>(Func<T> solve)
{
    private static readonly TimeSpan CancellationPoll = TimeSpan.FromMilliseconds(50);

    private readonly Lock gate = new();
    private volatile bool isSolved;
    private T? value;
    private string? failure;

    /// <exception cref="SurfaceException">The section cannot be solved. That is remembered.</exception>
    public T Value => isSolved ? value! : Solve();

    private T Solve()
    {
        while (!gate.TryEnter(CancellationPoll))
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
        }

        try
        {
            if (failure is not null)
            {
                throw new SurfaceException(failure);
            }

            if (!isSolved)
            {
                value = solve();
                isSolved = true;
            }

            return value!;
        }
        catch (SurfaceException e)
        {
            failure = e.Message;
            throw;
        }
        finally
        {
            gate.Exit();
        }
    }
}
