namespace HxPlugins.Hosting;

/// <summary>What a job wrote.</summary>
public sealed record JobSummary
{
    internal JobSummary()
    {
    }

    /// <summary>All rows.</summary>
    public long Rows { get; internal init; }

    /// <summary>Rows that have a value but are outside a range.</summary>
    public long Extrapolated { get; internal init; }

    /// <summary>Rows that have no value.</summary>
    public long Errors { get; internal init; }

    /// <summary>Things the user should know that are not errors, such as the columns of a points file that were skipped.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];
}
