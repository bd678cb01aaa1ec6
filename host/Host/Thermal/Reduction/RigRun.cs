namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>One row of readings.</summary>
/// <param name="Line">In its file.</param>
/// <param name="Hot">The stream called hot.</param>
/// <param name="Cold">The stream called cold.</param>
/// <param name="PressureDrop">Across the tested side, if it was measured.</param>
internal sealed record RigRun(long Line, StreamReading Hot, StreamReading Cold, double? PressureDrop)
{
    /// <summary>Why the row could not be read, or null.</summary>
    public string? Problem { get; init; }

    /// <summary>What a known other side's h is multiplied by, to find the effect of its uncertainty.</summary>
    public double OtherScale { get; init; } = 1;

    /// <summary>Whether one stream is off, so that only friction is measured.</summary>
    public bool IsIsothermal => Hot.Flow == 0 || Cold.Flow == 0;
}
