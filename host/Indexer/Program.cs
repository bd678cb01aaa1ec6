// Usage: HxPlugins.Indexer PLUGIN.dll INDEX. Writes the file that the host's OfferIndex reads.
using System.Reflection;
using HxPlugins;
using HxPlugins.Constructions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

IServiceCollection services = new ServiceCollection()
    .AddSingleton(new PluginContext())
    .AddSingleton<ILoggerFactory, NullLoggerFactory>()
    .AddSingleton(typeof(ILogger<>), typeof(NullLogger<>));
Type entry = Assembly.LoadFrom(args[0]).ExportedTypes.Single(type => !type.IsAbstract && type.IsAssignableTo(typeof(IHxPlugin)));
((IHxPlugin)Activator.CreateInstance(entry)!).ConfigureServices(services);

await using ServiceProvider provider = services.BuildServiceProvider();
string[] lines =
[
    .. provider.GetServices<ISurfaceModel>().Select(model => $"model: {model.Description.Id}"),
    .. provider.GetServices<IBlendingStrategy>().Select(strategy => $"blending strategy: {strategy.Id}"),
    .. provider.GetServices<IFluid>().Select(fluid => $"fluid: {fluid.Description.Id}"),
    .. provider.GetServices<IConstruction>().Select(construction => $"construction: {construction.Description.Id}"),
];
File.WriteAllLines(args[1], lines);
