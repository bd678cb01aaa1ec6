namespace HxPlugins.Hosting.Jobs.Fit;

/// <summary>A row of a fit's results: a constant, or an RMS error.</summary>
internal sealed record FitRow(string Name, double After, int Points)
{
    public double? Before { get; init; }

    public double? StandardError { get; init; }

    public Status Status { get; init; }

    public string? Message { get; init; }

    /// <summary>The RMS row of f or j. It is an error row if some measurements could not be used.</summary>
    public static FitRow Rms(Factor factor, ErrorSummary? before, ErrorSummary after, int leftOut) =>
        new($"{factor.Name}RmsPercent", after.Rms, after.Count)
        {
            Before = before?.Rms,
            Status = leftOut > 0 ? Status.Error : Status.Ok,
            Message = leftOut > 0 ? $"{Wording.Count(leftOut, "row")} could not be used" : null,
        };
}
