namespace HxPlugins;

/// <summary>Everything that the host and its users know about a fluid.</summary>
public sealed class FluidDescription
{
    /// <summary>Its name in a job, in lower case, such as <c>glycol-50</c>.</summary>
    public required string Id { get; init; }

    /// <summary>One line that says what the fluid is.</summary>
    public required string Title { get; init; }

    /// <summary>Where the properties come from.</summary>
    public required string Source { get; init; }

    /// <summary>The lowest temperature at which the properties hold, in K.</summary>
    public double MinimumTemperature { get; init; }

    /// <summary>The highest temperature at which they hold, in K.</summary>
    public double MaximumTemperature { get; init; } = double.PositiveInfinity;

    /// <summary>The lowest pressure at which they hold, in Pa.</summary>
    public double MinimumPressure { get; init; }

    /// <summary>The highest pressure at which they hold, in Pa.</summary>
    public double MaximumPressure { get; init; } = double.PositiveInfinity;
}
