namespace HxPlugins.Hosting.Loading;

/// <summary>
/// Has a plugin run from a copy of its folder. The runtime keeps the first file that it loaded from a path until the process ends, and on
/// Windows locks it. Loading from memory would not do, since a plugin finds its data and native libraries beside its assembly.
/// </summary>
internal static class ShadowCopy
{
    private const int MostFiles = 2000;
    private const long MostBytes = 256 << 20;

    // Like the runtime's own memory of the files, this belongs to the process. The times are boxed, which spares compiling at start-up.
    private static readonly Dictionary<string, object> LoadedInPlace = [];

    /// <summary>The path from which an assembly can be loaded as it is now.</summary>
    /// <param name="assembly">A plugin's main assembly.</param>
    /// <param name="isBundled">A bundled plugin is seldom rebuilt, so it is spared the copying until it has been.</param>
    /// <exception cref="PluginException">It has changed since it was loaded in place, and cannot be copied.</exception>
    public static string Of(string assembly, bool isBundled)
    {
        if (isBundled && CanLoadInPlace(assembly))
        {
            return assembly;
        }

        try
        {
            return Path.Combine(Copy(new FileInfo(assembly).Directory!), Path.GetFileName(assembly));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return CanLoadInPlace(assembly)
                ? assembly
                : throw new PluginException(
                    $"it has changed since this process loaded it, and cannot be copied: {e.Message} Start the process again.");
        }
    }

    private static bool CanLoadInPlace(string assembly)
    {
        DateTime built = default;
        foreach (string library in Directory.GetFiles(Path.GetDirectoryName(assembly)!, "*.dll"))
        {
            built = File.GetLastWriteTimeUtc(library) is var written && written > built ? written : built;
        }

        lock (LoadedInPlace)
        {
            return LoadedInPlace.TryAdd(assembly, built) || built.Equals(LoadedInPlace[assembly]);
        }
    }

    private static string Copy(DirectoryInfo folder)
    {
        FileInfo[] files = [.. folder.EnumerateFiles("*", SearchOption.AllDirectories).Take(MostFiles + 1)];
        if (files.Length > MostFiles || files.Sum(file => file.Length) > MostBytes)
        {
            throw new IOException(Invariant($"its folder has more than {MostFiles:N0} files or {MostBytes >> 20} MiB."));
        }

        string copy = Path.Combine(ProcessFolder.NewSubfolder(), folder.Parent is null ? "" : folder.Name);
        foreach (FileInfo file in files)
        {
            string target = Path.Combine(copy, Path.GetRelativePath(folder.FullName, file.FullName));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);

            // A pipe has no length either, and reading one would wait for ever.
            if (file.Length == 0)
            {
                File.WriteAllBytes(target, []);
            }
            else
            {
                file.CopyTo(target);
            }
        }

        return copy;
    }
}
