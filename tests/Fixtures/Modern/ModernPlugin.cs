using System.Globalization;
using HxPlugins;
using Microsoft.Extensions.DependencyInjection;

namespace Modern;

/// <summary>A plugin that has settings and logs, with Microsoft.Extensions 11. In a folder of that name it has its own logging.</summary>
public sealed class ModernPlugin : IHxPlugin
{
    public void ConfigureServices(IServiceCollection services)
    {
        if (typeof(ModernPlugin).Assembly.Location.Contains("own-logging", StringComparison.Ordinal))
        {
            services.AddLogging();
        }

        services.AddSingleton<ISurfaceModel, Tube>();
        services.AddOptions<TubeOptions>().PostConfigure<PluginContext>((options, context) =>
            options.MarginFile = context.Settings.GetValueOrDefault("marginFile"));
        services.AddOptions<TubeOptions>().Configure<PluginContext>((options, context) =>
            options.Margin = double.Parse(context.Settings.GetValueOrDefault("margin", "1"), CultureInfo.InvariantCulture));
    }
}
