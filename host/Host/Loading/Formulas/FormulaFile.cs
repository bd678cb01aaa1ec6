namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>Where formulas come from: a file <c>NAME.surface.json</c>, or the same text from an application.</summary>
internal static class FormulaFile
{
    public const string Extension = ".surface.json";

    public static bool Is(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    public static string NameOf(string path) => Path.GetFileName(path)[..^Extension.Length];

    /// <exception cref="InputException">The file has a mistake.</exception>
    public static IHxPlugin Load(string path) => new FormulaModel(JsonParser.Parse(TextFile.Open(path, FormulaLimits.Bytes)));

    /// <summary>A plugin that has no file, and is named by its id.</summary>
    /// <exception cref="InputException">The formula has a mistake.</exception>
    public static Plugin PluginOf(Node root)
    {
        var model = new FormulaModel(root);
        return Plugin.Of(model.Description.Id, model);
    }
}
