namespace HxPlugins.Tests.Common;

internal static class Python
{
    /// <summary>Debian's, which has python3-numpy and python3-scipy; or the one named by <c>PYTHON</c>.</summary>
    public static string Program =>
        Environment.GetEnvironmentVariable("PYTHON") ?? (File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3");
}
