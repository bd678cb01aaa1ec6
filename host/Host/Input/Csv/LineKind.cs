namespace HxPlugins.Hosting.Input.Csv;

internal enum LineKind
{
    Row,
    Header,
    Units,
    Comment,

    /// <summary>A drawn line.</summary>
    Rule,

    /// <summary>One piece of text, such as a title.</summary>
    Lone,

    /// <summary>Words where the rows have numbers: a faulty row, or details before the next header.</summary>
    Odd,
}
