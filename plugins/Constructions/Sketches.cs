namespace HxPlugins.Constructions;

/// <summary>The manual's drawings, which are built into this plugin.</summary>
internal static class Sketches
{
    public static string Of(string construction)
    {
        using var reader = new StreamReader(typeof(Sketches).Assembly.GetManifestResourceStream($"{construction}.svg")!);
        return reader.ReadToEnd();
    }
}
