namespace HxPlugins.Hosting.Jobs.Measurements;

/// <summary>One row of a table of measurements.</summary>
/// <param name="Place">Its line.</param>
/// <param name="Surface">The name of its group; empty if the table has none.</param>
internal sealed record MeasuredRow(Place Place, string Surface)
{
    public Measurement Data { get; init; }

    /// <summary>The row's parameters, by slot.</summary>
    public ArgumentValue[] Slots { get; init; } = [];

    /// <summary>Why the row cannot be used, with its place; or null.</summary>
    public string? Problem { get; init; }
}
