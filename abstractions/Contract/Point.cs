namespace HxPlugins;

/// <summary>A point in the plane of a cross-section.</summary>
/// <param name="X">In m.</param>
/// <param name="Y">In m.</param>
public readonly record struct Point(double X, double Y);
