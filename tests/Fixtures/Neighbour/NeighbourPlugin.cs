using HxPlugins;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json.Linq;

namespace Neighbour;

/// <summary>A third party's plugin that does nothing wrong.</summary>
public sealed class NeighbourPlugin : IHxPlugin
{
    public void ConfigureServices(IServiceCollection services) =>
        services.AddSingleton<ISurfaceModel, Tube>().AddSingleton<IBlendingStrategy, Sum>();

    private sealed class Sum : IBlendingStrategy
    {
        public string Id => "sum";

        public double Join(double a, double b, double exponent) => a + b;
    }

    private sealed class Tube : ISurfaceModel
    {
        public ModelDescription Description { get; } = new()
        {
            Id = "neighbour/tube",
            Title = "Round tube in developed laminar flow",
            Source = $"Constants read with Newtonsoft.Json {typeof(JObject).Assembly.GetName().Version}",
            Ranges = [ValidRange.Reynolds(0, 2300), ValidRange.Prandtl(0.1, double.PositiveInfinity)],
            ExpectedError = new(0, 0, "exact"),
        };

        public Surface Bind(Arguments arguments)
        {
            JObject constants = JObject.Parse("""{ "fRe": 16, "nu": 3.657 }""");
            return new Laminar((double)constants["fRe"]!, (double)constants["nu"]!);
        }
    }

    private sealed class Laminar(double fRe, double nu) : Surface(new Passage(0.01))
    {
        public override Factors Evaluate(double re, double pr) => Factors.FromNusselt(fRe / re, nu, re, pr);
    }
}
