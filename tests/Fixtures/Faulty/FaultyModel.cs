using HxPlugins;

namespace Faulty;

internal sealed class FaultyModel(string id, string fault) : ISurfaceModel
{
    private static readonly NumberParameter Roughness = new("roughness", Dimension.None, "Raises f by this share") { Minimum = 0 };

    private double latestRoughness;

    public ModelDescription Description { get; } = new()
    {
        Id = id,
        Title = "A smooth tube with a fault",
        Source = fault == "no-source" ? " " : "Blasius and Colburn",
        Parameters = [Roughness],
        Ranges = fault == "no-range" ? [] : [ValidRange.Reynolds(100, 1e5), ValidRange.Prandtl(0.5, 100), ValidRange.Of(Roughness, 0, 0.1)],
        ExpectedError = new(null, null, "none"),
        Example = fault switch
        {
            "bad-example" => """{ "roughnes": 0 }""",
            "example-outside" => """{ "roughness": 0.2 }""",
            _ => """{ "roughness": 0 }""",
        },
    };

    public Surface Bind(Arguments arguments)
    {
        double roughness = latestRoughness = arguments[Roughness];
        return fault switch
        {
            "throws-when-bound" when roughness > 0.05 => throw new InvalidOperationException("too rough"),
            "nan-at-range-end" when roughness > 0.05 => new FaultySurface(fault, () => double.NaN),
            "state-in-model" => new FaultySurface(fault, () => latestRoughness),
            _ => new FaultySurface(fault, () => roughness),
        };
    }
}
