using HxPlugins.Fluids.Helmholtz;
using HxPlugins.Fluids.Substances;

namespace HxPlugins.Plugins.Tests.Fluids;

/// <summary>Against python3-iapws, as tests/data/steam.py records it, and against the check values of the IAPWS releases.</summary>
public class SteamTests(ITestOutputHelper output)
{
    private const double Tolerance = 1e-6;

    private static IFluid Fluid => Specimens.Get("steam");

    [Fact]
    public void Liquid_vapour_and_supercritical_states_are_those_of_iapws() =>
        Check("steam-states.csv", row => WorstError(row, row.Number("temperature")));

    /// <summary>It is 0 for the liquid at the triple point, so the error is taken over the gas constant.</summary>
    [Fact]
    public void So_is_their_entropy() => Check("steam-states.csv", row =>
        Math.Abs(Fluid.Entropy(row.Number("temperature"), row.Number("pressure"))!.Value - row.Number("entropy")) / 461.5);

    /// <summary>The least step from the boiling point must reach the saturated liquid or the saturated vapour.</summary>
    [Fact]
    public void Both_sides_of_the_boiling_line_are_those_of_iapws() => Check("steam-saturation.csv", row =>
    {
        (double t, double latentHeat) = Fluid.SaturationAt(row.Number("pressure"))!.Value;
        double beside = row["phase"] == "Liquid" ? Math.BitDecrement(t) : Math.BitIncrement(t);
        return new[] { Error(row, "temperature", t), Error(row, "latentHeat", latentHeat), WorstError(row, beside) }.Max();
    });

    /// <summary>Table 5 of R12-08, in uPa s. Without the enhancement the fourth would be 8 % lower.</summary>
    [Theory]
    [InlineData(122, 25.520677)]
    [InlineData(222, 31.337589)]
    [InlineData(272, 36.228143)]
    [InlineData(322, 42.961579)]
    [InlineData(372, 45.688204)]
    [InlineData(422, 49.436256)]
    public void Viscosity_beside_the_critical_point_is_the_releases(double density, double expected) =>
        Approx.Equal(1e-6 * expected, BesideTheCriticalPoint(density).Viscosity, Tolerance);

    /// <summary>Table 5 of R15-11, in mW/(m K).</summary>
    [Theory]
    [InlineData(1, 51.9298924)]
    [InlineData(122, 130.922885)]
    [InlineData(222, 367.787459)]
    [InlineData(272, 757.959776)]
    [InlineData(322, 1443.75556)]
    [InlineData(372, 650.319402)]
    [InlineData(422, 448.883487)]
    [InlineData(750, 600.961346)]
    public void Conductivity_beside_the_critical_point_is_the_releases(double density, double expected) =>
        Approx.Equal(1e-3 * expected, BesideTheCriticalPoint(density).Conductivity, Tolerance);

    [Fact]
    public void Water_boils_nearly_as_steam_does() => Assert.All(Enumerable.Range(0, 301), i =>
    {
        double p = 612 * Math.Pow(20e6 / 612, i / 300.0);
        Saturation exact = Fluid.SaturationAt(p)!.Value, brief = Specimens.Get("water").SaturationAt(p)!.Value;
        Assert.Equal(exact.Temperature, brief.Temperature, 3e-3);
        Approx.Equal(exact.LatentHeat, brief.LatentHeat, 1e-3);
    });

    [Fact]
    public void Water_that_would_boil_points_to_steam_which_has_no_caveat_there()
    {
        Assert.Contains("the fluid steam", Specimens.Get("water").Caveat(473.15, 1e5));
        Assert.Null(Fluid.Caveat(473.15, 1e5));
    }

    private static FluidProperties BesideTheCriticalPoint(double density)
    {
        var steam = new Steam();
        return steam.WithTransport(new Isotherm(steam.Equation, 647.35).At(density)).Properties;
    }

    private static double Error(CsvRow row, string column, double ours) => Math.Abs((ours / row.Number(column)) - 1);

    private static double WorstError(CsvRow row, double t)
    {
        double p = row.Number("pressure");
        FluidProperties state = Fluid.At(t, p);
        Assert.Equal(row["phase"], Fluid.PhaseAt(t, p).ToString());

        // Enthalpy passes through zero at the triple point, so there it is held to the heat of one kelvin.
        double enthalpy = row.Number("enthalpy"), scale = Math.Max(Math.Abs(enthalpy), state.SpecificHeat);
        return new[]
        {
            Error(row, "density", state.Density),
            Error(row, "specificHeat", state.SpecificHeat),
            Error(row, "viscosity", state.Viscosity),
            Error(row, "conductivity", state.Conductivity),
            Error(row, "speedOfSound", Fluid.SpeedOfSound(t, p)!.Value),
            Math.Abs(Fluid.Enthalpy(t, p) - enthalpy) / scale,
        }.Max();
    }

    private void Check(string file, Func<CsvRow, double> error)
    {
        (CsvRow Row, double Error)[] errors = [.. CsvRow.Load($"tests/data/{file}").Select(row => (row, error(row)))];
        output.WriteLine($"worst of {errors.Length}: {errors.Max(e => e.Error):G2}");
        Assert.All(errors, e => Assert.True(e.Error < Tolerance, $"{e.Error} at {e.Row["temperature"]} K and {e.Row["pressure"]} Pa"));
    }
}
