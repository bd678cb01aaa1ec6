namespace HxPlugins.Hosting;

/// <summary>What lets any result be logged.</summary>
internal static class ResultText
{
    /// <summary>"Ok: " and the values, or "Error: " and the cause.</summary>
    public static string Describe(Status status, string? message, Func<FormattableString> values) =>
        status == Status.Error ? $"{status}: {message}" : $"{status}: {Invariant(values())}{(message is null ? "" : "; ")}{message}";

    /// <summary>Whether a serializer has only asked an error for a value.</summary>
    public static bool IsNoValue(Exception e) => e is SurfaceException || e.InnerException is SurfaceException;
}
