using System.Runtime.InteropServices;

namespace HxPlugins.Native;

/// <summary>The caller's arrays, which are used in place: <c>struct points</c> in hxplugins.c.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct Points
{
    private const int PieceLength = 4096;

    private readonly nint count;
    private readonly double* re;
    private readonly double* pr;
    private readonly nint prCount;
    private readonly double* f;
    private readonly double* j;
    private readonly Status* status;

    /// <summary>Returns the worst status, and explains the first point that has it.</summary>
    public Status Evaluate(BoundSurface surface, MessageBuffer message, CancellationToken cancellation)
    {
        Check();
        Span<Status> spare = stackalloc Status[status is null ? (int)Math.Min(PieceLength, count) : 0];
        (Status worst, nint worstAt) = (Status.Ok, 0);
        for (nint start = 0; start < count; start += PieceLength)
        {
            cancellation.ThrowIfCancellationRequested();
            int length = (int)Math.Min(PieceLength, count - start);
            Span<Status> statuses = status is null ? spare[..length] : new Span<Status>(status + start, length);
            Span<double> res = new(re + start, length), fs = new(f + start, length), js = new(j + start, length);
            Status found = prCount == 1
                ? surface.Evaluate(res, *pr, fs, js, statuses)
                : surface.Evaluate(res, new ReadOnlySpan<double>(pr + start, length), fs, js, statuses);
            if (found > worst)
            {
                (worst, worstAt) = (found, start + MemoryMarshal.AsBytes(statuses).IndexOf((byte)found));
            }
        }

        // A solve that was cut short must not pass for a point in error.
        cancellation.ThrowIfCancellationRequested();
        if (worst != Status.Ok)
        {
            SurfaceResult result = surface.Evaluate(re[worstAt], pr[prCount == 1 ? 0 : worstAt]);
            message.Write(FormattableString.Invariant($"point {worstAt + 1} of {count}: {result.Message}"));
        }

        return worst;
    }

    private static bool Overlap(void* a, nint aBytes, void* b, nint bBytes) => a < (byte*)b + bBytes && b < (byte*)a + aBytes;

    private void Check()
    {
        string? problem = count < 0 || count > nint.MaxValue / sizeof(double) ? "count is negative or too large."
            : count == 0 ? null
            : prCount != 1 && prCount != count ? "pr_count must be 1, or equal to count."
            : re is null || pr is null || f is null || j is null ? "re, pr, f and j must not be NULL."
            : OutputsOverlap() ? "f, j and status must not overlap each other, re or pr."
            : null;
        if (problem is not null)
        {
            throw new ArgumentException(problem);
        }
    }

    private bool OutputsOverlap()
    {
        nint bytes = count * sizeof(double);
        bool statusOverlaps = status is not null
            && (OverlapsInput(status, count) || Overlap(status, count, f, bytes) || Overlap(status, count, j, bytes));
        return statusOverlaps || OverlapsInput(f, bytes) || OverlapsInput(j, bytes) || Overlap(f, bytes, j, bytes);
    }

    private bool OverlapsInput(void* output, nint bytes) =>
        Overlap(output, bytes, re, count * sizeof(double)) || Overlap(output, bytes, pr, prCount * sizeof(double));
}
