namespace HxPlugins.Hosting.Loading;

/// <summary>Finds plugins in folders, in an order that does not depend on the file system.</summary>
internal static class PluginFinder
{
    /// <summary>Each plugin's main assembly or formula file. A place that should hold one and does not comes with a problem.</summary>
    public static IEnumerable<Candidate> Scan(string folder)
    {
        try
        {
            if (FormulaFile.Is(folder) && File.Exists(folder))
            {
                return [new(folder)];
            }

            if (!Directory.Exists(folder))
            {
                return [new(folder, FormulaFile.MisnamedAdvice(folder) ?? "there is no such folder. Create it, or correct the path.")];
            }

            List<Candidate> below = [];
            foreach (string sub in Sorted(Directory.GetDirectories(folder)))
            {
                if (!IsHidden(sub))
                {
                    below.AddRange(InSubfolder(sub));
                }
            }

            // A plugin's own subfolders hold its resources, or its published copy. Other plugins there must not be hidden.
            IEnumerable<Candidate> others = MainAssembly(folder) is { } itself
                ? [new(itself), .. below.Where(sub => sub.Problem is null && Path.GetFileName(sub.Path) != Path.GetFileName(itself))]
                : [.. below, .. Sorted(Directory.GetFiles(folder, "*.dll")).Select(Loose), .. MisnamedIn(folder)];
            return [.. others, .. FormulasIn(folder)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [new(folder, $"the folder cannot be read: {e.Message}")];
        }
    }

    private static Candidate[] InSubfolder(string folder)
    {
        try
        {
            Candidate[] formulas = FormulasIn(folder);
            return MainAssembly(folder) is { } assembly ? [new(assembly), .. formulas]
                : formulas.Length > 0 && Directory.GetFiles(folder, "*.dll").Length == 0 ? formulas
                : [new(folder, $"the folder has no {Path.GetFileName(folder)}.dll. Name it after the plugin's assembly."), .. formulas];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [new(folder, $"the folder cannot be read: {e.Message}")];
        }
    }

    /// <summary>An editor's hidden copies are not plugins.</summary>
    private static bool IsHidden(string path) => Path.GetFileName(path).StartsWith('.');

    private static Candidate[] FormulasIn(string folder)
    {
        string[] files = Array.FindAll(Directory.GetFiles(folder, "*.json"), file => FormulaFile.Is(file) && !IsHidden(file));
        return Array.ConvertAll(Sorted(files), file => new Candidate(file));
    }

    private static IEnumerable<Candidate> MisnamedIn(string folder)
    {
        foreach (string file in Sorted(Directory.GetFiles(folder, "*.json")))
        {
            if (!IsHidden(file) && FormulaFile.IsMisnamed(file))
            {
                yield return new(file, FormulaFile.MisnamedAdvice(file));
            }
        }
    }

    private static Candidate Loose(string file) =>
        new(file, $"a plugin needs a folder of its own. Move it to {Path.GetFileNameWithoutExtension(file)}/{Path.GetFileName(file)}.");

    /// <summary>The assembly named as the folder is; or, in build output under any name, the one that has a manifest.</summary>
    private static string? MainAssembly(string folder)
    {
        string named = Path.Combine(folder, Path.GetFileName(Path.TrimEndingDirectorySeparator(folder)) + ".dll");
        if (File.Exists(named))
        {
            return named;
        }

        string[] manifests = Directory.GetFiles(folder, "*" + PluginManifest.Extension);
        string[] assemblies = Array.ConvertAll(manifests, manifest => manifest[..^PluginManifest.Extension.Length] + ".dll");
        return Array.FindAll(assemblies, File.Exists) is [var only] ? only : null;
    }

    private static string[] Sorted(string[] paths)
    {
        Array.Sort(paths, StringComparer.Ordinal);
        return paths;
    }

    public sealed record Candidate(string Path, string? Problem = null);
}
