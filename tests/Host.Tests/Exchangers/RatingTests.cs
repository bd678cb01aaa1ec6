using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;
using static HxPlugins.Hosting.Thermal.Arrangement;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>Cores whose results can be worked out by hand.</summary>
public sealed class RatingTests
{
    private static readonly Inlet Coolant = Flow(Liquid, 2, 300);

    [Theory]
    [InlineData(353.15, 273.15)]
    [InlineData(300, 300)]
    [InlineData(273.15, 353.15)]
    public void Equal_end_differences_work_with_any_inlets(double hot, double cold) => Assert.All(
        (int?[])[null, 1, 20],
        segments =>
        {
            RatingResult result =
                (Bare(Counterflow, 500) with { Segments = segments }).Rate(Flow(Liquid, 1, hot), Flow(Liquid, 1, cold)).IsOk();
            Approx.Equal(1.0 / 9, result.Effectiveness, 1e-10);
            Approx.Equal(0.125, result.Ntu, 1e-12);
            Approx.Equal(4000 * (hot - cold) / 9, result.Duty, 1e-10);
            Approx.Equal(cold + ((hot - cold) / 9), result.Cold.OutletTemperature, 1e-11);
            Approx.Equal(Math.Abs(hot - cold) * 8 / 9, result.Pinch!.Value, 1e-10);
            double outlets = result.Hot.OutletTemperature * result.Cold.OutletTemperature;
            Assert.Equal(4000 * Math.Log(outlets / (hot * cold)), result.EntropyGeneration, 1e-8);
            Assert.Null(result.Hot.PressureDrop);
        });

    [Fact]
    public void Water_may_enter_at_freezing_point() => Bare(Crossflow, 2500).Rate(Flow(Water, 5, 363.15), Flow(Water, 5, 273.15)).IsOk();

    [Theory]
    [InlineData(Counterflow, 5)]
    [InlineData(Arrangement.Parallel, 5)]
    [InlineData(Crossflow, null)]
    public void A_still_stream_takes_no_heat_and_loses_no_pressure(Arrangement arrangement, int? segments)
    {
        var core = new Exchanger(arrangement, Plain with { FlowArea = 0.001, Length = 1 }, Jacket) { Segments = segments };
        RatingResult r = core.Rate(Flow(Liquid, 0, 350), Coolant);
        Assert.Equal([0, 0, 300, 300, 1], [r.Duty, r.Hot.Drop(), r.Hot.OutletTemperature, r.Cold.OutletTemperature, r.Effectiveness]);
    }

    [Fact]
    public void Films_wall_fouling_and_losses_add_up()
    {
        CoreSide hot = Plain with { FlowArea = 0.001, Length = 0.5, FrontalArea = 0.004, Fouling = 1e-4 };
        RatingResult result = new Exchanger(Arrangement.Parallel, hot, Jacket) { WallThickness = 1e-3, WallConductivity = 20 }
            .Rate(Flow(Liquid, 0.45, 350), Coolant);

        // Re = 900. The areas are 1 and 2 m2, so the wall's is 1 / ln 2.
        double h = 0.2 * Math.Pow(900, 0.6) * 2 * 0.5 / 0.002, ua = 1 / ((1 / h) + 1e-4 + (5e-5 * Math.Log(2)) + 1e-4);
        double drop = 450 * 450 / 2000.0 * ((4 * 2 / 30.0 * 250) + (0.5 * 0.75) + (0.75 * 0.75));
        Approx.Equal(ua, result.UA, 1e-12);
        Approx.Equal(1800 * 50 * (1 - Math.Exp(-ua / 1800 * 1.225)) / 1.225, result.Duty, 1e-10);
        Approx.Equal(drop, result.Hot.Drop(), 1e-12);
        Approx.Equal(0.45 * drop / 1000, result.Hot.PumpingPower!.Value, 1e-12);
        double byHeat = (1800 * Math.Log(result.Hot.OutletTemperature / 350)) + (8000 * Math.Log(result.Cold.OutletTemperature / 300));
        double meanTemperature =
            350 - ((350 - result.Hot.OutletTemperature) * ((1 / (1 - Math.Exp(-ua / 1800 * 1.225))) - (1800 / (ua * 1.225))));
        Approx.Equal(0.45 * drop / (1000 * meanTemperature), result.EntropyGeneration - byHeat, 1e-3);
    }

    [Fact]
    public void Fins_count_by_their_efficiency()
    {
        RatingResult result =
            new Exchanger(Counterflow, Finned with { Channels = 100, Length = 0.32 }, Jacket).Rate(Flow(Liquid, 0.4, 350), Coolant);
        double h = result.Hot.H!.Value, mL = 3.1e-3 * Math.Sqrt(2 * h / (40 * 1e-4));

        // Each of the 100 x 100 cells, in mm2.
        double primary = 2 * 1.5 * 3.2, fins = (2 * 6.2 * 3.2) + (2 * 0.1 * 6.2) + (0.1 * 1.5);
        Approx.Equal(1 / ((1 / (h * 0.01 * (primary + (fins * Math.Tanh(mL) / mL)))) + 1e-4), result.UA, 1e-12);
        Assert.InRange(result.Hot.SurfaceEfficiency!.Value, 0.2, 0.5);
    }

    [Fact]
    public void Volume_and_mass_are_those_of_the_stack()
    {
        CoreSide side = Finned with { Layers = 10, Width = 0.16 };
        RatingResult result =
            new Exchanger(Counterflow, side, side) { Length = 0.32, WallThickness = 5e-4, WallConductivity = 40, WallDensity = 8000 }
            .Rate(Flow(Liquid, 1, 350), Coolant);

        // Twenty layers, each of 100 fins and one plate. The roots of the fins, and their blunt edges, are within the tolerance.
        Approx.Equal(20 * (6.2e-3 + 5e-4) * 0.16 * 0.32, result.Volume!.Value, 0.01);
        Approx.Equal(20 * ((100 * 6.2e-3 * 1e-4) + (0.16 * 5e-4)) * 0.32 * 8000, result.Mass!.Value, 0.025);
    }

    [Fact]
    public void A_gas_expands_as_it_loses_pressure()
    {
        RatingResult Rated(double length) =>
            new Exchanger(Counterflow, Plain with { FlowArea = 0.001, Length = length }, Jacket).Rate(Flow(Air, 0.03, 300, 1e5), Coolant);

        // Isothermal flow of an ideal gas: p1^2 - p2^2 = G^2 R T (4 f L / dh + 2 ln(p1 / p2)).
        double outlet = 1e5 - Rated(1).Hot.Drop(), f = 2 / Math.Sqrt(Rated(1).Hot.Re!.Value);
        Approx.Equal(900 * 287.05 * 300 * ((4 * f / 0.002) + (2 * Math.Log(1e5 / outlet))), 1e10 - (outlet * outlet), 1e-3);
        Assert.Equal(SideName.Hot, Rated(3).IsError(IssueCode.Choked).Side);
    }

    [Fact]
    public void In_crossflow_a_layer_is_as_wide_as_the_other_side_is_long()
    {
        var core = new Exchanger(Crossflow, Finned with { Layers = 9, Length = 0.3 }, Finned with { Layers = 10, Length = 0.05 });
        Exchanger spelt = core with { Hot = core.Hot with { Width = 0.05 }, Cold = core.Cold with { Width = 0.3 } };
        (Inlet hot, Inlet cold) = (Flow(Air, 0.1, 400), Flow(Air, 0.3, 300));
        Assert.Equal(spelt.Rate(hot, cold).Duty, core.Rate(hot, cold).Duty);
    }

    [Fact]
    public void Each_pass_has_its_share_of_the_flow_area_and_its_own_losses()
    {
        CoreSide tubes = Plain with { FlowArea = 0.003, Length = 0.5, FrontalArea = 0.012, Passes = 3 };
        RatingResult result = new Exchanger(Crossflow, tubes, Jacket).Rate(Flow(Liquid, 0.45, 350), Coolant);
        Approx.Equal(900, result.Hot.Re!.Value, 1e-12);
        Approx.Equal(3, result.Hot.Area!.Value, 1e-12);
        Approx.Equal(3 * 450 * 450 / 2000.0 * ((4 * 2 / 30.0 * 250) + (0.5 * 0.75) + (0.75 * 0.75)), result.Hot.Drop(), 1e-12);
    }

    [Fact]
    public void A_reversed_flow_turns_counterflow_into_parallel_flow()
    {
        var core = new Exchanger(Counterflow, Plain with { FlowArea = 0.001, Length = 0.5 }, Jacket);
        RatingResult reversed = core.Rate(Flow(Oil, -0.2, 380), Coolant);
        RatingResult parallel = (core with { Arrangement = Arrangement.Parallel }).Rate(Flow(Oil, 0.2, 380), Coolant);
        Assert.Equal((parallel.Duty, -parallel.Hot.Drop()), (reversed.Duty, reversed.Hot.Drop()));
        Assert.True(reversed.Duty < core.Rate(Flow(Oil, 0.2, 380), Coolant).Duty);
    }

    [Fact]
    public void A_copy_is_rated_with_its_own_values_and_equals_its_like()
    {
        Exchanger small = Bare(Arrangement.Parallel, 100);
        double duty = small.Rate(Flow(Liquid, 1, 350), Coolant).Duty;
        Assert.True((small with { UA = 200 }).Rate(Flow(Liquid, 1, 350), Coolant).Duty > 1.9 * duty);
        Assert.Equal(Bare(Arrangement.Parallel, 100), small);
    }

    [Fact]
    public void Values_that_describe_no_core_give_an_error_that_names_them()
    {
        CoreSide good = Plain with { FlowArea = 0.001, Length = 0.5 };
        (string Quantity, Exchanger Core)[] cases =
        [
            ("flowArea", new(Arrangement.Parallel, good with { FlowArea = -1 }, Jacket)),
            ("flowArea", new(Arrangement.Parallel, good with { Channels = 3 }, Jacket)),
            ("flowArea", new(Arrangement.Parallel, good with { FlowArea = null }, Jacket)),
            ("length", new(Arrangement.Parallel, good with { Length = null }, Jacket)),
            ("length", new(Arrangement.Parallel, good with { Length = double.NaN }, Jacket)),
            ("passes", new(Arrangement.Parallel, good with { Passes = 2 }, Jacket)),
            ("passes", new(Crossflow, good with { Passes = 2 }, Jacket with { Passes = 2 })),
            ("area", new(Arrangement.Parallel, good, new CoreSide { H = 5 })),
            ("surface", new(Arrangement.Parallel, good, new CoreSide())),
            ("segments", new(Arrangement.Parallel, good, Jacket) { Segments = 0 }),
            ("wallConductivity", new(Arrangement.Parallel, good, Jacket) { ConductionArea = 1 }),
            ("model", new(Arrangement.Parallel, good, Jacket) { UA = 1 }),
        ];
        Assert.All(cases, each => Assert.Equal(each.Quantity, each.Core.Rate(Coolant, Coolant).IsError(IssueCode.InvalidInput).Quantity));

        RatingResult result = Bare(Arrangement.Parallel, 1).Rate(Coolant, Coolant with { Temperature = -5 });
        Issue issue = result.IsError(IssueCode.InvalidInput);
        Assert.Equal((SideName.Cold, "temperature", -5.0, 0.0), (issue.Side, issue.Quantity, issue.Value, issue.Limit));
        Assert.Throws<SurfaceException>(() => result.Duty);
    }
}
