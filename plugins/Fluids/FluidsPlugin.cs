using HxPlugins.Fluids.Liquids;
using HxPlugins.Fluids.Substances;
using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Fluids;

/// <summary>Steam, real gases and supercritical fluids, coolants, oils, molten salt and sodium.</summary>
public sealed class FluidsPlugin : IHxPlugin
{
    // Every start of a host pays for this, so only descriptions are made here. Coefficients wait until their fluid is used.
    /// <inheritdoc/>
    public void ConfigureServices(IServiceCollection services) => services
        .AddSingleton<IFluid>(new RealFluid(CarbonDioxide.Description, () => new CarbonDioxide()))
        .AddSingleton<IFluid>(new RealFluid(Nitrogen.Description, () => new Nitrogen()))
        .AddSingleton<IFluid>(new RealFluid(Hydrogen.Description, () => new Hydrogen()))
        .AddSingleton<IFluid>(new RealFluid(Argon.Description, () => new Argon()))
        .AddSingleton<IFluid>(new RealFluid(Steam.Description, () => new Steam()) { IsNamedForItsVapour = true })
        .AddSingleton<IFluid>(new Helium())
        .AddSingleton<IFluid>(new GlycolFamily("ethylene-glycol", "Ethylene glycol and water", () => Melinder.EthyleneGlycol))
        .AddSingleton<IFluid>(new GlycolFamily("propylene-glycol", "Propylene glycol and water", () => Melinder.PropyleneGlycol))
        .AddSingleton<IFluid>(new SolarSalt())
        .AddSingleton<IFluid>(new Sodium())
        .AddSingleton<IFluid>(new Therminol66())
        .AddSingleton<IFluid>(new TherminolVp1())
        .AddSingleton<IFluid>(new EngineOil())
        .AddSingleton<IFluid>(new OilFamily());
}
