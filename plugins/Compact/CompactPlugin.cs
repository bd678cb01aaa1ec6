using HxPlugins.Compact.Fins;
using HxPlugins.Compact.Plates;
using HxPlugins.Compact.Tubes;
using HxPlugins.Sections;
using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Compact;

/// <summary>
/// The families <c>plain</c>, <c>wavy</c>, <c>louver</c>, <c>bank</c>, <c>coil</c> and <c>chevron</c>. They share an assembly because
/// each one that is loaded costs start-up time.
/// </summary>
public sealed class CompactPlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services)
    {
        var solver = new SectionSolver();
        services
            .AddSingleton<ISurfaceModel>(new PlainCalibrated(solver))
            .AddSingleton<ISurfaceModel>(new PlainSolved(solver))
            .AddSingleton<ISurfaceModel>(new AwadMuzychka())
            .AddSingleton<ISurfaceModel>(new Chang())
            .AddSingleton<ISurfaceModel>(new KimBullard())
            .AddSingleton<ISurfaceModel>(new Gnielinski())
            .AddSingleton<ISurfaceModel>(new FinnedBank())
            .AddSingleton<ISurfaceModel>(new Wang())
            .AddSingleton<ISurfaceModel>(new Herringbone())
            .AddSingleton<ISurfaceModel>(new LouveredCoil())
            .AddSingleton<ISurfaceModel>(new Martin());
    }
}
