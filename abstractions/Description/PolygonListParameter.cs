namespace HxPlugins;

/// <summary>Any number of outlines that belong together, such as the holes in a section.</summary>
/// <param name="name">Its key in a job, in camelCase.</param>
/// <param name="summary">One line for users.</param>
public sealed class PolygonListParameter(string name, string summary) : Parameter(name, summary);
