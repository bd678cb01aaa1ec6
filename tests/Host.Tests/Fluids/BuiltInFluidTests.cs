using HxPlugins.Hosting.Thermal.Fluids;
using HxPlugins.Hosting.Thermal.Keys;

namespace HxPlugins.Host.Tests.Fluids;

public sealed class BuiltInFluidTests(ITestOutputHelper output)
{
    public static TheoryData<string> Ids => ["air", "water", "glycol-50", "transmission-oil"];

    [Theory]
    [InlineData("water")]
    [InlineData("air")]
    public void Water_and_air_agree_with_iapws_over_their_ranges(string id)
    {
        double worst = 0;
        foreach (CsvRow row in CsvRow.Load("tests/data/fluid-reference.csv").Where(row => row["fluid"] == id))
        {
            var fluid = new CheckedFluid(Find(id), row.Number("pressure"));
            FluidProperties ours = fluid.At(row.Number("temperature [K]"));
            double[] values = [ours.Density, ours.SpecificHeat, ours.Viscosity, ours.Conductivity];
            worst =
                Math.Max(worst, FluidKeys.Properties.Zip(values).Max(pair => Math.Abs((pair.Second / row.Number(pair.First.Name)) - 1)));
            Assert.Null(fluid.IssueAt(row.Number("temperature [K]"))?.Message);
        }

        output.WriteLine($"worst {100 * worst:F3} %");
        Assert.InRange(worst, 1e-9, 0.005);
    }

    [Theory]
    [InlineData("transmission-oil", 821.9017, 2119.193, 0.008246722, 0.1260204)]
    [InlineData("glycol-50", 1020.677, 3434.649, 0.0007835349, 0.4679895)]
    public void The_automotive_liquids_follow_the_thesis_at_358_K(
        string id, double density, double cp, double viscosity, double conductivity)
    {
        FluidProperties ours = Find(id).At(358, 1e5);
        Approx.Equal(density, ours.Density, 1e-5);
        Approx.Equal(cp, ours.SpecificHeat, 1e-5);
        Approx.Equal(viscosity, ours.Viscosity, 1e-5);
        Approx.Equal(conductivity, ours.Conductivity, 1e-5);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Properties_stay_usable_and_enthalpy_stays_the_integral_of_cp_far_outside_the_range(string id)
    {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            var fluid = new CheckedFluid(Find(id), Math.Pow(10, 2 + (7 * random.NextDouble())));
            double t = 100 * Math.Pow(30, random.NextDouble());
            Approx.Equal(fluid.At(t).SpecificHeat, (fluid.Enthalpy(t + 1e-3) - fluid.Enthalpy(t - 1e-3)) / 2e-3, 1e-5);
        }
    }

    [Theory]
    [InlineData("water", 373.1, 101325, null)]
    [InlineData("water", 373.15, 101325, "water boils")]
    [InlineData("water", 500, 2.64e6, null)]
    [InlineData("water", 500, 2.638e6, "water boils")]
    [InlineData("water", 273, 101325, "below the range of water, which starts at 273.15 K")]
    [InlineData("glycol-50", 379, 101325, null)]
    [InlineData("glycol-50", 382, 101325, "glycol-50 boils")]
    [InlineData("glycol-50", 420, 1e6, "temperature is above")]
    [InlineData("air", 300, 2e7, "pressure is above")]
    public void Leaving_the_range_is_flagged(string id, double temperature, double pressure, string? words)
    {
        string? doubt = new CheckedFluid(Find(id), pressure).IssueAt(temperature)?.Message;
        Assert.True(words is null ? doubt is null : doubt?.Contains(words) == true, doubt);
    }

    private static IFluid Find(string id) => Loaded.Host.Catalog.Fluids.Find(id)!;
}
