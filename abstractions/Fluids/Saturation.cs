namespace HxPlugins;

/// <summary>How a fluid boils and condenses at one pressure.</summary>
/// <param name="Temperature">The boiling point, in K.</param>
/// <param name="LatentHeat">The enthalpy of the saturated vapour less that of the saturated liquid, in J/kg.</param>
public readonly record struct Saturation(double Temperature, double LatentHeat);
