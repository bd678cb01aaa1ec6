using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.RibbedTube;

/// <summary>The <c>rib</c> family: round tubes with transverse rectangular ribs.</summary>
public sealed class RibbedTubePlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services)
    {
        var flows = new FlowMemo();
        services.AddSingleton<ISurfaceModel>(new JamesModel(flows));
        services.AddSingleton<ISurfaceModel>(new CalibratedModel(flows));
        services.AddSingleton<ISurfaceModel>(new WebbModel());
    }
}
