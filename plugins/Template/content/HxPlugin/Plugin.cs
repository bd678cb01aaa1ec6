using HxPlugins;
using Microsoft.Extensions.DependencyInjection;

namespace Company.Plugin1;

/// <summary>The entry type, which the host finds by itself.</summary>
public sealed class Plugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services) => services.AddSingleton<ISurfaceModel, SmoothTube>();
}

/// <summary>Replace this with your own surface, then run <c>hxp check-plugin</c> on the build output.</summary>
internal sealed class SmoothTube : ISurfaceModel
{
    private static readonly NumberParameter Diameter = new("diameter", Dimension.Length, "Inside diameter of the tube");

    public ModelDescription Description { get; } = new()
    {
        Id = "company.plugin1/smooth-tube",
        Title = "Smooth round tube in turbulent flow",
        Source = "Blasius 1913 for f; Dittus and Boelter 1930 for Nu",
        Parameters = [Diameter],
        Ranges = [ValidRange.Reynolds(1e4, 1e5), ValidRange.Prandtl(0.6, 160)],
        ExpectedError = new(F: null, J: null, Basis: "not compared with measurements"),
        Example = """{ "diameter": "20 mm" }""",
    };

    // Arguments are checked and in SI. Work that depends on the geometry alone belongs here.
    public Surface Bind(Arguments arguments) => new Tube(arguments[Diameter]);

    private sealed class Tube(double diameter) : Surface(new Passage(diameter) { FlowArea = Math.PI / 4 * diameter * diameter })
    {
        public override Factors Evaluate(double re, double pr)
        {
            double f = 0.0791 * Math.Pow(re, -0.25); // Fanning: a quarter of Darcy's
            double nu = 0.023 * Math.Pow(re, 0.8) * Math.Pow(pr, 0.4);
            return Factors.FromNusselt(f, nu, re, pr);
        }
    }
}
