using HxPlugins.Fluids;
using HxPlugins.Fluids.Helmholtz;
using HxPlugins.Fluids.Substances;

namespace HxPlugins.Plugins.Tests.Fluids;

public class PatchTests
{
    public static TheoryData<string> Ids => [.. Specimens.Pure];

    /// <summary>This also bounds the step from one patch to the next, or to the equations.</summary>
    [Theory]
    [MemberData(nameof(Ids))]
    public void Patches_match_the_equations(string id)
    {
        IFluid fluid = Specimens.Get(id);
        Substance substance = Specimens.Substance(id);

        // Steam's viscosity has a slight kink, where IAPWS changes from a series to a closed form. A polynomial rounds it off.
        double viscosityTolerance = id == "steam" ? 1e-8 : 1e-9;
        var random = new Random(5);
        for (int i = 0; i < 10_000; i++)
        {
            double t = random.Between(fluid.Description.MinimumTemperature, fluid.Description.MaximumTemperature);
            double p = random.Between(1e4, fluid.Description.MaximumPressure);
            (FluidProperties exact, double enthalpy, double speedOfSound) = substance.At(t, p);
            FluidProperties fast = fluid.At(t, p);
            Approx.Equal(exact.Density, fast.Density, 1e-9);
            Approx.Equal(exact.SpecificHeat, fast.SpecificHeat, 1e-8);
            Approx.Equal(exact.Viscosity, fast.Viscosity, viscosityTolerance);
            Approx.Equal(exact.Conductivity, fast.Conductivity, 3e-8);
            Approx.Equal(speedOfSound, fluid.SpeedOfSound(t, p)!.Value, 1e-8);
            Assert.Equal(enthalpy, fluid.Enthalpy(t, p), 1e-7 * exact.SpecificHeat);
        }
    }

    [Fact]
    public void No_value_depends_on_the_order_of_calls_or_on_threads()
    {
        var random = new Random(6);
        (double T, double P)[] states = [.. Enumerable.Range(0, 2000).Select(_ => (random.Between(300, 900), random.Between(7e6, 25e6)))];
        RealFluid first = NewFluid(), second = NewFluid();
        var together = new (FluidProperties, double)[states.Length];
        Parallel.For(1, states.Length + 1, i => together[^i] = Ask(second, states[^i]));

        Assert.Equal(states.Select(state => Ask(first, state)), together);

        static RealFluid NewFluid() => new(CarbonDioxide.Description, () => new CarbonDioxide());

        static (FluidProperties, double) Ask(RealFluid fluid, (double T, double P) s) => (fluid.At(s.T, s.P), fluid.Enthalpy(s.T, s.P));
    }
}
