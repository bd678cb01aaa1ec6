using System.Diagnostics;
using System.Text;

namespace HxPlugins.Tests.Common;

/// <summary>What a finished program left.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <summary>The output as CSV.</summary>
    public List<CsvRow> Rows => CsvRow.Parse(Output);

    public Outcome Expect(int exitCode)
    {
        Assert.True(
            ExitCode == exitCode, $"Expected exit code {exitCode}, got {ExitCode}.\n{Errors}\n{Output[..Math.Min(Output.Length, 4000)]}");
        return this;
    }
}

/// <summary>Runs other programs as a user would.</summary>
internal static class Programs
{
    /// <summary>The hxp that was built along with the tests. The test project must reference host/Cli so that it is up to date.</summary>
    public static string Hxp { get; } = Path.Combine(
        Repository.PathOf("host/Cli"),
        Path.GetRelativePath(Path.Combine(AppContext.BaseDirectory, "../../.."), AppContext.BaseDirectory),
        OperatingSystem.IsWindows() ? "hxp.exe" : "hxp");

    public static Process Start(
        string program, IEnumerable<string> arguments, string folder, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public static Outcome Run(
        string program,
        IEnumerable<string> arguments,
        string folder,
        IReadOnlyDictionary<string, string>? environment = null,
        string input = "")
    {
        using Process process = Start(program, arguments, folder, environment);
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, errors.Result);
    }
}
