namespace HxPlugins.Fluids;

/// <summary>All that an equation of state and its transport equations give at one temperature and pressure.</summary>
/// <param name="Properties">Density, cp, viscosity and conductivity.</param>
/// <param name="Enthalpy">In J/kg, from one datum for all pressures.</param>
/// <param name="SpeedOfSound">In m/s.</param>
internal readonly record struct FluidState(FluidProperties Properties, double Enthalpy, double SpeedOfSound);
