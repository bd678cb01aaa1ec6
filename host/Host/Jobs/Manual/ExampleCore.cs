using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>A job to copy that rates a small core: a model's example geometry, with a flow inside its ranges, cooled by water.</summary>
internal static class ExampleCore
{
    private const double Pressure = 5e5, Temperature = 333.15, Channels = 10, LengthOverDiameter = 100;

    /// <summary>The built-in fluids, each with a usual velocity in m/s.</summary>
    private static readonly (string Name, double Velocity)[] Fluids =
        [("air", 5), ("water", 1), ("glycol-50", 1), ("transmission-oil", 0.5)];

    /// <exception cref="InputException">The example is wrong, or has no hydraulic diameter.</exception>
    /// <exception cref="SurfaceException">The model refuses its example.</exception>
    public static string For(LoadedModel model, Catalog catalog)
    {
        BoundSurface surface = ExampleJob.SurfaceOf(model, catalog).Bind();
        Passage passage = surface.Passage
            ?? throw new InputException($"the example of {model.Id} has no hydraulic diameter, so it cannot be rated. Give it one.");
        double dh = passage.HydraulicDiameter, length = passage.FlowLength ?? Rounded(LengthOverDiameter * dh);
        double width = Rounded(LengthOverDiameter * dh), anyArea = Rounded(100 * dh * dh);
        (string size, double flowArea) = passage switch
        {
            { FlowArea: { } each } => (Invariant($"\"channels\": {Channels}"), Channels * each),
            { FlowAreaPerWidth: { } each } => (Invariant($"\"layers\": {Channels}, \"width\": \"{width} m\""), Channels * width * each),
            _ => (Invariant($"\"flowArea\": \"{anyArea} m2\""), anyArea),
        };
        Flow flow = Fluids.Select(each => FlowOf(each.Name, each.Velocity, surface, catalog)).MinBy(each => each.Misfit);
        double massFlow = Rounded(flow.MassFlux * flowArea);
        string fins = passage.Fin is null ? "" : ", \"finConductivity\": \"200 W/mK\"";
        return Invariant($$"""
            {
              "version": 1,
              "exchangers": [
                {
                  "name": "example", "arrangement": "counterflow",
                  "hot": {
                    "fluid": "{{flow.Fluid}}", "massFlow": "{{massFlow}} kg/s", "inletTemperature": "60 degC", "pressure": "5 bar",
                    "model": {{JsonConvert.ToString(model.Id)}},
                    "parameters": {{Geometry(model.Description)}},
                    "length": "{{length}} m", {{size}}{{fins}}
                  },
                  "cold": {
                    "fluid": "water", "massFlow": "{{Rounded(2 * massFlow)}} kg/s", "inletTemperature": "50 degC", "pressure": "5 bar",
                    "h": "5000 W/m2K", "area": "{{Rounded(4 * flowArea * length / dh)}} m2"
                  }
                }
              ]
            }

            """);
    }

    /// <summary>The flow nearest to the usual velocity that is well inside the range of Re.</summary>
    private static Flow FlowOf(string name, double velocity, BoundSurface surface, Catalog catalog)
    {
        FluidProperties fluid = catalog.Fluids.Find(name)!.At(Temperature, Pressure);
        (double low, double high) = surface.Ranges.Reynolds;
        double usual = fluid.Density * velocity * surface.HydraulicDiameter / fluid.Viscosity;
        double re = high < 4 * low ? Math.Sqrt(low * high) : Math.Clamp(usual, 2 * low, high / 2);
        double misfit = Math.Abs(Math.Log(re / usual)) + (surface.Ranges.Holds(re, fluid.Prandtl) ? 0 : 100);
        return new Flow(name, re * fluid.Viscosity / surface.HydraulicDiameter, misfit);
    }

    /// <summary>The example, without the parameters that rating fills in.</summary>
    private static string Geometry(ModelDescription model)
    {
        Parameter[] filledIn = [.. model.Parameters.Intersect([CommonParameters.Length, CommonParameters.ViscosityRatio])];
        IEnumerable<string> members =
            from member in JObject.Parse(model.Example).Properties()
            where !filledIn.Any(parameter => Names.Same(parameter.Name, member.Name))
            select $"{JsonConvert.ToString(member.Name)}: {member.Value.ToString(Formatting.None)}";
        return $"{{ {string.Join(", ", members)} }}";
    }

    private static double Rounded(double value) => double.Parse(Invariant($"{value:G3}"), CultureInfo.InvariantCulture);

    private readonly record struct Flow(string Fluid, double MassFlux, double Misfit);
}
