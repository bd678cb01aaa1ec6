namespace HxPlugins.Hosting;

// Many points at once.
public sealed partial class BoundSurface
{
    // Points are checked and evaluated in pieces that stay in the first-level cache.
    private const int PieceLength = 512;

    /// <summary>
    /// Gives f and j at many points, on the model's SIMD path if it has one. Where the status is <see cref="Status.Error"/>
    /// they are NaN; the one-point method gives the message.
    /// </summary>
    /// <returns>The worst status.</returns>
    /// <exception cref="ArgumentException">The spans differ in length, or an output overlaps another span.</exception>
    public Status Evaluate(ReadOnlySpan<double> re, ReadOnlySpan<double> pr, Span<double> f, Span<double> j, Span<Status> status)
    {
        CheckSpans(re, f, j, status);
        if (pr.Length != re.Length || pr.Overlaps(f) || pr.Overlaps(j))
        {
            throw new ArgumentException("pr must have the length of re, and must not overlap f or j.", nameof(pr));
        }

        return Evaluate(re, pr, f, j, status, []);
    }

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double}, Span{double}, Span{Status})"/>
    public Status Evaluate(ReadOnlySpan<double> re, double pr, Span<double> f, Span<double> j, Span<Status> status)
    {
        CheckSpans(re, f, j, status);
        Span<double> prs = stackalloc double[Math.Min(PieceLength, re.Length)];
        prs.Fill(pr);
        Status worst = Status.Ok;
        for (int start = 0; start < re.Length; start += PieceLength)
        {
            Range piece = start..Math.Min(start + PieceLength, re.Length);
            worst = Worse(worst, Evaluate(re[piece], prs[..re[piece].Length], f[piece], j[piece], status[piece], []));
        }

        return worst;
    }

    /// <summary>The span path. Messages are written for the points that are not ok, unless that span is empty.</summary>
    internal Status Evaluate(
        ReadOnlySpan<double> re, ReadOnlySpan<double> pr, Span<double> f, Span<double> j, Span<Status> status, Span<string?> messages)
    {
        Status worst = Status.Ok;
        for (int start = 0, length; start < re.Length; start += length)
        {
            length = Math.Min(PieceLength, re.Length - start);
            bool inRange = ranges.HoldsForAll(re.Slice(start, length), pr.Slice(start, length));
            length = inRange ? length : Math.Max(1, UsableLength(re.Slice(start, length), pr.Slice(start, length)));
            Range piece = start..(start + length);
            bool evaluated = InputProblem(re[start], pr[start]) is null && TrySpans(re[piece], pr[piece], f[piece], j[piece]);
            bool isClear = inRange && scales is null && (!hasPointCaveats || Surface.RulesOutCaveats(re[piece], pr[piece]));
            if (isClear && evaluated && AreModerate(f[piece]) && AreModerate(j[piece]))
            {
                status[piece].Clear();
                continue;
            }

            for (int i = start; i < start + length; i++)
            {
                SurfaceResult result = evaluated ? Check(new Factors(f[i], j[i]), re[i], pr[i]) : Evaluate(re[i], pr[i]);
                status[i] = result.Status;
                (f[i], j[i]) = status[i] == Status.Error ? (double.NaN, double.NaN) : (result.F, result.J);
                worst = Worse(worst, status[i]);
                if (status[i] != Status.Ok && !messages.IsEmpty)
                {
                    messages[i] = result.Message;
                }
            }
        }

        return worst;
    }

    private static bool AreModerate(ReadOnlySpan<double> values) => Spans.AllWithin(values, double.Epsilon, Moderate);

    private static int UsableLength(ReadOnlySpan<double> re, ReadOnlySpan<double> pr)
    {
        int length = 0;
        while (length < re.Length && IsPositive(re[length]) && IsPositive(pr[length]))
        {
            length++;
        }

        return length;
    }

    private static void CheckSpans(ReadOnlySpan<double> re, Span<double> f, Span<double> j, Span<Status> status)
    {
        if (f.Length != re.Length || j.Length != re.Length || status.Length != re.Length
            || re.Overlaps(f) || re.Overlaps(j) || f.Overlaps(j))
        {
            throw new ArgumentException("re, f, j and status must have one length, and must not overlap.");
        }
    }

    private bool TrySpans(ReadOnlySpan<double> re, ReadOnlySpan<double> pr, Span<double> f, Span<double> j)
    {
        try
        {
            Surface.Evaluate(re, pr, f, j);
            return true;
        }
        catch (Exception)
        {
            // The caller goes through the points one by one, which finds the culprit and its message.
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            return false;
        }
    }
}
