namespace Modern;

internal sealed class TubeOptions
{
    /// <summary>A factor on f.</summary>
    public double Margin { get; set; }

    /// <summary>A file with the margin, which each binding reads.</summary>
    public string? MarginFile { get; set; }
}
