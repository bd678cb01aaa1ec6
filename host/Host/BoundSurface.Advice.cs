namespace HxPlugins.Hosting;

// What to do about a range that was left. Nothing here runs until a message is asked for.
public sealed partial class BoundSurface
{
    /// <summary>The same geometry in each model that could take this one's place.</summary>
    internal BoundSurface[] Alternatives
    {
        get => field ??= StandIns.For(model, [.. arguments.Values], Passage);
        set;
    }

    /// <summary>Names a model that covers a flagged result, or else says what is left to do.</summary>
    internal static string AdviceToUse(BoundSurface? other) => other?.model.Recommendation ?? RangeCheck.StayInside;

    /// <summary>Whether a point would have no flag. It does not evaluate the point, which may take a solver.</summary>
    internal bool Covers(double re, double pr)
    {
        try
        {
            return ranges.Holds(re, pr) && (!hasPointCaveats || Surface.CaveatAt(re, pr) is null);
        }
        catch (Exception)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            return false;
        }
    }

    /// <summary>What is wrong at a point by the ranges and the geometry, and what to do; null if nothing is.</summary>
    internal string? Explain(double re, double pr) => ranges.Explain(re, pr) is not { } found ? null
        : ranges.IsOutside(re, pr) ? RangeText.Join(found, '.', AdviceToUse(AlternativeAt(re, pr)))
        : found;

    /// <summary>Adds what to do to the issues that a point's ranges have raised.</summary>
    internal void Advise(IssueList issues, double re, double pr, SideName? side = null)
    {
        if (ranges.IsOutside(re, pr))
        {
            issues.Advise(AdviceToUse(AlternativeAt(re, pr)), side);
        }
    }

    private BoundSurface? AlternativeAt(double re, double pr)
    {
        foreach (BoundSurface other in Alternatives)
        {
            if (other.Covers(re, pr))
            {
                return other;
            }
        }

        return null;
    }
}
