namespace HxPlugins.Hosting.Input;

/// <summary>What a file has shown its decimal mark to be. It decides numbers such as 1,500 that could be read either way.</summary>
[Flags]
internal enum DecimalMark
{
    Unknown = 0,
    Point = 1,
    Comma = 2,
    Mixed = Point | Comma,
}
