namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>What a key describes. The rules speak of whole groups, so a new key falls under those of its group.</summary>
[Flags]
internal enum KeyGroup
{
    None = 0,

    /// <summary>The stream that enters: what a simulator changes from step to step.</summary>
    Inlet = 1,

    /// <summary>What a core is sized for.</summary>
    Target = 2,

    /// <summary>The wall's resistance and mass.</summary>
    Wall = 4,

    /// <summary>Which surface a side has.</summary>
    Surface = 8,

    /// <summary>The heat transfer of a side, with or without a surface.</summary>
    Film = 16,

    /// <summary>What only a side with a surface has, apart from its sizes.</summary>
    Passage = 32,

    /// <summary>The sizes of a side with a surface, which a construction fixes.</summary>
    Size = 64,

    /// <summary>What only a construction has.</summary>
    Construction = 128,

    /// <summary>What multiplies a side's h or its f.</summary>
    Factor = 256,
}
