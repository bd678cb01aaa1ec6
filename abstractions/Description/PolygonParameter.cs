namespace HxPlugins;

/// <summary>An outline, written as a list of at least three [x, y] pairs of lengths.</summary>
/// <param name="name">Its key in a job, in camelCase.</param>
/// <param name="summary">One line for users.</param>
public sealed class PolygonParameter(string name, string summary) : Parameter(name, summary);
