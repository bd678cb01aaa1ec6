using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Hosting;

/// <summary>What every host has without any plugin. It is registered as a plugin's offerings are.</summary>
internal sealed class BuiltIns : IHxPlugin
{
    public const string Name = "built-in";

    public void ConfigureServices(IServiceCollection services) => services
        .AddSingleton(BlendingStrategies.ChurchillUsagi)
        .AddSingleton(BlendingStrategies.Max)
        .AddSingleton(BlendingStrategies.Min)
        .AddSingleton<IFluid>(new Air())
        .AddSingleton<IFluid>(new Water())
        .AddSingleton<IFluid>(new Glycol50())
        .AddSingleton<IFluid>(new TransmissionOil());
}
