namespace HxPlugins.FiniteDifferences;

/// <summary>A flux or a source, with the derivatives that Newton's method needs.</summary>
/// <param name="Value">The term itself.</param>
/// <param name="ByValue">Its derivative with respect to u.</param>
/// <param name="BySlope">Its derivative with respect to u'.</param>
public readonly record struct Term(double Value, double ByValue = 0, double BySlope = 0);
