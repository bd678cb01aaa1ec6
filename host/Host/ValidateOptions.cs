namespace HxPlugins.Hosting;

/// <summary>Which models are set against the measurements, and in how much detail.</summary>
public sealed class ValidateOptions : MeasurementOptions
{
    /// <summary>The id or family of each model. Each takes those of the settings that it has.</summary>
    public required IReadOnlyList<string> Models { get; init => field = NoNulls(value); }

    /// <summary>Whether there is a row for each measurement, in place of the summary.</summary>
    public bool Points { get; init; }
}
