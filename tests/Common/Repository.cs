namespace HxPlugins.Tests.Common;

/// <summary>Files of the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run inside the checkout.")
        : File.Exists(Path.Combine(folder.FullName, "HxPlugins.sln")) ? folder.FullName
        : FindRoot(folder.Parent);
}
