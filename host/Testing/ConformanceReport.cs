namespace HxPlugins.Testing;

/// <summary>What the conformance checks found.</summary>
public sealed class ConformanceReport
{
    internal ConformanceReport(IReadOnlyList<Finding> findings) => Findings = findings;

    /// <summary>One for each check that was made, passes included.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Whether no check failed. A hint is not a failure.</summary>
    public bool Passed => Failures == 0;

    private int Failures => Findings.Count(finding => finding.Verdict == Verdict.Fail);

    /// <summary>A count, then every failure and hint: the message for a test's assertion.</summary>
    public override string ToString() => string.Join(
        Environment.NewLine,
        [
            $"{Wording.Count(Findings.Count, "check")}, {Wording.Count(Failures, "failure")}.",
            .. Findings.Where(finding => finding.Verdict != Verdict.Pass).Select(finding => finding.ToString()),
        ]);
}
