using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace HxPlugins.Cells.Lattices;

/// <summary>Runs the stages of one task on several threads, and reports its progress.</summary>
/// <param name="task">What is being solved, for the user.</param>
/// <param name="workers">The most threads to use.</param>
internal sealed class ParallelStages(string task, int workers)
{
    // The bytes that jobs may allocate before a collection is asked for.
    private const long MostGarbage = 150_000_000;

    private readonly Lock reporting = new();
    private double done;
    private long garbage;

    /// <summary>Finishes each stage before the next, and starts a stage's jobs in order. A cost is in any unit.</summary>
    public void Run(params List<(double Cost, Action Work)>[] stages)
    {
        double total = stages.Sum(stage => stage.Sum(job => job.Cost));
        var options = new ParallelOptions { MaxDegreeOfParallelism = workers, CancellationToken = SolveScope.CancellationToken };
        SolveScope.Report(task, 0);
        try
        {
            foreach (List<(double Cost, Action Work)> stage in stages)
            {
                RunStage(stage, options, total);
            }
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }
        finally
        {
            SolveScope.Report(task, 1);
        }
    }

    /// <summary>Of several jobs that refuse their work, the first in the list gives the reason, whichever thread was quickest.</summary>
    private void RunStage(List<(double Cost, Action Work)> jobs, ParallelOptions options, double total)
    {
        var refusals = new SurfaceException?[jobs.Count];
        Parallel.ForEach(Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering), options, (job, loop, index) =>
        {
            try
            {
                Do(job.Work, job.Cost / total);
            }
            catch (SurfaceException e)
            {
                refusals[index] = e;
                loop.Break();
            }
        });

        if (Array.Find(refusals, refusal => refusal is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }
    }

    private void Do(Action work, double share)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        lock (reporting)
        {
            // Only the end of the whole task may report 1.
            done += share;
            SolveScope.Report(task, Math.Min(0.99, done));

            // Left to itself, the collector lets the fields of finished solves pile up to gigabytes. A collection costs in proportion
            // to the heap, so in an application that has a large one they are rarer.
            garbage += GC.GetAllocatedBytesForCurrentThread() - before;
            if (garbage > Math.Max(MostGarbage, GC.GetTotalMemory(forceFullCollection: false) / 4))
            {
                garbage = 0;
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: false);
            }
        }
    }
}
