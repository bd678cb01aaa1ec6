using HxPlugins.Hosting.Jobs.Calculations;
using HxPlugins.Hosting.Loading;

namespace HxPlugins.Native;

/// <summary>
/// A plugin's code stays until the process ends, so units that have the same plugins and settings share one host. It runs from a copy,
/// since a plugin may read its files long after the folder of the first unit has been deleted.
/// </summary>
internal static class UnitHosts
{
    private static readonly Dictionary<string, HxHost> ByContent = [];

    /// <param name="resources">The folder of a unit's resources.</param>
    public static HxHost For(string resources)
    {
        string[] files =
        [
            .. Directory.GetDirectories(resources, "plugin*")
                .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
                .Select(file => Path.GetRelativePath(resources, file)).Order(StringComparer.Ordinal),
            PluginConfiguration.FileName,
        ];
        string content = string.Join('\n', files.Select(file => $"{file} {Fingerprint(Path.Combine(resources, file))}"));
        lock (ByContent)
        {
            string inPlace = $"{resources}\n{content}";
            if (!ByContent.TryGetValue(content, out HxHost? host) && !ByContent.TryGetValue(inPlace, out host))
            {
                string? copy = Copy(resources, files);
                ByContent[copy is null ? inPlace : content] = host = Create(copy ?? resources);
            }

            return host;
        }
    }

    /// <summary>Not a cryptographic hash, which on Linux would need OpenSSL to be installed.</summary>
    private static (long Length, int Hash) Fingerprint(string file)
    {
        using FileStream stream = File.OpenRead(file);
        Span<byte> buffer = stackalloc byte[16384];
        var hash = default(HashCode);
        while (stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) is > 0 and int count)
        {
            hash.AddBytes(buffer[..count]);
        }

        return (stream.Length, hash.ToHashCode());
    }

    /// <summary>Null if there is no temporary folder to write in.</summary>
    private static string? Copy(string resources, string[] files)
    {
        try
        {
            string copy = ProcessFolder.NewSubfolder();
            foreach (string file in files)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(copy, file))!);
                File.Copy(Path.Combine(resources, file), Path.Combine(copy, file));
            }

            return copy;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static HxHost Create(string folder)
    {
        const string Mark = FixedExchanger.ResourcesMark;
        var configuration = PluginConfiguration.Read(Path.Combine(folder, PluginConfiguration.FileName));
        foreach (Dictionary<string, string> settings in configuration.Settings.Values)
        {
            foreach ((string key, string text) in settings.Where(each => each.Value.StartsWith(Mark, StringComparison.Ordinal)).ToArray())
            {
                settings[key] = Path.GetFullPath(text[Mark.Length..], folder);
            }
        }

        return HxHost.Create(new HxHostOptions(), configuration, CancellationToken.None);
    }
}
