using HxPlugins.Fluids.Helmholtz;

namespace HxPlugins.Plugins.Tests.Fluids;

public class SaturationTests
{
    public static TheoryData<string> Ids => [.. Specimens.Pure];

    /// <summary>The normal boiling points of the reference equations, and CO2 at 0 degC, as property tables round them.</summary>
    [Theory]
    [InlineData("nitrogen", 101325, 77.355, 199.18e3)]
    [InlineData("argon", 101325, 87.302, 161.14e3)]
    [InlineData("hydrogen", 101325, 20.369, 448.71e3)]
    [InlineData("co2", 3.4851e6, 273.15, 230.89e3)]
    public void A_real_fluid_boils_as_tabulated(string id, double pressure, double temperature, double latentHeat)
    {
        Saturation ours = Specimens.Get(id).SaturationAt(pressure)!.Value;
        Assert.Equal(temperature, ours.Temperature, 1e-3);
        Approx.Equal(latentHeat, ours.LatentHeat, 5e-5);
    }

    /// <summary>Table 8 of the release of IAPWS-95, from which the shorter saturation equations differ a little.</summary>
    [Theory]
    [InlineData(698.451167, 275, 2504289.95 - 7759.72202)]
    [InlineData(932203.564, 450, 2774410.78 - 749161.585)]
    [InlineData(16908269.3, 625, 2550716.25 - 1686269.76)]
    public void Water_boils_as_IAPWS_says(double pressure, double temperature, double latentHeat)
    {
        Saturation ours = Specimens.Get("water").SaturationAt(pressure)!.Value;
        Assert.Equal(temperature, ours.Temperature, 3e-3);
        Approx.Equal(latentHeat, ours.LatentHeat, 1e-3);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_latent_heat_falls_to_nothing_at_the_critical_point(string id)
    {
        IFluid fluid = Specimens.Get(id);
        Substance substance = Specimens.Substance(id);
        (double tc, double pc, _) = substance.Equation.Critical;
        Saturation triple = fluid.SaturationAt(substance.TriplePressure)!.Value;
        Assert.Equal(substance.TriplePoint, triple.Temperature, 0.01);
        var random = new Random(5);
        for (int i = 0; i < 2000; i++)
        {
            double gap = random.Between(1e-15, 0.5);
            Saturation near = fluid.SaturationAt(pc * (1 - gap))!.Value;
            Assert.InRange(near.Temperature, tc * (1 - gap - 1e-5), tc * (1 + 1e-5));
            Assert.InRange(near.LatentHeat, 0, triple.LatentHeat * Math.Pow(gap + 1e-4, 0.25));
        }
    }

    [Theory]
    [InlineData("water", 611)]
    [InlineData("water", 22.064e6)]
    [InlineData("water", double.NaN)]
    [InlineData("co2", 101325)]
    [InlineData("co2", 7.3773e6)]
    [InlineData("co2", double.NaN)]
    [InlineData("air", 101325)]
    public void There_is_none_beyond_the_triple_and_critical_points_or_for_a_fluid_that_does_not_know(string id, double pressure) =>
        Assert.Null(Specimens.Get(id).SaturationAt(pressure));
}
