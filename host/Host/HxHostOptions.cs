using Microsoft.Extensions.Logging;

namespace HxPlugins.Hosting;

/// <summary>Where a host finds its plugins, and how it keeps them.</summary>
public sealed class HxHostOptions
{
    /// <summary>The <c>plugins.json</c> to follow. By default, the one beside this library, if there is one.</summary>
    public string? ConfigurationFile { get; set; }

    /// <summary>
    /// More folders to scan, each with a subfolder or a formula file for each plugin. A formula file may be named itself.
    /// </summary>
    public IList<string> PluginFolders { get; } = [];

    /// <summary>Surfaces that need no file: each is the JSON of a <c>NAME.surface.json</c>.</summary>
    public IList<string> Formulas { get; } = [];

    /// <summary>Plugins that are part of the application itself. They are not isolated.</summary>
    public IList<IHxPlugin> Plugins { get; } = [];

    /// <summary>
    /// Whether disposing the host unloads its plugins. Off by default, because unloadable code reads static fields more slowly.
    /// </summary>
    public bool Unloadable { get; set; }

    /// <summary>Receives what was loaded or refused, and what the plugins log. The host never writes to the console.</summary>
    public ILoggerFactory? LoggerFactory { get; set; }

    /// <summary>
    /// Where slow solvers keep their results between runs, or null to keep none. By default it is the folder that the environment
    /// variable <c>HXP_CACHE</c> names, or else <c>hxplugins</c> in <c>XDG_CACHE_HOME</c>, or else <c>hxplugins/cache</c> in the user's
    /// local application data. It may be deleted at any time.
    /// </summary>
    public string? CacheFolder { get; set; } = DefaultCacheFolder();

    private static string? DefaultCacheFolder()
    {
        if (Environment.GetEnvironmentVariable("HXP_CACHE") is { } chosen)
        {
            return chosen.Length > 0 ? chosen : null;
        }

        // The XDG specification has a relative path ignored.
        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } caches && Path.IsPathFullyQualified(caches))
        {
            return Path.Combine(caches, "hxplugins");
        }

        string data =
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return Path.IsPathRooted(data) ? Path.Combine(data, "hxplugins", "cache") : null;
    }
}
