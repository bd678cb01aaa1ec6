namespace HxPlugins;

/// <summary>A model's error as the RMS of (model / data - 1); 0.1 is 10 %.</summary>
/// <param name="F">For the friction factor, or null if unknown.</param>
/// <param name="J">For the Colburn factor, or null if unknown.</param>
/// <param name="Basis">The data that the figures were measured on, or why there are none.</param>
public sealed record ExpectedError(double? F, double? J, string Basis)
{
    /// <summary>Whose figures they are.</summary>
    public ErrorSource Source { get; init; }
}

/// <summary>Where the figures of an <see cref="ExpectedError"/> come from.</summary>
public enum ErrorSource
{
    /// <summary>The model's authors state them.</summary>
    Authors,

    /// <summary>They were measured against data.</summary>
    Measured,

    /// <summary>They are a judgement.</summary>
    Assumed,
}
