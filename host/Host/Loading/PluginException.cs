namespace HxPlugins.Hosting.Loading;

/// <summary>A plugin, or one thing that it offers, cannot be used. The message gives the cause and the remedy.</summary>
internal sealed class PluginException(string message) : Exception(message);
