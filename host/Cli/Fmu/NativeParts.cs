using System.IO.Compression;
using System.Reflection;
using HxPlugins.Hosting;

namespace HxPlugins.Cli.Fmu;

/// <summary>What host/Native/build.sh makes and every wheel holds: the host, and a binary and a runtime for each platform.</summary>
internal sealed class NativeParts : IDisposable
{
    private const string Remedy = "Give --native a wheel of hxplugins; or the folder that 'python -m hxplugins' prints; "
        + "or one that 'host/Native/build.sh DIR linux-x64 win-x64' has made in a checkout.";

    private static readonly Platform[] Known = [new("linux-x64", "linux64", ".so"), new("win-x64", "win64", ".dll")];

    private readonly DirectoryInfo unpacked = Directory.CreateTempSubdirectory("hxp-native-");
    private readonly string[] folders;

    /// <exception cref="InputException">There are none, or one cannot be used.</exception>
    public NativeParts(string[] paths)
    {
        try
        {
            paths = paths is [] && Environment.GetEnvironmentVariable("HXP_NATIVE") is { Length: > 0 } usual ? [usual] : paths;
            if (paths is [])
            {
                throw new InputException($"a unit needs a native library and a .NET runtime, which hxp does not carry. {Remedy}");
            }

            folders = [.. paths.Select(Open)];
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public IEnumerable<string> Platforms => Known.Where(platform => folders.Any(platform.IsIn)).Select(platform => platform.FmiName);

    /// <summary>The folder of a bundled plugin, or null. That of hxp may be compiled ahead of time, for its own platform alone.</summary>
    public string? BundledPlugin(string name) =>
        Path.Combine(folders[0], "plugins", name) is var path && Directory.Exists(path) ? path : null;

    public void AddTo(UnitArchive unit, string identifier)
    {
        foreach (string file in Directory.GetFiles(folders[0]).Order(StringComparer.Ordinal).Where(IsOfManagedHost))
        {
            unit.AddFile($"resources/{Path.GetFileName(file)}", file);
        }

        foreach (Platform platform in Known)
        {
            if (folders.FirstOrDefault(platform.IsIn) is { } folder)
            {
                unit.AddFile($"binaries/{platform.FmiName}/{identifier}{platform.Extension}", platform.Binary(folder));
                unit.AddFolder($"resources/dotnet/{platform.Id}", platform.Runtime(folder));
            }
        }
    }

    public void Dispose() => unpacked.Delete(recursive: true);

    private static bool IsOfManagedHost(string file) => Path.GetFileName(file) is var name
        && name is not ("hxplugins.dll" or "plugins.json") && Path.GetExtension(name) is ".dll" or ".json";

    private string Open(string path, int index)
    {
        string folder = File.Exists(path) ? Unpack(path, index) : path, host = Path.Combine(folder, "HxPlugins.Host.dll");
        if (!File.Exists(host) || !Array.Exists(Known, platform => platform.IsIn(folder)))
        {
            throw new InputException($"--native: '{path}' does not hold the native parts with a runtime of their own. {Remedy}");
        }

        Version? theirs = AssemblyName.GetAssemblyName(host).Version, ours = typeof(HxHost).Assembly.GetName().Version;
        if (theirs != ours)
        {
            throw new InputException(
                $"--native: '{path}' is of release {theirs?.ToString(2)}, and hxp of {ours?.ToString(2)}. Use the same release for both.");
        }

        return folder;
    }

    private string Unpack(string wheel, int index)
    {
        string folder = Path.Combine(unpacked.FullName, Invariant($"{index}"));
        try
        {
            ZipFile.ExtractToDirectory(wheel, folder);
            return Path.Combine(folder, "hxplugins", "native");
        }
        catch (InvalidDataException)
        {
            throw new InputException($"--native: '{wheel}' is not a wheel. {Remedy}");
        }
    }

    private sealed record Platform(string Id, string FmiName, string Extension)
    {
        public string Binary(string folder) => Path.Combine(folder, "fmu", Id + Extension);

        public string Runtime(string folder) => Path.Combine(folder, "dotnet", Id);

        public bool IsIn(string folder) => File.Exists(Binary(folder)) && Directory.Exists(Runtime(folder));
    }
}
