namespace HxPlugins.Hosting.Input.Csv;

/// <summary>What rows with labels such as mean and max are.</summary>
internal enum LabelledRows
{
    /// <summary>Operating points of those names.</summary>
    Cases,

    /// <summary>Either. They are read, with a note.</summary>
    Doubtful,

    Summary,
}
