using HxPlugins.Hosting.Thermal.Fluids;

namespace HxPlugins.Testing.Checks;

/// <summary>Enthalpy rises at the rate cp. A rating checks that near its inlet; this is stricter, and covers the whole range.</summary>
internal static class EnthalpyCheck
{
    private const double Mismatch = 0.02;

    public static Outcome Run(FluidSpecimen specimen) =>
        Outcome.FirstOf(specimen.States.Select(state => FluidLaws.Fault(new CheckedFluid(specimen.Fluid, state.P), state.T, Mismatch)));
}
