using HxPlugins.Sections;
using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Duct;

/// <summary>The <c>duct</c> family: plain, straight ducts of any cross-section.</summary>
public sealed class DuctPlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services) => services
        .AddSingleton<ISurfaceModel>(new Solved(new SectionSolver()))
        .AddSingleton<ISurfaceModel>(new Muzychka());
}
