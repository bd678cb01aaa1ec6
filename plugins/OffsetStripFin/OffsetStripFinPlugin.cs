using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.OffsetStripFin;

/// <summary>The <c>osf</c> family: offset strip fins.</summary>
public sealed class OffsetStripFinPlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services) => services
        .AddSingleton<ISurfaceModel>(new Muzychka())
        .AddSingleton<ISurfaceModel>(new ManglikBergles())
        .AddSingleton<ISurfaceModel>(new Wieting())
        .AddSingleton<ISurfaceModel>(new JoshiWebb())
        .AddSingleton<ISurfaceModel>(new Kays());
}
