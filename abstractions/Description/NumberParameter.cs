namespace HxPlugins;

/// <summary>
/// A number, positive unless <see cref="Minimum"/> says otherwise. The bounds here are what is possible, and a value beyond
/// them is refused; what the model was tested for is a <see cref="ValidRange"/>.
/// </summary>
/// <param name="name">Its key in a job, in camelCase.</param>
/// <param name="dimension">What it measures.</param>
/// <param name="summary">One line for users.</param>
public sealed class NumberParameter(string name, Dimension dimension, string summary) : Parameter(name, summary)
{
    /// <summary>What it measures.</summary>
    public Dimension Dimension { get; } = dimension;

    /// <summary>The value in SI when none is given.</summary>
    public double? Default { get; init; }

    /// <summary>The least possible value, inclusive; or null for anything above zero.</summary>
    public double? Minimum { get; init; }

    /// <summary>The greatest possible value, inclusive.</summary>
    public double? Maximum { get; init; }

    /// <summary>Whether it is a count.</summary>
    public bool IsInteger { get; init; }
}
