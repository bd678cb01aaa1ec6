using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Empirical;

/// <summary>The <c>empirical</c> family: the user's own surface, as a table or as a power law.</summary>
public sealed class EmpiricalPlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services)
    {
        services.AddSingleton<ISurfaceModel, TableModel>();
        services.AddSingleton<ISurfaceModel, PowerLawModel>();
    }
}
