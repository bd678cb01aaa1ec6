namespace HxPlugins;

/// <summary>The kind of flow in a <see cref="Passage"/>.</summary>
public enum FlowKind
{
    /// <summary>Through ducts or channels, whose laminar profile a hot or cold wall distorts.</summary>
    Internal,

    /// <summary>Around tubes, pins or louvers, each with a thin boundary layer of its own.</summary>
    External,
}
