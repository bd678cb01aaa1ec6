namespace HxPlugins.Hosting;

/// <summary>The interval that holds the true value nine times in ten. That of an extrapolated result is only a lower bound.</summary>
public readonly record struct Band(double Low, double High)
{
    /// <summary>How many standard deviations it reaches to either side.</summary>
    internal const double Reach = 1.6448536269514722;

    /// <summary>The band around a value whose logarithm has this spread; null if the spread is unknown.</summary>
    internal static Band? Around(double value, double? spread) =>
        spread is { } sigma ? Between(value * Math.Exp(-Reach * sigma), value * Math.Exp(Reach * sigma)) : null;

    internal static Band Between(double one, double other) => new(Math.Min(one, other), Math.Max(one, other));

    /// <summary>This band, widened if need be to hold a value.</summary>
    internal Band Holding(double value) => new(Math.Min(Low, value), Math.Max(High, value));
}
