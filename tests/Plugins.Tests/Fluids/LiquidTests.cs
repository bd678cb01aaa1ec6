using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.Fluids;

public class LiquidTests
{
    /// <summary>ASHRAE's tables for ethylene glycol are a second source, and the only one above 100 degC.</summary>
    [Theory]
    [InlineData(0.3, 293.15, 1045.25, 2.2e-3, 0.453)]
    [InlineData(0.3, 373.15, 999.69, 0.49e-3, 0.504)]
    [InlineData(0.3, 398.15, 979.07, 0.36e-3, 0.504)]
    [InlineData(0.5, 273.15, 1081.08, 8.09e-3, 0.364)]
    [InlineData(0.5, 353.15, 1038.46, 0.98e-3, 0.411)]
    [InlineData(0.5, 398.15, 1000.81, 0.49e-3, 0.417)]
    public void Glycol_by_volume_is_near_ASHRAEs(double fraction, double temperature, double density, double viscosity, double conductivity)
    {
        FluidProperties state = Bundled.Host.GetFluid("ethylene-glycol", ("volumeFraction", fraction)).At(temperature, 3e5);
        Approx.Equal(density, state.Density, 0.015);
        Approx.Equal(viscosity, state.Viscosity, 0.085);
        Approx.Equal(conductivity, state.Conductivity, 0.07);
    }

    /// <summary>The entries of ASHRAE's tables of 2001 that docs/fluids.md names as farthest from Melinder's viscosity.</summary>
    [Theory]
    [InlineData("ethylene-glycol", 0.1, 0, 2.08e-3, 16)]
    [InlineData("ethylene-glycol", 0.5, -25, 30.5e-3, 11)]
    [InlineData("ethylene-glycol", 0.6, -25, 46.75e-3, 14)]
    [InlineData("ethylene-glycol", 0.6, -35, 93.44e-3, 25)]
    [InlineData("propylene-glycol", 0.5, -25, 110.59e-3, 26)]
    public void Cold_glycol_is_as_much_thicker_than_ASHRAEs_as_the_docs_say(
        string id, double fraction, double celsius, double viscosity, double percent)
    {
        FluidProperties state = Bundled.Host.GetFluid(id, ("volumeFraction", fraction)).At(celsius + 273.15, 1e5);
        Assert.Equal(percent, 100 * ((state.Viscosity / viscosity) - 1), 0.5);
    }

    /// <summary>The first rows of Zavoico's Table 1-1, in degF, lb/ft3, Btu/(lb degF) and lb/(ft h).</summary>
    [Theory]
    [InlineData(500, 120.10, 0.356, 10.5058)]
    [InlineData(550, 118.98, 0.358, 8.6073)]
    public void Solar_salt_holds_in_a_cold_tank(double fahrenheit, double density, double cp, double viscosity)
    {
        IFluid salt = Specimens.Get("solar-salt");
        double t = (fahrenheit + 459.67) / 1.8;
        FluidProperties state = salt.At(t, 1e5);
        Approx.Equal(16.01846 * density, state.Density, 5e-3);
        Approx.Equal(4186.8 * cp, state.SpecificHeat, 5e-3);
        Approx.Equal(4.133789e-4 * viscosity, state.Viscosity, 5e-3);
        Assert.InRange(t + 1e-9, salt.Description.MinimumTemperature, salt.Description.MaximumTemperature);
        Assert.Null(salt.Caveat(t, 1e5));
    }

    [Theory]
    [InlineData(0.3, 0.323)]
    [InlineData(0.5, 0.527)]
    public void A_fraction_by_volume_is_ASHRAEs_by_mass(double volume, double mass) => Approx.Equal(
        Bundled.Host.GetFluid("ethylene-glycol", ("massFraction", mass)).At(300, 1e5).SpecificHeat,
        Bundled.Host.GetFluid("ethylene-glycol", ("volumeFraction", volume)).At(300, 1e5).SpecificHeat,
        5e-4);

    [Theory]
    [InlineData("ethylene-glycol 0")]
    [InlineData("propylene-glycol 0")]
    public void Without_glycol_it_is_water(string name)
    {
        foreach (double t in new[] { 275, 300, 350, 373.0, 398 })
        {
            FluidProperties water = Specimens.Get("water").At(t, 3e5), state = Specimens.Get(name).At(t, 3e5);
            Approx.Equal(water.Density, state.Density, 0.01);
            Approx.Equal(water.SpecificHeat, state.SpecificHeat, 0.02);
            Approx.Equal(water.Viscosity, state.Viscosity, 0.1);
            Approx.Equal(water.Conductivity, state.Conductivity, 0.03);
        }
    }

    [Theory]
    [InlineData(293.15)]
    [InlineData(353.15)]
    public void Glycol_50_conducts_as_much_better_as_its_description_says(double t) => Assert.InRange(
        Specimens.Get("glycol-50").At(t, 1e5).Conductivity / Specimens.Get("ethylene-glycol 0.5").At(t, 1e5).Conductivity, 1.075, 1.105);

    /// <summary>Fink and Leibowitz's table.</summary>
    [Theory]
    [InlineData(400, 919, 1372, 5.99e-4, 87.22)]
    [InlineData(800, 828, 1260, 2.27e-4, 62.90)]
    [InlineData(1200, 732, 1279, 1.53e-4, 47.16)]
    public void Sodium_is_as_tabulated(double temperature, double density, double cp, double viscosity, double conductivity)
    {
        FluidProperties state = Specimens.Get("sodium").At(temperature, 1e6);
        Approx.Equal(density, state.Density, 3e-3);
        Approx.Equal(cp, state.SpecificHeat, 3e-3);
        Approx.Equal(viscosity, state.Viscosity, 3e-3);
        Approx.Equal(conductivity, state.Conductivity, 3e-3);
    }

    /// <summary>Incropera and DeWitt print Pr beside the properties that it is made of.</summary>
    [Theory]
    [InlineData(273, 47000)]
    [InlineData(300, 6400)]
    [InlineData(350, 546)]
    [InlineData(400, 152)]
    [InlineData(430, 88)]
    public void Engine_oil_has_the_tables_Prandtl_number(double temperature, double prandtl) =>
        Approx.Equal(prandtl, Specimens.Get("engine-oil").At(temperature, 1e5).Prandtl, 3e-3);

    [Fact]
    public void An_oil_passes_through_its_data_sheet()
    {
        IFluid oil = Specimens.Get("oil");
        Approx.Equal(46e-6, Kinematic(oil, 313.15), 1e-12);
        Approx.Equal(6.8e-6, Kinematic(oil, 373.15), 1e-12);
        Approx.Equal(875, oil.At(288.15, 1e5).Density, 1e-12);
        Assert.Equal("oil viscosity40=46cSt viscosity100=6.8cSt density=875", oil.Description.Id);
    }

    [Fact]
    public void Two_viscosities_of_engine_oil_give_the_rest_of_its_table()
    {
        IFluid table = Specimens.Get("engine-oil");
        IFluid oil = Bundled.Host.GetFluid(
            "oil", ("viscosity40", Kinematic(table, 313.15)), ("viscosity100", Kinematic(table, 373.15)), ("density", 891));
        Assert.All([290, 330, 350, 400, 430], t => Approx.Equal(Kinematic(table, t), Kinematic(oil, t), 0.1));
    }

    [Fact]
    public void Values_that_describe_no_liquid_are_refused()
    {
        Assert.Contains("at most 0.63", Assert.Throws<InputException>(() => Specimens.Get("ethylene-glycol 40")).Message);
        Assert.Contains("m2/s", Assert.Throws<InputException>(() => Oil("46", "6.8")).Message);
        Assert.Contains("less than viscosity40", Assert.Throws<SurfaceException>(() => Oil("6.8 cSt", "46 cSt")).Message);

        static IFluid Oil(string at40, string at100) =>
            Bundled.Host.GetFluid("oil", ("viscosity40", at40), ("viscosity100", at100), ("density", 875));
    }

    /// <summary>At 1 atm, half-and-half glycol boils at 107 degC and freezes at -36, VP-1 boils at 257, and sodium at 882.</summary>
    [Theory]
    [InlineData("ethylene-glycol 0.5", 106, null)]
    [InlineData("ethylene-glycol 0.5", 108, "boils")]
    [InlineData("ethylene-glycol 0.5", -35, null)]
    [InlineData("ethylene-glycol 0.5", -37, "freezes")]
    [InlineData("propylene-glycol 0.3", -14, "freezes")]
    [InlineData("propylene-glycol 0.62", 20, "data end")]
    [InlineData("therminol-vp1", 255, null)]
    [InlineData("therminol-vp1", 259, "boils")]
    [InlineData("therminol-vp1", 10, "freezes")]
    [InlineData("therminol-66", 350, null)]
    [InlineData("therminol-66", 365, "boils")]
    [InlineData("sodium", 880, null)]
    [InlineData("sodium", 884, "boils")]
    [InlineData("sodium", 90, "freezes")]
    [InlineData("solar-salt", 230, "freezes")]
    [InlineData("oil", 150, null)]
    public void A_liquid_says_where_it_is_none(string name, double celsius, string? words) =>
        Assert.Matches(words ?? "^$", Specimens.Get(name).Caveat(celsius + 273.15, 101325) ?? "");

    private static double Kinematic(IFluid fluid, double t) => fluid.At(t, 1e5).Viscosity / fluid.At(t, 1e5).Density;
}
