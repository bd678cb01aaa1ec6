using System.Diagnostics;

namespace HxPlugins.Cli.Terminal;

/// <summary>A bar on standard error that appears once a run has proved long, and leaves nothing behind.</summary>
internal sealed class ProgressBar : IProgress<double>, IDisposable
{
    private const int Width = 30;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double nextDraw = 0.5;
    private int drawnLength;

    /// <summary>None where nobody would see it, or where it would land among the results.</summary>
    public static ProgressBar? For(bool resultsOnTerminal) => Console.IsErrorRedirected || resultsOnTerminal ? null : new ProgressBar();

    public void Report(double value)
    {
        double seconds = clock.Elapsed.TotalSeconds;
        if (seconds >= nextDraw && value > 0)
        {
            nextDraw = seconds + 0.1;
            string bar = new('#', (int)(Width * value));
            Draw(Invariant($"[{bar,-Width}] {100 * value,3:F0} %, {seconds * (1 - value) / value:F0} s left"));
        }
    }

    public void Dispose()
    {
        if (drawnLength > 0)
        {
            Draw("");
        }
    }

    private void Draw(string line)
    {
        Console.Error.Write($"\r{line.PadRight(drawnLength)}\r");
        drawnLength = line.Length;
    }
}
