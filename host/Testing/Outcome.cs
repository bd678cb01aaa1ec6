namespace HxPlugins.Testing;

/// <summary>What a check returns.</summary>
internal readonly record struct Outcome(Verdict Verdict, string? Message)
{
    public static Outcome Pass => default;

    public static Outcome Hint(string message) => new(Verdict.Hint, message);

    public static Outcome Fail(string message) => new(Verdict.Fail, message);

    public static Outcome WorstOf(params Outcome[] outcomes) => outcomes.MaxBy(outcome => outcome.Verdict);

    /// <summary>Fails with the first problem that is not null, and looks no further.</summary>
    public static Outcome FirstOf(IEnumerable<string?> problems) =>
        problems.FirstOrDefault(problem => problem is not null) is { } first ? Fail(first) : Pass;
}
