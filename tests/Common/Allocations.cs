namespace HxPlugins.Tests.Common;

internal static class Allocations
{
    /// <summary>
    /// The bytes that an action allocates every time it runs. The least of a few runs leaves out what is allocated only once:
    /// in warming up, or by the runtime when another test first contends for a lock.
    /// </summary>
    public static long PerRun(Action action) => Enumerable.Range(0, 4).Min(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
