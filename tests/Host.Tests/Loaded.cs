using System.Text;

namespace HxPlugins.Host.Tests;

/// <summary>One host that has loaded the bundled plugins from their folders, shared by all tests.</summary>
internal static class Loaded
{
    public const string Fin = """{ "finSpacing": "1.5 mm", "finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" }""";

    public static HxHost Host { get; } = HxHost.Create();

    /// <summary>Saves a job in the workspace, runs it and returns the results.</summary>
    public static string RunText(this Workspace workspace, string job, JobOptions? options = null)
    {
        using var output = new MemoryStream();
        Host.Run(workspace.Write("job.json", job), output, options);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    /// <summary>The rows of a job of one case, given the keys of that case.</summary>
    public static List<CsvRow> RunCase(this Workspace workspace, string keys) =>
        CsvRow.Parse(workspace.RunText($$"""{ "cases": [{ {{keys}} }] }"""));
}
