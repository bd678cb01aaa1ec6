namespace HxPlugins.Hosting.Jobs;

/// <summary>The surfaces of one block of a sweep.</summary>
internal sealed class SweepRows(Sweep sweep, int count)
{
    public Sweep Sweep => sweep;

    /// <summary>Each row's surface, or null where the row is an error already. Neighbours with one geometry share it.</summary>
    public BoundSurface?[] Surfaces { get; } = new BoundSurface?[count];

    /// <summary>The flow in each row that has a surface; empty unless the case is dimensional.</summary>
    public FlowState[] Flows { get; } = sweep.Fluids is null ? [] : new FlowState[count];

    /// <summary>How many rows from <paramref name="start"/> on have the same surface.</summary>
    public int RunLength(int start)
    {
        int end = start + 1;
        while (end < Surfaces.Length && Surfaces[end] == Surfaces[start])
        {
            end++;
        }

        return end - start;
    }
}
