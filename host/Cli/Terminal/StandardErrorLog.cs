using HxPlugins.Hosting;
using Microsoft.Extensions.Logging;

namespace HxPlugins.Cli.Terminal;

/// <summary>Shows on standard error what the host says of its plugins, and the warnings that they log.</summary>
/// <param name="warnsOfPlugins">Whether the problems that the host finds in plugins are shown, or only its notes on them.</param>
internal sealed class StandardErrorLog(bool warnsOfPlugins) : ILoggerFactory
{
    // What is shown is limited, since a model may log at each of a million points.
    private const int MostWarnings = 20;

    private readonly HashSet<string> warnings = [];

    public ILogger CreateLogger(string categoryName) => categoryName == typeof(HxHost).FullName
        ? new Logger(LogLevel.Information, ShowHostMessage)
        : new Logger(LogLevel.Warning, (_, text) => ShowPluginWarning($"{categoryName}: {text}"));

    public void AddProvider(ILoggerProvider provider)
    {
        // Standard error is the only destination.
    }

    public void Dispose()
    {
        // Nothing is buffered.
    }

    private void ShowHostMessage(LogLevel level, string sentence)
    {
        string message = char.ToLowerInvariant(sentence[0]) + sentence[1..];
        if (level == LogLevel.Information)
        {
            Messages.Notes([message]);
        }
        else if (warnsOfPlugins)
        {
            Messages.Warning(message);
        }
    }

    private void ShowPluginWarning(string message)
    {
        lock (warnings)
        {
            if (warnings.Count <= MostWarnings && warnings.Add(message))
            {
                Messages.Warning(warnings.Count <= MostWarnings ? message : "the plugins logged more warnings, which are not shown.");
            }
        }
    }

    private sealed class Logger(LogLevel lowest, Action<LogLevel, string> show) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= lowest && logLevel != LogLevel.None;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (IsEnabled(logLevel))
            {
                show(logLevel, formatter(state, exception) + (exception is null ? "" : $" ({exception.Message})"));
            }
        }
    }
}
