namespace HxPlugins;

/// <summary>A quantity beyond f and j, such as an entrance length. See <see cref="Surface.EvaluateOutput"/>.</summary>
/// <param name="Name">Its name in a job's <c>outputs</c>, and its column.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Summary">One line for users.</param>
public sealed record Output(string Name, Dimension Dimension, string Summary);
