namespace HxPlugins.Hosting.Thermal.Moisture;

/// <summary>
/// Air that keeps a humidity ratio W, as a fluid: for each kg of the mixture. Its viscosity and conductivity are those of the dry air,
/// which is within 1 % up to W = 0.02.
/// </summary>
internal sealed class MoistAir(IFluid dry, double ratio) : IFluid
{
    private const double GasConstant = 287.042;

    public IFluid Dry => dry;

    public double Ratio => ratio;

    public FluidDescription Description => dry.Description;

    /// <summary>The bundled air, or the user's own properties if they are a gas of about its molar mass.</summary>
    public static bool IsAir(CheckedFluid fluid, double temperature) => fluid.Fluid is Air
        || (fluid.Fluid is ConstantFluid or TableFluid
            && Math.Abs((fluid.At(temperature).Density * GasConstant * temperature / fluid.Pressure) - 1) < 0.25);

    /// <summary>The same air with another humidity ratio.</summary>
    public static FluidProperties WithRatio(in FluidProperties air, double from, double to) => air with
    {
        Density = air.Density * (1 + to) * (Psychrometrics.MolarRatio + from) / ((1 + from) * (Psychrometrics.MolarRatio + to)),
        SpecificHeat = (((1 + from) * air.SpecificHeat) + ((to - from) * Psychrometrics.VapourCp)) / (1 + to),
    };

    public FluidProperties At(double temperature, double pressure) => WithRatio(dry.At(temperature, pressure), 0, ratio);

    public double Enthalpy(double temperature, double pressure) =>
        (dry.Enthalpy(temperature, pressure) + (ratio * Psychrometrics.VapourEnthalpy(temperature))) / (1 + ratio);
}
