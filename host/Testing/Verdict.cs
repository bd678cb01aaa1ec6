namespace HxPlugins.Testing;

/// <summary>How one check ended.</summary>
public enum Verdict
{
    /// <summary>Nothing was found.</summary>
    Pass,

    /// <summary>Something deserves a second look, but may well be right.</summary>
    Hint,

    /// <summary>The plugin breaks the contract.</summary>
    Fail,
}
