namespace HxPlugins.Hosting.Binding;

/// <summary>Whether a point on one bound surface is inside all ranges, and if not, which it left.</summary>
internal sealed class RangeCheck
{
    private readonly RangeRule[] rules;
    private readonly string? geometryProblem;

    /// <param name="rules">The ranges of Re and Pr.</param>
    /// <param name="geometryProblem">The ranges that the geometry has left, which holds for every point.</param>
    public RangeCheck(RangeRule[] rules, string? geometryProblem)
    {
        this.rules = rules;
        this.geometryProblem = geometryProblem;
        Reynolds = Intersection(rules, ValidRange.ReynoldsName);
        Prandtl = Intersection(rules, ValidRange.PrandtlName);
    }

    public (double Lowest, double Highest) Reynolds { get; }

    public (double Lowest, double Highest) Prandtl { get; }

    public static string? Join(string? first, string? second) => first is null ? second : second is null ? first : $"{first}; {second}";

    public bool Holds(double re, double pr) =>
        geometryProblem is null && re >= Reynolds.Lowest && re <= Reynolds.Highest && pr >= Prandtl.Lowest && pr <= Prandtl.Highest;

    /// <summary>Whether every point is inside, and also positive and no greater than <paramref name="cap"/>.</summary>
    public bool HoldsForAll(ReadOnlySpan<double> re, ReadOnlySpan<double> pr, double cap) =>
        geometryProblem is null
        && Spans.AllWithin(re, Reynolds.Lowest, Math.Min(Reynolds.Highest, cap))
        && Spans.AllWithin(pr, Prandtl.Lowest, Math.Min(Prandtl.Highest, cap));

    public string? Explain(double re, double pr)
    {
        string? message = geometryProblem;
        foreach (RangeRule rule in rules)
        {
            message = Join(message, rule.Check(rule.Range.Quantity == ValidRange.ReynoldsName ? re : pr));
        }

        return message;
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
