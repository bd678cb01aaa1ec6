namespace HxPlugins.Hosting.Loading;

/// <summary>
/// Has a plugin run in place until it is rebuilt, and then from a copy, since the runtime keeps the first file that it loaded from a path.
/// Loading from memory would not do, since a plugin finds its data and native libraries by its assembly's location.
/// </summary>
internal static class ShadowCopy
{
    private const long MostBytes = 256 << 20;

    // Like the runtime's own memory of the files, this belongs to the process.
    private static readonly Dictionary<string, Loaded> Latest = [];

    public static EnumerationOptions EveryEntry { get; } = new() { AttributesToSkip = 0 };

    /// <summary>The path from which an assembly can be loaded as it is now.</summary>
    /// <exception cref="PluginException">It has changed since this process loaded it, and the change cannot take effect.</exception>
    public static string Of(string assembly, bool isBundled)
    {
        assembly = Path.GetFullPath(assembly);
        var build = new PluginBuild(Path.GetDirectoryName(assembly)!, trustTimes: isBundled);
        lock (Latest)
        {
            string? root = Latest.TryGetValue(assembly, out Loaded? last) ? RootFor(assembly, build, last) : null;
            Latest[assembly] = new Loaded(build, root);
            return root is null ? assembly : Under(root, assembly);
        }
    }

    private static string? RootFor(string assembly, PluginBuild build, Loaded last)
    {
        bool isSame = build.IsSameAs(last.Build);

        // Windows locks what is loaded, so a plugin can change there only after it has been unloaded, or its files renamed.
        if (last.Root is null && (isSame || (OperatingSystem.IsWindows() && !IsLoaded(assembly))))
        {
            return null;
        }

        try
        {
            if (build.StuckLibrary(last.Build) is { } library)
            {
                throw Refusal($"the system would keep the old {Path.GetFileName(library)}.");
            }

            string root = isSame && File.Exists(Under(last.Root!, assembly)) ? last.Root! : Copy(build);
            LinkSurroundings(build, root);
            return root;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Refusal($"cannot be copied: {e.Message}");
        }
    }

    private static PluginException Refusal(string reason) =>
        new($"it has changed since this process loaded it, and {reason} Start the process again.");

    private static bool IsLoaded(string path) => Array.Exists(AppDomain.CurrentDomain.GetAssemblies(), each => each.Location == path);

    private static string Under(string root, string path) => Path.Combine(root, path[Path.GetPathRoot(path)!.Length..]);

    private static string Copy(PluginBuild build)
    {
        if (build.Files.Sum(file => PluginBuild.Target(file).Length) > MostBytes)
        {
            throw new IOException(Invariant($"its code is larger than {MostBytes >> 20} MiB."));
        }

        string root = ProcessFolder.NewSubfolder();
        foreach (string file in build.Files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Under(root, file))!);
            File.Copy(file, Under(root, file));
        }

        return root;
    }

    /// <summary>Links all that lies beside and above the copied code to the original, so that a relative path finds what it did.</summary>
    private static void LinkSurroundings(PluginBuild build, string root)
    {
        HashSet<string> done = [];
        foreach (string file in build.Files)
        {
            for (DirectoryInfo? folder = Directory.GetParent(file); folder is not null && done.Add(folder.FullName); folder = folder.Parent)
            {
                foreach (string entry in Directory.GetFileSystemEntries(folder.FullName, "*", EveryEntry))
                {
                    if (!Path.Exists(Under(root, entry)))
                    {
                        File.CreateSymbolicLink(Under(root, entry), entry);
                    }
                }
            }
        }
    }

    /// <param name="Build">What a host last loaded.</param>
    /// <param name="Root">The folder under which its copy has the original's whole path; null if it ran in place.</param>
    private sealed record Loaded(PluginBuild Build, string? Root);
}
