using System.Text;

namespace HxPlugins.Hosting.Loading;

/// <summary>The code in a plugin's folder at one moment. Data files are no part of it, since the runtime does not remember them.</summary>
internal sealed class PluginBuild
{
    private const int MostBytesRead = 16 << 20;

    // Each file's path, and a mark that changes with the file.
    private readonly Dictionary<string, string> marks = [];
    private readonly string folder;

    /// <param name="folder">The plugin's own.</param>
    /// <param name="trustTimes">Whether a size and a time may stand for a file's content. An archive gives every build one time.</param>
    public PluginBuild(string folder, bool trustTimes)
    {
        this.folder = folder;
        Add(folder, trustTimes);
    }

    public IEnumerable<string> Files => marks.Keys;

    /// <summary>The ending of a native library's name on this platform.</summary>
    public static string NativeExtension => OperatingSystem.IsWindows() ? ".dll" : OperatingSystem.IsMacOS() ? ".dylib" : ".so";

    /// <summary>The file itself, or the one that it links to.</summary>
    public static FileInfo Target(string file) => (FileInfo?)File.ResolveLinkTarget(file, returnFinalTarget: true) ?? new(file);

    public bool IsSameAs(PluginBuild earlier) => marks.Count == earlier.marks.Count && Files.All(file => !Differs(file, earlier));

    /// <summary>
    /// A changed native library that is found by its name and not by its path, so that the process would keep the old one.
    /// </summary>
    public string? StuckLibrary(PluginBuild earlier)
    {
        string[] libraries = [.. Files.Where(IsNative)];
        return libraries.FirstOrDefault(library => earlier.marks.ContainsKey(library) && Differs(library, earlier)
            && (library != Path.Combine(folder, Path.GetFileNameWithoutExtension(library) + NativeExtension)
                || libraries.Any(other => other != library && RefersTo(other, library))));
    }

    private static bool IsNative(string file) => Path.GetExtension(file) is ".so" or ".dylib" || Path.GetFileName(file).Contains(".so.");

    private static bool RefersTo(string file, string library) =>
        HeadOf(file).IndexOf(Encoding.UTF8.GetBytes(Path.GetFileName(library) + '\0')) >= 0;

    private static ReadOnlySpan<byte> HeadOf(string file)
    {
        using var reader = new BinaryReader(File.OpenRead(file));
        return reader.ReadBytes((int)Math.Min(reader.BaseStream.Length, MostBytesRead));
    }

    private static string MarkOf(FileInfo file, bool trustTimes)
    {
        if (trustTimes || file.Length > MostBytesRead)
        {
            return Invariant($"{file.Length} {file.LastWriteTimeUtc.Ticks}");
        }

        var content = default(HashCode);
        content.AddBytes(HeadOf(file.FullName));
        return Invariant($"{file.Length} {content.ToHashCode()}");
    }

    private bool Differs(string file, PluginBuild earlier) => marks[file] != earlier.marks.GetValueOrDefault(file);

    private void Add(string path, bool trustTimes)
    {
        foreach (FileSystemInfo entry in new DirectoryInfo(path).EnumerateFileSystemInfos("*", ShadowCopy.EveryEntry))
        {
            try
            {
                if (entry is DirectoryInfo { LinkTarget: null })
                {
                    Add(entry.FullName, trustTimes);
                }
                else if (entry is FileInfo && (IsNative(entry.Name) || entry.Extension == ".dll") && Target(entry.FullName).Length > 0)
                {
                    // A pipe has no length, and so is left out: reading one would wait for ever.
                    marks[entry.FullName] = MarkOf(Target(entry.FullName), trustTimes);
                }
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // What cannot be read cannot be loaded either.
            }
        }
    }
}
