namespace HxPlugins.Hosting.Binding;

/// <summary>Whether a point on one bound surface is inside all ranges, and if not, which it left.</summary>
internal sealed class RangeCheck
{
    /// <summary>What to do about a range that no other model covers.</summary>
    public const string StayInside = "Stay inside the range, or allow a wider margin than the band";

    // Even a model that states no limit is not believed at a Re or Pr that no real flow has.
    private const double LeastReal = 1e-12, GreatestReal = 1e12;
    private const string Unreal = "re or pr is beyond that of any real flow. Check the flow, the sizes and their units";

    private readonly RangeRule[] rules;
    private readonly double reLow, reHigh, prLow, prHigh;
    private readonly Issue[] geometryIssues;
    private readonly string? geometryMessage;
    private readonly bool isGeometryOutside;

    /// <param name="rules">The ranges of Re and Pr.</param>
    /// <param name="geometryIssues">What is wrong with the geometry, which holds for every point.</param>
    public RangeCheck(RangeRule[] rules, Issue[] geometryIssues)
    {
        this.rules = rules;
        this.geometryIssues = geometryIssues;
        geometryMessage = IssueList.Describe(geometryIssues);
        isGeometryOutside = Array.Exists(geometryIssues, issue => issue.Code == IssueCode.ModelRange);
        Reynolds = Intersection(rules, ValidRange.ReynoldsName);
        Prandtl = Intersection(rules, ValidRange.PrandtlName);
        (reLow, reHigh) = (Math.Max(Reynolds.Lowest, LeastReal), Math.Min(Reynolds.Highest, GreatestReal));
        (prLow, prHigh) = (Math.Max(Prandtl.Lowest, LeastReal), Math.Min(Prandtl.Highest, GreatestReal));
    }

    public (double Lowest, double Highest) Reynolds { get; }

    public (double Lowest, double Highest) Prandtl { get; }

    public static string? Join(string? first, string? second) =>
        first is null ? second : second is null ? first : RangeText.Join(first, ';', second);

    public bool Holds(double re, double pr) => geometryMessage is null && re >= reLow && re <= reHigh && pr >= prLow && pr <= prHigh;

    /// <summary>Whether a point has left a range that the model states, as against having only a caveat.</summary>
    public bool IsOutside(double re, double pr) =>
        isGeometryOutside || re < Reynolds.Lowest || re > Reynolds.Highest || pr < Prandtl.Lowest || pr > Prandtl.Highest;

    public bool HoldsForAll(ReadOnlySpan<double> re, ReadOnlySpan<double> pr) =>
        geometryMessage is null && Spans.AllWithin(re, reLow, reHigh) && Spans.AllWithin(pr, prLow, prHigh);

    /// <summary>The text of the issues at a point. It makes no <see cref="Issue"/>, since a sweep may ask for a million.</summary>
    public string? Explain(double re, double pr)
    {
        string? message = geometryMessage;
        foreach (RangeRule rule in rules)
        {
            message = Join(message, rule.Check(rule.IsReynolds ? re : pr));
        }

        return message ?? (Holds(re, pr) ? null : Unreal);
    }

    public void AddIssues(IssueList issues, double re, double pr, SideName? side = null)
    {
        if (Holds(re, pr))
        {
            return;
        }

        bool isExplained = geometryIssues.Length > 0;
        foreach (Issue issue in geometryIssues)
        {
            issues.Add(issue, side);
        }

        foreach (RangeRule rule in rules)
        {
            Issue? issue = rule.IssueAt(rule.IsReynolds ? re : pr);
            isExplained |= issue is not null;
            issues.Add(issue, side);
        }

        issues.Add(isExplained ? null : new Issue(IssueCode.ModelRange, Unreal), side);
    }

    private static (double, double) Intersection(RangeRule[] rules, string quantity)
    {
        (double lowest, double highest) = (double.Epsilon, double.MaxValue);
        foreach (RangeRule rule in rules)
        {
            if (rule.Range.Quantity == quantity)
            {
                (lowest, highest) = (Math.Max(lowest, rule.Lowest), Math.Min(highest, rule.Highest));
            }
        }

        return (lowest, highest);
    }
}
