using HxPlugins.Sections;
using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Pche;

/// <summary>The <c>pche</c> family: the etched channels of printed-circuit heat exchangers.</summary>
public sealed class PchePlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services) => services
        .AddSingleton<ISurfaceModel>(new Straight(new SectionSolver()))
        .AddSingleton<ISurfaceModel>(new KarEntrance())
        .AddSingleton<ISurfaceModel>(new KarDeveloped())
        .AddSingleton<ISurfaceModel>(new KarSinusoidal())
        .AddSingleton<ISurfaceModel>(new NgoZigzag())
        .AddSingleton<ISurfaceModel>(new NgoSFin())
        .AddSingleton<ISurfaceModel>(new KimNo())
        .AddSingleton<ISurfaceModel>(new KimZigzag());
}
