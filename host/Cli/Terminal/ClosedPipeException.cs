namespace HxPlugins.Cli.Terminal;

/// <summary>The reader of standard output has gone, as <c>head</c> does. That is no fault.</summary>
internal sealed class ClosedPipeException : Exception;
