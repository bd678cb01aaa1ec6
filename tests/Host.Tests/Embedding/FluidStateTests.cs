using System.Text.Json;
using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Host.Tests.Embedding;

public sealed class FluidStateTests
{
    [Theory]
    [InlineData("co2", 290, 900, 7.4e6, 3e7)]
    [InlineData("steam", 280, 1100, 1e3, 5e7)]
    [InlineData("hydrogen", 22, 900, 1e5, 5e7)]
    [InlineData("air", 210, 1900, 1e4, 5e6)]
    [InlineData("engine-oil", 280, 420, 1e5, 1e6)]
    public void Enthalpy_and_entropy_lead_back_to_their_temperature(
        string id, double coldest, double hottest, double lowest, double highest)
    {
        (IFluid fluid, var random) = (Loaded.Host.GetFluid(id), new Random(26));
        for (int i = 0; i < 60; i++)
        {
            double t = coldest * Math.Pow(hottest / coldest, random.NextDouble());
            double p = lowest * Math.Pow(highest / lowest, random.NextDouble());
            Assert.Equal(t, fluid.StateAtEnthalpy(fluid.Enthalpy(t, p), p).Temperature, 1e-5);
            if (fluid.Entropy(t, p) is { } entropy)
            {
                Assert.Equal(t, fluid.StateAtEntropy(entropy, p).Temperature, 1e-5);
            }
        }
    }

    /// <summary>By the steam tables at 10 kPa: 45.81 degC, h from 191.8 to 2583.9 kJ/kg, and s from 0.6492 to 8.1488 kJ/kgK.</summary>
    [Fact]
    public void Wet_steam_lies_on_the_lever_and_is_flagged()
    {
        FluidResult wet = Loaded.Host.GetFluid("steam").StateAtEntropy(double.Lerp(649.2, 8148.8, 0.8), 1e4);

        Assert.Equal(273.15 + 45.81, wet.Temperature, 0.01);
        Approx.Equal(double.Lerp(191.8e3, 2583.9e3, 0.8), wet.Enthalpy, 1e-4);
        Assert.Equal(IssueCode.PhaseChange, wet.Issues.Single().Code);
    }

    /// <summary>Liquid CO2 that is let out below its triple point of 5.2 bar makes snow.</summary>
    [Fact]
    public void A_state_that_is_partly_solid_says_so()
    {
        IFluid co2 = Loaded.Host.GetFluid("co2");

        Assert.Contains("partly solid", co2.StateAtEnthalpy(co2.Enthalpy(280, 6e6), 1e5).Message);
        Assert.DoesNotContain("solid", co2.StateAtEnthalpy(1e12, 1e5).Message);
    }

    [Fact]
    public void A_state_has_a_status_and_an_error_has_no_value()
    {
        IFluid water = Loaded.Host.GetFluid("water");
        FluidResult[] errors =
            [water.StateAt(-1, 1e5), water.StateAt(300, double.NaN), water.StateAtEnthalpy(1e12, 1e5), water.StateAtEntropy(1000, 1e5)];

        Assert.Equal((Status.Ok, Status.Extrapolated), (water.StateAt(300, 1e5).Status, water.StateAt(400, 1e5).Status));
        Assert.Null(water.StateAt(300, 1e5).Entropy);
        Assert.Contains("gives no entropy", errors[^1].ToString());
        Assert.All(errors, error =>
        {
            Assert.Throws<SurfaceException>(() => error.Temperature);
            Assert.False(error.TryGetValue(out _, out _));
            Assert.DoesNotContain("Enthalpy\":", JsonSerializer.Serialize(error) + Newtonsoft.Json.JsonConvert.SerializeObject(error));
        });
    }
}
