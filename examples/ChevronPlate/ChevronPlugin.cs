using HxPlugins;
using Microsoft.Extensions.DependencyInjection;

namespace ChevronPlate;

/// <summary>The <c>chevron</c> family: plates with chevron corrugations.</summary>
public sealed class ChevronPlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services) => services.AddSingleton<ISurfaceModel, Martin>();
}
