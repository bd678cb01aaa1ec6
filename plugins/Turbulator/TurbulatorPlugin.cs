using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Turbulator;

/// <summary>The <c>turbulator</c> family: lanced strips that stand across the flow between two plates, as in oil coolers.</summary>
public sealed class TurbulatorPlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services)
    {
        services.AddSingleton<ISurfaceModel, MuzychkaModel>();
        services.AddSingleton<ISurfaceModel, MeasuredModel>();
    }
}
