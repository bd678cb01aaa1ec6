using System.Text;

namespace HxPlugins.Tests.Common;

/// <summary>Copies the build output of a fixture plugin into a folder of a workspace, and returns the path of its assembly.</summary>
internal static class Fixture
{
    /// <summary>A sound plugin with its own Newtonsoft.Json 12. It offers <c>neighbour/tube</c> and the strategy <c>sum</c>.</summary>
    public static string AddNeighbour(this Workspace workspace, string folder) => Copy("Neighbour", workspace.PathOf(folder));

    /// <summary>A plugin with the fault that its folder is named for.</summary>
    public static string AddFaulty(this Workspace workspace, string fault) => Copy("Faulty", workspace.PathOf($"plugins/{fault}"));

    /// <summary>A plugin with Microsoft.Extensions 11, a setting and a logger. It offers <c>modern/tube</c>.</summary>
    public static string AddModern(this Workspace workspace, string folder) => Copy("Modern", workspace.PathOf(folder));

    /// <summary>A plugin that lacks its native library, <c>tubes</c>. It offers <c>wrapper/tube</c>.</summary>
    public static string AddWrapper(this Workspace workspace, string folder) => Copy("Wrapper", workspace.PathOf(folder));

    /// <summary>The neighbour with an index, as if a later release had bundled it.</summary>
    public static void AddBundledNeighbour(this Workspace workspace, string folder) => File.WriteAllLines(
        Path.ChangeExtension(workspace.AddNeighbour(folder), ".offers"), ["model: neighbour/tube", "blending strategy: sum"]);

    /// <summary>Replaces the neighbour's file, as a build does, with one of the same size and time that has twice the f.</summary>
    public static void RebuildNeighbour(string assembly)
    {
        (byte[] bytes, DateTime written) = (File.ReadAllBytes(assembly), File.GetLastWriteTimeUtc(assembly));
        Encoding.Unicode.GetBytes("\"fRe\": 32").CopyTo(bytes, bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes("\"fRe\": 16")));
        File.Delete(assembly);
        File.WriteAllBytes(assembly, bytes);
        File.SetLastWriteTimeUtc(assembly, written);
    }

    /// <summary>One of the bundled plugins that lie beside the tests.</summary>
    public static string AddBundled(this Workspace workspace, string name) =>
        Copy(name, Path.Combine(AppContext.BaseDirectory, "plugins", name), workspace.PathOf($"plugins/{name}"));

    private static string Copy(string name, string folder)
    {
        string output = Path.GetRelativePath(Path.Combine(AppContext.BaseDirectory, "../../.."), AppContext.BaseDirectory);
        return Copy(name, Repository.PathOf($"tests/Fixtures/{name}/{output}"), folder);
    }

    private static string Copy(string name, string source, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (string file in Directory.GetFiles(source))
        {
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        }

        return Path.GetFullPath($"{name}.dll", folder);
    }
}
