using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Constructions;

/// <summary>The bundled constructions.</summary>
public sealed class ConstructionsPlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services) => services
        .AddSingleton<IConstruction>(new Coil())
        .AddSingleton<IConstruction>(new TubeBank())
        .AddSingleton<IConstruction>(new Radiator())
        .AddSingleton<IConstruction>(new PlatePack())
        .AddSingleton<IConstruction>(new PlateFin())
        .AddSingleton<IConstruction>(new PrintedCircuit())
        .AddSingleton<IConstruction>(new DoublePipe());
}
