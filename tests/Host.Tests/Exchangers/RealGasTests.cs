using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>What rating does for a fluid that has one enthalpy datum, a phase and a pseudo-critical line.</summary>
public sealed class RealGasTests
{
    private static readonly IFluid Co2 = Loaded.Host.GetFluid("co2");
    private static readonly CoreSide Tubes = Duct(("shape", "circle"), ("diameter", 2e-3)) with { Channels = 100, Length = 2 };

    [Theory]
    [InlineData(Arrangement.Counterflow, null)]
    [InlineData(Arrangement.Counterflow, 1)]
    [InlineData(Arrangement.Counterflow, 200)]
    [InlineData(Arrangement.Crossflow, null)]
    public void Each_outlet_has_its_enthalpy_at_its_own_pressure(Arrangement arrangement, int? segments)
    {
        (Inlet hot, Inlet cold) = (Flow(Co2, 0.3, 500, 8e6), Flow(Co2, 0.3, 400, 20e6));
        RatingResult result = new Exchanger(arrangement, Tubes, Tubes) { Segments = segments }.Rate(hot, cold);
        Assert.True(result.Hot.Drop() > 5e4);
        Approx.Equal(-result.Duty, Gain(hot, result.Hot), 1e-9);
        Approx.Equal(result.Duty, Gain(cold, result.Cold), 1e-9);

        static double Gain(Inlet inlet, SideResult side) => inlet.MassFlow
            * (Co2.Enthalpy(side.OutletTemperature, inlet.Pressure - side.Drop()) - Co2.Enthalpy(inlet.Temperature, inlet.Pressure));
    }

    [Fact]
    public void Throttling_alone_draws_heat_from_an_equally_warm_stream()
    {
        var core = new Exchanger(Arrangement.Counterflow, Tubes, Given(1e5, 10));
        RatingResult result = core.Rate(Flow(Co2, 0.2, 350, 5e6), Flow(Liquid, 100, 350));
        double isothermal = 0.2 * (Co2.Enthalpy(350, 5e6) - Co2.Enthalpy(350, 5e6 - result.Hot.Drop()));

        // The gas cools as it expands, and the wall gives back all but about 1 / NTU of that.
        Approx.Equal(isothermal * (1 - (1 / result.Ntu)), result.Duty, 0.02);
        Assert.True(result.Duty < 0);
    }

    [Theory]
    [InlineData(285, 2e4, "hot: co2 condenses")]
    [InlineData(270, 2e5, "hot: co2 condenses")]
    [InlineData(280, 60, "hot: at the wall, co2 condenses")]
    public void A_stream_or_a_wall_that_crosses_saturation_is_flagged(double coolant, double hA, string words) =>
        new Exchanger(Arrangement.Counterflow, Given(hA, 1), Given(1e5, 1)).Rate(Flow(Co2, 0.1, 340, 6e6), Flow(Liquid, 5, coolant))
            .IsFlagged(IssueCode.PhaseChange, words);

    [Fact]
    public void A_stream_that_condenses_says_so_first_and_is_not_refined_to_the_limit()
    {
        RatingResult result = new Exchanger(Arrangement.Crossflow, Tubes with { Length = 0.5 }, Jacket)
            .Rate(Flow(Co2, 0.05, 373, 6.5e6), Flow(Liquid, 2, 288));
        Assert.Equal(IssueCode.PhaseChange, result.Issues[0].Code);
        Assert.InRange(Hosting.Thermal.Solvers.Rating.Solve(result.Value.Core, null).Stations.Length, 1, (5 * 5) + (8 * 8));
    }

    [Fact]
    public void A_stream_that_passes_the_critical_point_or_a_film_that_spans_the_peak_is_flagged()
    {
        RatingResult Cooled(double pressure, double coolant) =>
            new Exchanger(Arrangement.Counterflow, Tubes, Jacket).Rate(Flow(Co2, 0.1, 360, pressure), Flow(Liquid, 2, coolant));

        Cooled(7.38e6, 290).IsFlagged(IssueCode.FluidCaveat, "critical");
        Assert.Equal(307.8, Cooled(8e6, 290).IsFlagged(IssueCode.PseudoCritical).Limit!.Value, 0.2);
        Cooled(8e6, 320).IsOk();
    }

    [Theory]
    [InlineData(295, 300, 0.4)]
    [InlineData(300, 330, 0.4 + (0.2 * ((330 / 307.82) - 1)))]
    [InlineData(320, 340, 0.4 + (0.2 * ((340 / 307.82) - 1) * (1 - (5 * ((320 / 307.82) - 1)))))]
    [InlineData(400, 450, 0.4)]
    public void Turbulent_supercritical_Nu_has_Jacksons_factor(double bulk, double wall, double n)
    {
        const double P = 8e6, MassFlux = 5000;
        double cpMean = (Co2.Enthalpy(wall, P) - Co2.Enthalpy(bulk, P)) / (wall - bulk);
        double factor =
            Math.Pow(Co2.At(wall, P).Density / Co2.At(bulk, P).Density, 0.3) * Math.Pow(cpMean / Co2.At(bulk, P).SpecificHeat, n);
        BoundSurface tube = Tubes.Surface!;
        Approx.Equal(factor, tube.Film(Co2, bulk, P, MassFlux, wall).Nu / tube.Film(Co2, bulk, P, MassFlux).Nu, 1e-4);
    }

    [Theory]
    [InlineData("nitrogen", 900, 300)]
    [InlineData("nitrogen", 250, 350)]
    [InlineData("hydrogen", 300, 500)]
    [InlineData("co2", 700, 400)]
    public void H_has_no_step_along_a_sweep_of_pressure(string name, double bulk, double wall)
    {
        IFluid gas = Loaded.Host.GetFluid(name);
        double[] h = [.. MathNet.Numerics.Generate.LogSpaced(500, 5.5, 7.7).Select(p => Tubes.Surface!.Film(gas, bulk, p, 1000, wall).H)];
        Assert.All(h.Zip(h.Skip(1)), pair => Approx.Equal(pair.First, pair.Second, 0.01));
    }
}
