using System.Diagnostics;

namespace HxPlugins.Benchmarks.Harness;

/// <summary>
/// What a benchmark works with. Every time is the fastest of several, ours and the peer's alike: most peers are other programs,
/// which BenchmarkDotNet cannot time, and a ratio is fair only if both sides are timed in the same way.
/// </summary>
internal sealed class Bench : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("hxp-bench-");
    private readonly Dictionary<string, string> published = [];

    /// <summary>A host with the bundled plugins, each loaded into its own context.</summary>
    public HxHost Host { get; } = HxHost.Create();

    /// <summary>A freshly published hxp.</summary>
    public string Hxp => Path.Combine(Publish("host/Cli"), "hxp");

    /// <summary>The folder of release 1.0's hxp, freshly published from the repository's history.</summary>
    public string Released10 => field ??= PublishRelease("5d401ca");

    /// <summary>The same of release 1.1.</summary>
    public string Released11 => field ??= PublishRelease("1d0e745");

    public static string Peer(string name) => Repository.PathOf($"tests/Benchmarks/peers/{name}");

    /// <summary>Whether a peer's program is on the path. If not, it says that the peer's rows are left out.</summary>
    public static bool IsInstalled(string program, string package)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        bool isInstalled = folders.Any(folder => File.Exists(Path.Combine(folder, program)));
        if (!isInstalled)
        {
            Console.Error.WriteLine($"The rows that need {program} are left out. Install it, as Debian's package {package} does.");
        }

        return isInstalled;
    }

    /// <summary>The fastest call in seconds, from at least five calls and long enough for the JIT compiler to finish.</summary>
    public static double Fastest(Action action, double seconds = 2, Action? prepare = null)
    {
        double fastest = double.MaxValue;
        var total = Stopwatch.StartNew();
        for (int calls = 0; calls < 5 || total.Elapsed.TotalSeconds < seconds; calls++)
        {
            prepare?.Invoke();
            long start = Stopwatch.GetTimestamp();
            action();
            fastest = Math.Min(fastest, (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency);
        }

        return fastest;
    }

    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // Some machines pin OpenBLAS to an old kernel, which would handicap a peer.
        start.Environment.Remove("OPENBLAS_CORETYPE");
        start.Environment.Remove("OPENBLAS_L2_SIZE");
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed: {output}{errors.Result}");
    }

    /// <summary>Runs a program that prints numbers, and returns them.</summary>
    public static double[] Numbers(string program, params string[] arguments) =>
        [.. Run(program, arguments).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(double.Parse)];

    /// <summary>Stops the benchmark if the peer did not compute what we did.</summary>
    public static void CheckSame(double ours, double theirs, double tolerance)
    {
        if (!(Math.Abs((ours / theirs) - 1) <= tolerance))
        {
            throw new InvalidOperationException($"The peer gives {theirs} where we give {ours}.");
        }
    }

    /// <summary>
    /// The seconds for one Bind in a published release, and then for each rate job. It runs in a new process, because the JIT compiler
    /// tunes code to whatever ran before.
    /// </summary>
    public static double[] TimeRelease(string published, params string[] jobs)
    {
        string folder = $"{published}-timer";
        Run("dotnet", "build", Peer("AnyRelease"), "-c", "Release", "-o", folder, $"-p:Released={published}");
        return Numbers(Path.Combine(folder, "AnyRelease"), [Path.Combine(published, "plugins.json"), .. jobs]);
    }

    /// <summary>A path in a folder that is deleted afterwards; with <paramref name="text"/>, the file is written.</summary>
    public string Scratch(string name, string? text = null)
    {
        string path = Path.Combine(scratch.FullName, name);
        if (text is not null)
        {
            File.WriteAllText(path, text);
        }

        return path;
    }

    /// <summary>Publishes a project of this repository once, and returns the folder.</summary>
    public string Publish(string project)
    {
        if (!published.TryGetValue(project, out string? folder))
        {
            published[project] = folder = Scratch(Path.GetFileName(project));
            Run("dotnet", "publish", Repository.PathOf(project), "-c", "Release", "-o", folder);
        }

        return folder;
    }

    public void Dispose()
    {
        Host.Dispose();
        scratch.Delete(recursive: true);
    }

    private string PublishRelease(string commit)
    {
        string archive = Scratch($"{commit}.zip"), source = Scratch(commit), folder = Scratch($"{commit}-hxp");
        Run("git", "-C", Repository.Root, "archive", "--output", archive, commit);
        System.IO.Compression.ZipFile.ExtractToDirectory(archive, source);
        Run("dotnet", "publish", Path.Combine(source, "host", "Cli"), "-c", "Release", "-o", folder, "-p:RunAnalyzers=false");
        return folder;
    }
}
