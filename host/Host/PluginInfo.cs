namespace HxPlugins.Hosting;

/// <summary>What became of one plugin.</summary>
public sealed record PluginInfo
{
    internal PluginInfo(string name, string? path, PluginState state)
    {
        Name = name;
        Path = path;
        State = state;
    }

    /// <summary>The name of its assembly or formula file.</summary>
    public string Name { get; }

    /// <summary>Where it was found; null for one that was not loaded from a file.</summary>
    public string? Path { get; }

    /// <summary>Whether it is in use.</summary>
    public PluginState State { get; internal init; }

    /// <summary>The version of its assembly, if that could be loaded.</summary>
    public Version? Version { get; internal init; }

    /// <summary>The models, blending strategies, fluids and constructions that it added.</summary>
    public IReadOnlyList<string> Ids { get; internal init; } = [];

    /// <summary>Why it failed; or, if it is loaded, why something that it offers was refused.</summary>
    public IReadOnlyList<string> Problems { get; internal init; } = [];
}
