namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>
/// The solvers' arrays and stations, which one rating of an exchanger leaves for the next, so that it need not allocate them again.
/// Whoever takes a part must reset all that it reads. One thread uses it at a time.
/// </summary>
internal sealed class Workspace
{
    // Those that the present rating has taken come first.
    private readonly List<object> parts = [];
    private int taken;

    /// <summary>Rates a core with a workspace of its exchanger's. What it gives must not hold any part of that.</summary>
    /// <param name="core">A core that no other thread has.</param>
    /// <param name="rate">The work.</param>
    /// <param name="mayAdd">Whether the exchanger may keep a new workspace, if it has none to spare.</param>
    public static T Lend<T>(Core core, Func<Core, T> rate, bool mayAdd)
    {
        Workspace?[] spares = core.Geometry.Spares;

        // Each processor starts at its own place, and so mostly finds the arrays that are in its cache.
        int first = Thread.GetCurrentProcessorId();
        Workspace? workspace = null;
        for (int i = 0; i < spares.Length && workspace is null; i++)
        {
            workspace = Interlocked.Exchange(ref spares[(first + i) % spares.Length], null);
        }

        core.Workspace = workspace ??= mayAdd ? new Workspace() : null;
        try
        {
            return rate(core);
        }
        finally
        {
            core.Workspace = null;
            workspace?.taken = 0;
            for (int i = 0; i < spares.Length && workspace is not null; i++)
            {
                workspace = Interlocked.Exchange(ref spares[(first + i) % spares.Length], workspace);
            }
        }
    }

    /// <summary>A part that was made for the same shape and is free, or else a new one.</summary>
    public T Take<TShape, T>(Core core, TShape shape, Func<Core, TShape, T> make)
    {
        int place = taken;
        while (place < parts.Count && !(parts[place] is Part<TShape, T> part && EqualityComparer<TShape>.Default.Equals(part.Shape, shape)))
        {
            place++;
        }

        if (place == parts.Count)
        {
            parts.Add(new Part<TShape, T>(shape, make(core, shape)));
        }

        (parts[taken], parts[place]) = (parts[place], parts[taken]);
        return ((Part<TShape, T>)parts[taken++]).Value;
    }

    private sealed record Part<TShape, T>(TShape Shape, T Value);
}
