using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins;

/// <summary>The entry type of a plugin: public, with a parameterless constructor, one to an assembly.</summary>
public interface IHxPlugin
{
    /// <summary>
    /// Registers the plugin's <see cref="ISurfaceModel"/>, <see cref="IBlendingStrategy"/>, <see cref="IFluid"/> and
    /// <see cref="Constructions.IConstruction"/> services, and whatever they depend on. The first model registered for a family is that
    /// family's default.
    /// </summary>
    /// <param name="services">A collection that belongs to this plugin alone.</param>
    void ConfigureServices(IServiceCollection services);
}
