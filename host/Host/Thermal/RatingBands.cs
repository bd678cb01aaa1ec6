namespace HxPlugins.Hosting.Thermal;

/// <summary>How sure a rating is, from the errors of its surfaces' models. A band is null where a model's error is not known.</summary>
/// <remarks>An h that is given counts as exact, and so do the fluids, the fouling and the fittings.</remarks>
public sealed record RatingBands
{
    internal RatingBands()
    {
    }

    /// <summary>Of <see cref="RatingResult.Duty"/>.</summary>
    public Band? Duty { get; internal init; }

    /// <summary>Of <see cref="RatingResult.UA"/>.</summary>
    public Band? UA { get; internal init; }

    /// <summary>Of the pressure drop of the side called hot.</summary>
    public Band? HotPressureDrop { get; internal init; }

    /// <summary>Of the other's.</summary>
    public Band? ColdPressureDrop { get; internal init; }

    /// <summary>Why one is missing, or null.</summary>
    public string? Note { get; internal init; }
}
