namespace HxPlugins.Hosting.Input;

/// <summary>A file's bytes in place of its path (RFC 2397), with a name for messages: <c>data:;base64,cmUsZgo=#fin.csv</c>.</summary>
internal static class DataUri
{
    private const string Start = "data:;base64,";

    public static bool Is(string path) => path.StartsWith(Start, StringComparison.Ordinal);

    /// <summary>What messages and results call the file. For an ordinary path that is the path.</summary>
    public static string NameOf(string path) => !Is(path) ? path : path.IndexOf('#') is > 0 and int mark ? path[(mark + 1)..] : "the table";

    public static TextFile Open(string uri, Place? namedAt)
    {
        ReadOnlySpan<char> data = uri.AsSpan(Start.Length..(uri.IndexOf('#') is > 0 and int mark ? mark : uri.Length));
        byte[] bytes = new byte[data.Length / 4 * 3];
        return Convert.TryFromBase64Chars(data, bytes, out int length)
            ? TextFile.FromBytes(NameOf(uri), bytes[..length])
            : throw (namedAt ?? new Place(NameOf(uri))).Error($"this is not base64. Write {Start} and then the bytes of the file.");
    }
}
