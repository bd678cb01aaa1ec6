using Microsoft.Extensions.Logging;

namespace HxPlugins.Hosting.Loading;

/// <summary>Tells an embedder's logger what became of each plugin.</summary>
internal static partial class LoadLog
{
    public static void Write(ILoggerFactory? factory, IReadOnlyList<PluginInfo> plugins)
    {
        if (factory?.CreateLogger<HxHost>() is not { } logger)
        {
            return;
        }

        foreach (PluginInfo plugin in plugins)
        {
            Found(logger, plugin.Name, plugin.State, plugin.Ids);
            foreach (string problem in plugin.Problems)
            {
                Problem(logger, plugin.Name, problem);
            }
        }
    }

    [LoggerMessage(1, LogLevel.Debug, "Plugin {Plugin} is {State}, with {Ids}")]
    private static partial void Found(ILogger logger, string plugin, PluginState state, IReadOnlyList<string> ids);

    [LoggerMessage(2, LogLevel.Warning, "Plugin {Plugin}: {Problem}")]
    private static partial void Problem(ILogger logger, string plugin, string problem);
}
