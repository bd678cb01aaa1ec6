using System.Text;

namespace HxPlugins.Hosting.Binding;

/// <summary>Gathers the issues of one result. An issue that is met in several places is kept once, with its worst value.</summary>
internal sealed class IssueList
{
    private List<Issue>? issues;

    /// <summary>A result's message. It says nothing twice, and issues in a row name their side once.</summary>
    public static string? Describe(IReadOnlyList<Issue> issues)
    {
        if (issues.Count <= 1)
        {
            return issues.Count == 0 ? null : issues[0].ToString();
        }

        var text = new StringBuilder(issues[0].ToString());
        for (int i = 1; i < issues.Count; i++)
        {
            Issue issue = issues[i];
            if (!issues.Take(i).Any(earlier => SaysTheSame(earlier, issue)))
            {
                text.Append("; ").Append(issue.Side == issues[i - 1].Side ? issue.Message : issue.ToString());
            }
        }

        return text.ToString();
    }

    public void Add(Issue? issue, SideName? side = null)
    {
        if (issue is null)
        {
            return;
        }

        issue = side is null ? issue : issue with { Side = side };
        Merge(issue);
        if (issue.IsPhaseChange)
        {
            Merge(new Issue(IssueCode.PhaseChange, issue.Message) { Side = issue.Side, Quantity = issue.Quantity, Value = issue.Value });
        }
    }

    /// <summary>Ends the latest of a side's flags for a model's range with what to do about them all.</summary>
    public void Advise(string advice, SideName? side = null)
    {
        if (LastRange(side) is >= 0 and int last)
        {
            issues![last] = issues[last] with { Message = RangeText.Join(issues[last].Message, '.', advice) };
        }
    }

    public bool HasRange(SideName side) => issues is not null && LastRange(side) >= 0;

    public bool Has(IssueCode code) => issues is not null && issues.Any(issue => issue.Code == code);

    public Issue[] ToArray() => issues is null ? [] : [.. issues];

    private static bool SaysTheSame(Issue one, Issue other) => one.Side == other.Side && RangeText.AreAlike(one.Message, other.Message);

    private static double Overshoot(Issue issue) => Math.Abs((issue.Value - issue.Limit) ?? 0);

    private int LastRange(SideName? side) =>
        issues?.FindLastIndex(issue => issue is { Code: IssueCode.ModelRange, Limit: not null } && issue.Side == side) ?? -1;

    private void Merge(Issue issue)
    {
        issues ??= [];
        int same = issues.FindIndex(earlier => earlier.Code == issue.Code && SaysTheSame(earlier, issue));
        if (same < 0)
        {
            issues.Add(issue);
        }
        else if (Overshoot(issue) > Overshoot(issues[same]))
        {
            issues[same] = issue;
        }
    }
}
