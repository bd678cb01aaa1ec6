namespace HxPlugins.Tests.Common;

/// <summary>Copies the build output of a fixture plugin into a folder of a workspace, and returns the path of its assembly.</summary>
internal static class Fixture
{
    /// <summary>A sound plugin with its own Newtonsoft.Json 12. It offers <c>neighbour/tube</c> and the strategy <c>sum</c>.</summary>
    public static string AddNeighbour(this Workspace workspace, string folder) => Copy("Neighbour", workspace.PathOf(folder));

    /// <summary>A plugin with the fault that its folder is named for.</summary>
    public static string AddFaulty(this Workspace workspace, string fault) => Copy("Faulty", workspace.PathOf($"plugins/{fault}"));

    private static string Copy(string name, string folder)
    {
        string output = Path.GetRelativePath(Path.Combine(AppContext.BaseDirectory, "../../.."), AppContext.BaseDirectory);
        Directory.CreateDirectory(folder);
        foreach (string file in Directory.GetFiles(Repository.PathOf($"tests/Fixtures/{name}/{output}")))
        {
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        }

        return Path.GetFullPath($"{name}.dll", folder);
    }
}
