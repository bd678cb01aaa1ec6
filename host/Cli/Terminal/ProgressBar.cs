using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace HxPlugins.Cli.Terminal;

/// <summary>
/// A line on standard error with the share of the rows that is written, and how far a slow solve has come. It appears once a run has
/// proved long, and leaves nothing behind. Any thread may report; one thread of its own draws.
/// </summary>
internal sealed class ProgressBar : IProgress<double>, IProgress<SolveProgress>, IDisposable
{
    private const int BarWidth = 20;
    private const int FirstDrawMilliseconds = 500, RedrawMilliseconds = 100;

    // A solve that fails never reports its end, so one that is silent for this long gives way.
    private const double SilenceSeconds = 2;

    private readonly object gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly TextWriter terminal;
    private readonly Func<int> terminalWidth;
    private readonly SolveScope scope;
    private double rowShare, secondsLeft, solveReportedAt;
    private SolveProgress? solve;
    private string drawn = "";
    private bool isStarted, isHidden, isClosed;

    /// <summary>Until it is disposed, the solves that this thread starts report to it.</summary>
    public ProgressBar(TextWriter terminal, Func<int> terminalWidth)
    {
        this.terminal = terminal;
        this.terminalWidth = terminalWidth;
        scope = new SolveScope(this, CancellationToken.None);
    }

    private bool IsSolveSilent => clock.Elapsed.TotalSeconds - solveReportedAt > SilenceSeconds;

    /// <summary>Gives a progress bar, or null where nobody would see it.</summary>
    public static ProgressBar? Open() => Console.IsErrorRedirected ? null : new ProgressBar(Console.Error, Screen.Width);

    /// <summary>Shows the slow solves of work that comes before the first row.</summary>
    public static T During<T>(Func<T> work)
    {
        using ProgressBar? bar = Open();
        return work();
    }

    public void Report(double value)
    {
        lock (gate)
        {
            rowShare = value;
            secondsLeft = clock.Elapsed.TotalSeconds * (1 - value) / value;
            solve = IsSolveSilent ? null : solve;
            StartIfUnfinished(value);
        }
    }

    /// <summary>Of several solves at once, one is followed to its end, so that the line does not flicker between them.</summary>
    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            if (solve is null || solve.Value.Task == value.Task || IsSolveSilent)
            {
                solve = value.Share < 1 ? value : null;
                solveReportedAt = clock.Elapsed.TotalSeconds;
                StartIfUnfinished(value.Share);
            }
        }
    }

    /// <summary>Erases the line, and draws no other until <see cref="Show"/>.</summary>
    public void Hide()
    {
        lock (gate)
        {
            isHidden = true;
            Draw("");
        }
    }

    public void Show()
    {
        lock (gate)
        {
            isHidden = false;
        }
    }

    public void Dispose()
    {
        Close();
        scope.Dispose();
    }

    private void Close()
    {
        lock (gate)
        {
            isClosed = true;
            Draw("");
        }
    }

    /// <summary>A job of one block never pays for the thread.</summary>
    private void StartIfUnfinished(double share)
    {
        if (share < 1 && !isStarted)
        {
            isStarted = true;
            new Thread(DrawUntilClosed) { IsBackground = true }.Start();
        }
    }

    private void DrawUntilClosed()
    {
        Thread.Sleep((int)Math.Max(0, FirstDrawMilliseconds - clock.ElapsedMilliseconds));
        using var interruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Close());
        lock (gate)
        {
            while (!isClosed)
            {
                Draw(isHidden ? "" : Line());
                Monitor.Wait(gate, RedrawMilliseconds);
            }
        }
    }

    private string Line()
    {
        List<string> parts = [];
        if (rowShare > 0)
        {
            string bar = new('#', (int)(BarWidth * rowShare));
            parts.Add(string.Create(CultureInfo.InvariantCulture, $"[{bar,-BarWidth}] {100 * rowShare,3:F0} %, {secondsLeft:F0} s left"));
        }

        if (solve is { } current)
        {
            parts.Add(string.Create(CultureInfo.InvariantCulture, $"{current.Task}: {100 * Math.Max(0, current.Share):F0} %"));
        }

        // A line that wraps, or that a plugin's text has broken, could not be erased.
        return string.Concat(string.Join("; ", parts).Select(c => char.IsControl(c) ? ' ' : c).Take(terminalWidth() - 1));
    }

    private void Draw(string line)
    {
        if (line == drawn)
        {
            return;
        }

        try
        {
            terminal.Write($"\r{line.PadRight(drawn.Length)}\r");
            drawn = line;
        }
        catch (IOException)
        {
            // The terminal has gone, which is no reason to lose the results.
            isClosed = true;
        }
    }
}
