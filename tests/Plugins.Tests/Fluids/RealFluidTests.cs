using HxPlugins.Fluids.Helmholtz;

namespace HxPlugins.Plugins.Tests.Fluids;

public class RealFluidTests
{
    public static TheoryData<string> Ids => [.. Specimens.Pure];

    /// <summary>dh/dp = v - T dv/dT, which holds only with one datum; and 1 / w^2 = drho/dp - T (drho/dT)^2 / (rho^2 cp).</summary>
    [Theory]
    [MemberData(nameof(Ids))]
    public void Throttling_and_the_speed_of_sound_follow_from_the_density(string id)
    {
        const double Step = 1e-4;
        IFluid fluid = Specimens.Get(id);
        CriticalPoint critical = Specimens.Substance(id).Equation.Critical;
        double hottest = Math.Min(3 * critical.Temperature, 0.99 * fluid.Description.MaximumTemperature);
        double highest = Math.Min(5 * critical.Pressure, 0.99 * fluid.Description.MaximumPressure);
        var random = new Random(3);
        for (int i = 0; i < 200; i++)
        {
            double t = random.Between(1.05 * critical.Temperature, hottest), p = random.Between(0.05 * critical.Pressure, highest);
            (double rho, double cp, _, _) = fluid.At(t, p);
            double byT = Slope(x => fluid.At(x, p).Density, t), byP = Slope(x => fluid.At(t, x).Density, p);
            Approx.Equal(t * byT / (rho * rho), Slope(x => fluid.Enthalpy(t, x), p) - (1 / rho), 1e-4);
            Approx.Equal(1 / Math.Sqrt(byP - (t * byT * byT / (rho * rho * cp))), fluid.SpeedOfSound(t, p)!.Value, 1e-4);
        }

        static double Slope(Func<double, double> f, double x) => (f(x * (1 + Step)) - f(x * (1 - Step))) / (2 * Step * x);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_heat_of_boiling_obeys_Clausius_and_Clapeyron(string id)
    {
        IFluid fluid = Specimens.Get(id);
        Substance substance = Specimens.Substance(id);
        double lowest = substance.Equation.BoilingLine.Pressure(fluid.Description.MinimumTemperature + 0.1, substance.Equation.Critical);
        var random = new Random(7);
        for (int i = 0; i < 300; i++)
        {
            const double Step = 1e-3;
            double p = random.Between(lowest, 0.98 * substance.Equation.Critical.Pressure);
            (double t, double latentHeat) = fluid.SaturationAt(p)!.Value;
            double liquid = Math.BitDecrement(t), gas = Math.BitIncrement(t);
            double slope = 2 * Step * p / (Boiling(p * (1 + Step)) - Boiling(p * (1 - Step)));
            Assert.Equal((Phase.Liquid, Phase.Gas), (fluid.PhaseAt(liquid, p), fluid.PhaseAt(gas, p)));
            Approx.Equal(t * slope * ((1 / fluid.At(gas, p).Density) - (1 / fluid.At(liquid, p).Density)), latentHeat, 2e-5);
            Approx.Equal(fluid.Enthalpy(gas, p) - fluid.Enthalpy(liquid, p), latentHeat, 1e-6);
        }

        double Boiling(double p) => fluid.SaturationAt(p)!.Value.Temperature;
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Cp_peaks_at_the_pseudo_critical_temperature(string id)
    {
        IFluid fluid = Specimens.Get(id);
        Substance substance = Specimens.Substance(id);
        (double tc, double pc, _) = substance.Equation.Critical;
        foreach (double p in new[] { 1.02, 1.1, 1.3, 1.7, 2.5, 3.5, 5 }.Select(share => share * pc))
        {
            double peak = Enumerable.Range(0, 500).Select(i => tc * (1 + (i * 8e-4 * Math.Log(p / pc))))
                .MaxBy(t => substance.At(t, p).Properties.SpecificHeat);
            Approx.Equal(peak, fluid.PseudoCriticalTemperature(p)!.Value, p < 1.5 * pc ? 5e-4 : 2e-3);
        }

        Assert.Equal(tc, fluid.PseudoCriticalTemperature(pc));
        Assert.Null(fluid.PseudoCriticalTemperature(0.999 * pc));
        Assert.Null(fluid.PseudoCriticalTemperature(10 * pc));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_critical_point_itself_has_positive_properties_and_a_caveat(string id)
    {
        IFluid fluid = Specimens.Get(id);
        (double tc, double pc, _) = Specimens.Substance(id).Equation.Critical;
        var random = new Random(4);
        for (int i = 0; i < 5000; i++)
        {
            double reach = i == 0 ? 0 : random.Between(1e-9, 1e-3);
            double t = tc * random.Between(1 - reach, 1 + reach), p = pc * random.Between(1 - (6 * reach), 1 + (6 * reach));
            Assert.True(Specimens.IsFiniteAndPositive(fluid.At(t, p)) && fluid.SpeedOfSound(t, p) > 0, $"{t} K, {p} Pa: {fluid.At(t, p)}");
            Assert.Contains("critical point", fluid.Caveat(t, p));
        }
    }

    [Theory]
    [InlineData("co2", 305.15, 7.69e6, Phase.Supercritical, null)]
    [InlineData("co2", 304.9, 7.5e6, Phase.Supercritical, null)]
    [InlineData("co2", 280, 10e6, Phase.Supercritical, null)]
    [InlineData("co2", 273.15, 3.4e6, Phase.Gas, null)]
    [InlineData("co2", 273.15, 3.4855e6, Phase.Liquid, "boiling point")]
    [InlineData("co2", 273.15, 3.6e6, Phase.Liquid, null)]
    [InlineData("co2", 220, 30e6, Phase.Supercritical, "freezes")]
    [InlineData("co2", 220, 10e6, Phase.Supercritical, null)]
    [InlineData("nitrogen", 77.2, 101325, Phase.Liquid, null)]
    [InlineData("nitrogen", 77.5, 101325, Phase.Gas, null)]
    [InlineData("argon", 90, 29e6, Phase.Supercritical, "freezes")]
    [InlineData("hydrogen", 20.2, 101325, Phase.Liquid, null)]
    [InlineData("hydrogen", 20.5, 101325, Phase.Gas, null)]
    [InlineData("hydrogen", 21, 70e6, Phase.Supercritical, "freezes")]
    [InlineData("steam", 365, 101325, Phase.Liquid, null)]
    [InlineData("steam", 373.1, 101325, Phase.Liquid, "is a liquid here")]
    [InlineData("steam", 373.125, 101325, Phase.Gas, "boiling point")]
    [InlineData("steam", 373.15, 101325, Phase.Gas, null)]
    [InlineData("steam", 270, 101325, Phase.Liquid, "freezes")]
    [InlineData("steam", 300, 25e6, Phase.Supercritical, null)]
    [InlineData("helium", 300, 101325, Phase.Gas, null)]
    public void A_state_has_its_phase_and_caveat(string id, double temperature, double pressure, Phase phase, string? words)
    {
        IFluid fluid = Specimens.Get(id);
        Assert.Equal(phase, fluid.PhaseAt(temperature, pressure));
        Assert.Matches(words ?? "^$", fluid.Caveat(temperature, pressure) ?? "");
    }

    [Fact]
    public void Sound_in_thin_helium_is_that_of_a_perfect_monatomic_gas() =>
        Approx.Equal(Math.Sqrt(5.0 / 3 * 8.314463 / 4.002602e-3 * 300), Specimens.Get("helium").SpeedOfSound(300, 1e4)!.Value, 1e-4);

    /// <summary>T ds = dh - v dp, along an isobar and along an isotherm.</summary>
    [Theory]
    [MemberData(nameof(Ids))]
    public void Entropy_obeys_the_Gibbs_relation(string id)
    {
        IFluid fluid = Specimens.Get(id);
        CriticalPoint critical = Specimens.Substance(id).Equation.Critical;
        var random = new Random(26);
        for (int i = 0; i < 100; i++)
        {
            double t = critical.Temperature * random.Between(1.05, 1.7), p = critical.Pressure * random.Between(0.05, 4);
            Approx.Equal(fluid.At(t, p).SpecificHeat, t * Slope(x => fluid.Entropy(x, p)!.Value, t), 1e-4);
            Approx.Equal(
                Slope(x => fluid.Enthalpy(t, x), p) - (1 / fluid.At(t, p).Density), t * Slope(x => fluid.Entropy(t, x)!.Value, p), 1e-4);
        }

        static double Slope(Func<double, double> f, double x) => (f(x * 1.0001) - f(x * 0.9999)) / (2e-4 * x);
    }
}
