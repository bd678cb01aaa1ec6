namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>Where formulas come from: a file <c>NAME.surface.json</c>, or the same text from an application.</summary>
internal static class FormulaFile
{
    public const string Extension = ".surface.json";

    public static bool Is(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>What to do with a JSON file that was given as a plugin under another name; null for any other path.</summary>
    public static string? MisnamedAdvice(string path) =>
        path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && !Is(path) && File.Exists(path)
            ? $"a formula file's name ends in {Extension}. Rename it to {Path.GetFileNameWithoutExtension(path)}{Extension}."
            : null;

    /// <summary>Whether a file of another name has the keys of a formula file. A pipe has no length, and is not read.</summary>
    public static bool IsMisnamed(string path)
    {
        try
        {
            string text = !Is(path) && PluginBuild.Target(path).Length is > 0 and < FormulaLimits.Bytes ? File.ReadAllText(path) : "";
            return text.Contains("\"id\"") && (text.Contains("\"darcy\"") || text.Contains("\"fanning\""));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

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
