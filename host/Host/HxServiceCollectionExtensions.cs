using HxPlugins.Hosting;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds HxPlugins to an application's services.</summary>
public static class HxServiceCollectionExtensions
{
    /// <summary>
    /// Registers one <see cref="HxHost"/>, which loads on first use, logs to the application's logger and is disposed with it.
    /// </summary>
    /// <param name="services">The application's services.</param>
    /// <param name="configure">Changes the options. Those of several calls all apply, in order.</param>
    public static IServiceCollection AddHxPlugins(this IServiceCollection services, Action<HxHostOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (configure is not null)
        {
            services.AddSingleton(configure);
        }

        services.TryAddSingleton(provider =>
        {
            var options = new HxHostOptions { LoggerFactory = provider.GetService<ILoggerFactory>() };
            foreach (Action<HxHostOptions> change in provider.GetServices<Action<HxHostOptions>>())
            {
                change(options);
            }

            return HxHost.Create(options);
        });
        return services;
    }
}
