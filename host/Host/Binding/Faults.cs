using System.Reflection;

namespace HxPlugins.Hosting.Binding;

/// <summary>Words for what a plugin threw.</summary>
internal static class Faults
{
    public const string TellAuthor = "Check the inputs, and if they are sound, tell the plugin's author.";

    /// <summary><see cref="Threw"/>, ending in what the user of a plugin can do.</summary>
    public static string WithAdvice(Exception e) => e.GetBaseException() is DllNotFoundException or OutOfMemoryException
        ? Threw(e)
        : $"{Threw(e).TrimEnd('.')}. {TellAuthor}";

    /// <summary>"threw InvalidOperationException: ...", for the real fault inside any of the runtime's wrappers.</summary>
    public static string Threw(Exception e) => e switch
    {
        TargetInvocationException or TypeInitializationException when e.InnerException is { } inner => Threw(inner),

        // The runtime's own message goes on to list every path that it tried.
        DllNotFoundException when e.Message.Split('\'') is ["Unable to load shared library " or "Unable to load DLL ", var library, ..] =>
            LacksLibrary(Path.GetFileName(library)),
        OutOfMemoryException => "ran out of memory. Free some, or use fewer threads.",
        _ => $"threw {e.GetType().Name}: {e.Message.ReplaceLineEndings(" ").Trim()}",
    };

    public static string LacksLibrary(string name) => $"cannot load the native library '{name}'. Copy it into the plugin's folder.";
}
