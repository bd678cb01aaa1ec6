using System.Reflection;

namespace HxPlugins.Hosting.Binding;

/// <summary>Words for what a plugin threw.</summary>
internal static class Faults
{
    /// <summary>"threw InvalidOperationException: ...", for the real fault inside any of the runtime's wrappers.</summary>
    public static string Threw(Exception e) =>
        e is TargetInvocationException or TypeInitializationException && e.InnerException is { } inner
            ? Threw(inner)
            : $"threw {e.GetType().Name}: {e.Message.ReplaceLineEndings(" ").Trim()}";
}
