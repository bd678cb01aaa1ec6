using HxPlugins.Fluids.Helmholtz;
using HxPlugins.Fluids.Substances;

namespace HxPlugins.Plugins.Tests.Fluids;

/// <summary>The plugin's fluids, by names that fit in a test's data.</summary>
internal static class Specimens
{
    public static string[] Pure => ["co2", "nitrogen", "hydrogen", "argon", "steam"];

    public static string[] All =>
    [
        .. Pure, "helium", "ethylene-glycol 0", "ethylene-glycol 0.63", "propylene-glycol 0.3", "propylene-glycol 0.63",
        "solar-salt", "sodium", "therminol-66", "therminol-vp1", "engine-oil", "oil",
    ];

    /// <summary>A glycol's name is followed by its mass fraction, and "oil" is an ISO VG 46.</summary>
    public static IFluid Get(string name) => name.Split(' ') switch
    {
        [var glycol, var fraction] => Bundled.Host.GetFluid(glycol, ("massFraction", fraction)),
        ["oil"] => Bundled.Host.GetFluid("oil", ("viscosity40", "46 cSt"), ("viscosity100", "6.8 cSt"), ("density", 875)),
        _ => Bundled.Host.GetFluid(name),
    };

    public static Substance Substance(string id) => id switch
    {
        "co2" => new CarbonDioxide(),
        "nitrogen" => new Nitrogen(),
        "hydrogen" => new Hydrogen(),
        "steam" => new Steam(),
        _ => new Argon(),
    };

    /// <summary>A number between two others, evenly in its logarithm.</summary>
    public static double Between(this Random random, double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    public static bool IsFiniteAndPositive(FluidProperties state) =>
        state is { Density: > 0, SpecificHeat: > 0, Viscosity: > 0, Conductivity: > 0 }
        && double.IsFinite(state.Density + state.SpecificHeat + state.Viscosity + state.Conductivity);
}
