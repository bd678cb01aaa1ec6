namespace HxPlugins.Hosting.Input.Columns;

/// <summary>A cell of a header that names a wanted parameter, and how the numbers below it become SI.</summary>
internal sealed record ColumnMatch(int Index, string Header, Meaning Meaning)
{
    public Parameter Parameter => Meaning.Parameter;

    /// <summary>The unit as written, without a scale.</summary>
    public string Symbol { get; init; } = "";

    /// <summary>What the printed numbers are multiplied by.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>With the factor in it; null for bare numbers.</summary>
    public Unit? Unit { get; init; }

    /// <summary>Whether the user gave the unit, which then counts before all that the file says.</summary>
    public bool IsUnitSaid { get; init; }

    /// <summary>Why the column cannot be read, or null.</summary>
    public string? Problem { get; init; }

    /// <summary>"'Re x 10^-3' as re, times 1000"</summary>
    public string Describe() => $"{Wording.Quote(Header)} as {Parameter.Name}"
        + (Meaning.Serves is { } measured ? $" for {measured.Name}" : "")
        + (Symbol.Length > 0 ? $" in {Symbol}" : "")
        + (Factor == 1 ? "" : $" (its numbers times {Wording.Number(Factor)})");
}
