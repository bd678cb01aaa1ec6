using HxPlugins;
using HxPlugins.Constructions;
using Microsoft.Extensions.DependencyInjection;

namespace PlateRange;

/// <summary>Offers the construction <c>brazed-range</c>.</summary>
public sealed class PlateRangePlugin : IHxPlugin
{
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services) => services.AddSingleton<IConstruction, BrazedRange>();
}

/// <summary>A made-up maker's range of brazed plate exchangers, in which the model number fixes the plate.</summary>
internal sealed class BrazedRange : IConstruction
{
    private const double Depth = 2e-3, Wavelength = 7e-3, Thickness = 0.3e-3, Angle = Math.PI / 3;
    private const string Chevrons = "chevron/martin";

    private static readonly Dictionary<string, (double Width, double Length, double Port)> Sizes = new()
    {
        ["B10"] = (0.11, 0.25, 0.024),
        ["B25"] = (0.11, 0.48, 0.024),
        ["B60"] = (0.23, 0.46, 0.050),
    };

    private static readonly Metal Steel = new(Density: 8000, Conductivity: 15);
    private static readonly ChoiceParameter Size = new("size", [.. Sizes.Keys], "The model number");

    private static readonly NumberParameter Plates =
        new("plates", Dimension.None, "Plates in all, an even number") { IsInteger = true, Minimum = 4, Maximum = 150 };

    public ConstructionDescription Description { get; } = new()
    {
        Id = "brazed-range",
        Title = "Brazed plate exchangers B10, B25 and B60",
        Parameters = [Size, Plates],
        Models = [Chevrons],
        Example = """
            {
              "parameters": { "size": "B25", "plates": 30 },
              "hot": { "fluid": "water", "massFlow": "0.6 kg/s", "inletTemperature": "70 degC", "pressure": "3 bar" },
              "cold": { "fluid": "water", "massFlow": "0.5 kg/s", "inletTemperature": "10 degC", "pressure": "3 bar" }
            }
            """,
    };

    public Hardware Build(Arguments arguments, ISides sides)
    {
        ((double width, double length, double port), double plates) = (Sizes[arguments[Size]], arguments[Plates]);
        if (plates % 2 != 0)
        {
            throw new SurfaceException("these are made with an even number of plates. Add one.");
        }

        HardwareSide hot = Side(isHot: true, (plates / 2) - 1), cold = Side(isHot: false, plates / 2);
        var wall = new HardwareWall(Steel, Thickness, hot.Area!.Value, hot.Area.Value / (plates - 2) * plates * Thickness);
        return new Hardware(hot, cold, wall, plates * (Depth + Thickness) * width * length)
        {
            Layout = new FlowLayout.PlatePack((int)plates),
        };

        HardwareSide Side(bool isHot, double channels)
        {
            Passage passage = sides.Fit(isHot, Chevrons, ("corrugationDepth", Depth), ("wavelength", Wavelength), ("angle", Angle));
            double flowArea = channels * width * Depth, enlargement = 2 * Depth / passage.HydraulicDiameter;
            return new HardwareSide(flowArea, length)
            {
                Area = (plates - 2) * width * length * enlargement,
                Fittings = _ => 1.4 * Math.Pow(flowArea / (Math.PI / 4 * port * port), 2),
                HasManifold = true,
            };
        }
    }
}
