using HxPlugins.Hosting.Input;

namespace HxPlugins.Hosting.Studies;

/// <summary>One row of a table of measurements.</summary>
/// <param name="Place">Its line.</param>
/// <param name="Surface">The name of its group; empty if the table has none.</param>
internal sealed record Measurement(Place Place, string Surface)
{
    public double Re { get; init; }

    /// <summary>It may be absent where only f was measured.</summary>
    public double? Pr { get; init; }

    public double? F { get; init; }

    /// <summary>As given, or from the Nusselt number.</summary>
    public double? J { get; init; }

    /// <summary>The row's parameters, by slot.</summary>
    public ArgumentValue[] Slots { get; init; } = [];

    /// <summary>Why the row cannot be used, with its place; or null.</summary>
    public string? Problem { get; init; }
}
