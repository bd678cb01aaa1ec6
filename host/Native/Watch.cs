namespace HxPlugins.Native;

/// <summary>One running call that its caller may cancel, as <c>hx_cancel_when</c> describes. It is a <see cref="SolveScope"/>.</summary>
internal sealed unsafe class Watch : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);
    private static readonly List<Watch> Running = [];
    private static Thread? watcher;
    private static bool isWatcherIdle;

    [ThreadStatic]
    private static (nint ShouldStop, nint Data) ofThread;

    private readonly (nint ShouldStop, nint Data) question = ofThread;
    private readonly CancellationTokenSource source = new();
    private readonly SolveScope scope;
    private bool hasEnded;

    private Watch()
    {
        lock (Running)
        {
            Running.Add(this);
            if (watcher is null)
            {
                // Not a timer, since a solver may keep every thread of the pool busy.
                (watcher = new Thread(AskForEver) { IsBackground = true, Name = "hx_cancel_when" }).UnsafeStart();
            }
            else if (isWatcherIdle)
            {
                Monitor.Pulse(Running);
            }
        }

        scope = new SolveScope(source.Token);
    }

    public CancellationToken Token => source.Token;

    public static void SetForThisThread(nint shouldStop, nint data) => ofThread = (shouldStop, data);

    /// <summary>Null, at almost no cost, on a thread that has not asked for it.</summary>
    public static Watch? Begin() => ofThread.ShouldStop == 0 ? null : new Watch();

    public void Dispose()
    {
        lock (Running)
        {
            Running.Remove(this);
        }

        // The caller may free its data as soon as the call returns, so a question that is under way must end first.
        lock (source)
        {
            hasEnded = true;
        }

        scope.Dispose();
        source.Dispose();
    }

    private static void AskForEver()
    {
        while (true)
        {
            Watch[] calls;
            lock (Running)
            {
                for (isWatcherIdle = true; Running.Count == 0;)
                {
                    Monitor.Wait(Running);
                }

                (calls, isWatcherIdle) = ([.. Running], false);
            }

            Thread.Sleep(Interval);
            Array.ForEach(calls, call => call.Ask());
        }
    }

    private void Ask()
    {
        lock (source)
        {
            if (!hasEnded && !source.IsCancellationRequested && ((delegate* unmanaged<nint, int>)question.ShouldStop)(question.Data) != 0)
            {
                try
                {
                    source.Cancel();
                }
                catch (AggregateException)
                {
                    // A plugin's own reaction to the token has failed. The call is cancelled all the same, and the process must go on.
                }
            }
        }
    }
}
