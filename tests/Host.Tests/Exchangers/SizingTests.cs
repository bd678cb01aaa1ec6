using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;
using static HxPlugins.Hosting.Thermal.Arrangement;

namespace HxPlugins.Host.Tests.Exchangers;

public sealed class SizingTests
{
    private static readonly CoreSide OilSide = Finned with { Layers = 5, Width = 0.05 }, WaterSide = Plain with { FlowArea = 0.001 };
    private static readonly Inlet HotOil = Flow(Oil, 0.1, 390), ColdWater = Flow(Water, 0.2, 300);
    private static readonly Inlet Charge = Flow(Air, 0.2, 433, 2.4e5), Ram = Flow(Air, 0.5, 298);

    // It passes the peak of cp, at 658 K, so the streams are closest inside the core.
    private static readonly Inlet Peaked = Flow(Loaded.Host.GetFluidJson(Jobs.CoreJobs.Supercritical), 1, 610, 25e6);

    [Theory]
    [InlineData(Counterflow, 1)]
    [InlineData(Counterflow, 12)]
    [InlineData(Counterflow, null)]
    [InlineData(Arrangement.Parallel, 12)]
    [InlineData(Crossflow, 1)]
    [InlineData(Crossflow, null)]
    [InlineData(CrossflowMixed, null)]
    public void The_length_found_is_the_one_that_gave_each_target(Arrangement arrangement, int? segments)
    {
        var core = new Exchanger(arrangement, OilSide, WaterSide) { Segments = segments };
        RatingResult rated = (core with { Length = 0.7 }).Rate(HotOil, ColdWater);
        SizingTarget[] targets =
        [
            SizingTarget.Duty(rated.Duty),
            SizingTarget.Effectiveness(rated.Effectiveness),
            SizingTarget.OutletTemperature(SideName.Hot, rated.Hot.OutletTemperature),
            SizingTarget.OutletTemperature(SideName.Cold, rated.Cold.OutletTemperature),
            .. rated.Pinch is { } pinch ? [SizingTarget.Pinch(pinch)] : (SizingTarget[])[],
        ];
        foreach (RatingResult sized in targets.Select(target => core.Size(HotOil, ColdWater, target)))
        {
            Assert.All([sized.Hot.Length, sized.Cold.Length], length => Approx.Equal(0.7, length!.Value, segments is null ? 1e-6 : 1e-7));
            Approx.Equal(rated.Hot.Drop(), sized.Hot.Drop(), segments is null ? 1e-6 : 1e-7);
        }

        RatingResult swapped = (core with { Hot = WaterSide, Cold = OilSide }).Size(ColdWater, HotOil, SizingTarget.Duty(-rated.Duty));
        Approx.Equal(0.7, swapped.Hot.Length!.Value, segments is null ? 1e-6 : 1e-7);
    }

    [Fact]
    public void Without_surfaces_a_duty_asks_for_ua() => Approx.Equal(
        120e3 / (15 / Math.Log(45.0 / 30)),
        Bare(Counterflow).Size(Flow(Liquid, 1, 360), Flow(Liquid, 2, 300), SizingTarget.Duty(120e3)).UA,
        1e-8);

    [Theory]
    [InlineData(Counterflow, 240001, 240000, "less than 240000 W")]
    [InlineData(Crossflow, 240000, 240000, "less than 240000 W")]
    [InlineData(Arrangement.Parallel, 170000, 160000, "less than 160000 W")]
    [InlineData(Arrangement.Parallel, 160000, 160000, "less than 160000 W")]
    [InlineData(Counterflow, -1000, 0, "does not enter the hotter")]
    [InlineData(Counterflow, 0, 0, "needs no core")]
    public void A_duty_that_needs_a_cross_is_an_error(Arrangement arrangement, double duty, double limit, string words)
    {
        RatingResult result = Bare(arrangement).Size(Flow(Liquid, 1, 360), Flow(Liquid, 2, 300), SizingTarget.Duty(duty));
        Approx.Equal(limit, result.IsError(IssueCode.TargetOutOfReach, words).Limit!.Value, 1e-8);
    }

    [Fact]
    public void A_target_that_cannot_be_met_says_what_can_in_its_own_terms()
    {
        double Limit(Arrangement arrangement, SizingTarget target) =>
            Bare(arrangement).Size(Flow(Liquid, 1, 360), Flow(Liquid, 1, 300), target).IsError(IssueCode.TargetOutOfReach).Limit!.Value;

        Approx.Equal(330, Limit(Arrangement.Parallel, SizingTarget.OutletTemperature(SideName.Hot, 320)), 1e-8);
        Approx.Equal(360, Limit(Counterflow, SizingTarget.OutletTemperature(SideName.Cold, 400)), 1e-8);
        Approx.Equal(360, Limit(Counterflow, SizingTarget.OutletTemperature(SideName.Hot, 370)), 1e-8);
        Approx.Equal(0.5, Limit(Arrangement.Parallel, SizingTarget.Effectiveness(0.6)), 1e-8);
        Approx.Equal(60, Limit(Counterflow, SizingTarget.Pinch(70)), 1e-8);
        Approx.Equal(1 - Math.Exp(-1), Limit(CrossflowHotMixed, SizingTarget.Effectiveness(0.7)), 1e-8);
        Approx.Equal(1 - Math.Exp(-1), Limit(CrossflowHotMixed, SizingTarget.Effectiveness(1 - Math.Exp(-1))), 1e-6);

        // The peak of 1 / (2 / (1 - exp(-NTU)) - 1 / NTU), at NTU 2.98.
        Approx.Equal(0.56451, Limit(CrossflowMixed, SizingTarget.Effectiveness(0.6)), 1e-5);
    }

    [Fact]
    public void With_both_streams_mixed_the_smaller_of_two_cores_is_found() => Assert.InRange(
        Bare(CrossflowMixed).Size(Flow(Liquid, 1, 360), Flow(Liquid, 1, 300), SizingTarget.Effectiveness(0.55)).IsOk().Ntu, 1, 2.98);

    [Fact]
    public void A_duty_beyond_a_fixed_side_is_an_error() => new Exchanger(Counterflow, OilSide, Given(10, 1))
        .Size(HotOil, Flow(Water, 1, 300), SizingTarget.Duty(5000)).IsError(IssueCode.TargetOutOfReach, "no length from");

    [Theory]
    [InlineData(1)]
    [InlineData(50)]
    [InlineData(null)]
    public void A_cross_inside_the_core_is_found_although_the_ends_are_clear(int? segments) =>
        (Bare(Counterflow) with { Segments = segments })
        .Size(Flow(Liquid, 3, 740), Peaked, SizingTarget.Duty(1.52e6)).IsError(IssueCode.TargetOutOfReach, "temperature cross");

    [Theory]
    [InlineData(400)]
    [InlineData(null)]
    public void A_peak_of_cp_agrees_with_integrating_the_rows(int? segments)
    {
        // The UA that takes the cold stream to 700 K, by the trapezium rule on the table's own enthalpies.
        CsvRow[] table = [.. CsvRow.Load("tests/data/supercritical-water.csv")
            .Where(row => row.Number("pressure") == 25e6 && row.Number("temperature [K]") is >= 610 and <= 700)];
        double[] heat = [.. table.Select(row => table[^1].Number("enthalpy") - row.Number("enthalpy"))];
        double[] gap = [.. table.Select((row, i) => 740 - (heat[i] / 16000) - row.Number("temperature [K]"))];
        double ua = Enumerable.Range(1, table.Length - 1).Sum(i => (heat[i - 1] - heat[i]) * ((1 / gap[i]) + (1 / gap[i - 1])) / 2);

        RatingResult result = (Bare(Counterflow, ua) with { Segments = segments }).Rate(Flow(Liquid, 4, 740), Peaked).IsOk();
        Approx.Equal(heat[0], result.Duty, 2e-3);
        Assert.Equal(gap.Min(), result.Pinch!.Value, 0.2);
        Assert.True(result.Pinch < Math.Min(gap[0], gap[^1]) - 5);
        Exchanger unsized = Bare(Counterflow) with { Segments = segments };
        Approx.Equal(ua, unsized.Size(Flow(Liquid, 4, 740), Peaked, SizingTarget.Pinch(result.Pinch.Value)).UA, 1e-5);
    }

    [Fact]
    public void A_very_long_core_stops_at_its_inner_pinch()
    {
        RatingResult Rated(double ua, int? segments) =>
            (Bare(Counterflow, ua) with { Segments = segments }).Rate(Flow(Liquid, 3, 740), Peaked);

        Rated(20000, 1).IsFlagged(IssueCode.TooFewSegments, "Leave out segments");
        Rated(1e9, 1).IsError(IssueCode.TooFewSegments, "temperature cross");
        foreach (RatingResult result in (RatingResult[])[Rated(1e9, 100), Rated(1e9, null)])
        {
            Assert.InRange(result.Pinch!.Value, 0, 1e-6);
            Assert.True(result.Hot.OutletTemperature > 615 && result.Cold.OutletTemperature < 735);
        }
    }

    [Theory]
    [InlineData(Counterflow, "nothing")]
    [InlineData(Counterflow, "layers")]
    [InlineData(Arrangement.Parallel, "channels")]
    [InlineData(Crossflow, "nothing")]
    [InlineData(Crossflow, "layers")]
    [InlineData(CrossflowColdMixed, "channels")]
    public void A_core_sized_within_its_drops_gives_back_the_target_and_the_limits_that_bind(Arrangement arrangement, string given)
    {
        CoreSide fins = Finned with { FinConductivity = 170, ExitLoss = 0 };
        (CoreSide hot, CoreSide cold) = given switch
        {
            "layers" => (fins with { Layers = 10 }, fins with { Layers = 11 }),
            "channels" => (fins with { Channels = 100, FrontalArea = 0.002 }, fins with { Channels = 100 }),
            _ => (fins, fins),
        };
        SizingTarget target = SizingTarget.Effectiveness(0.6) with { HotMaxPressureDrop = 5000, ColdMaxPressureDrop = 400 };
        RatingResult again = new Exchanger(arrangement, hot, cold).Size(Charge, Ram, target).IsOk().Exchanger.Rate(Charge, Ram);
        Approx.Equal(0.6, again.Effectiveness, 1e-5);
        Approx.Equal(400, again.Cold.Drop(), 1e-4);
        double extraLayer = given == "layers" ? 1 / again.Hot.Layers!.Value : 0;
        Approx.Equal(1 + extraLayer, again.Cold.Area!.Value / again.Hot.Area!.Value, 1e-9);
        Assert.InRange(again.Hot.Drop(), arrangement >= Crossflow ? 4999.5 : 0, 5000.5);
    }

    [Fact]
    public void With_one_limit_in_crossflow_the_layers_stay_and_both_lengths_are_found()
    {
        CoreSide fins = Finned with { FinConductivity = 170, ExitLoss = 0 };
        RatingResult sized = new Exchanger(Crossflow, fins with { Layers = 10 }, fins with { Layers = 11 })
            .Size(Charge, Ram, SizingTarget.Duty(18e3) with { HotMaxPressureDrop = 20e3 }).IsOk();
        Approx.Equal(18e3, sized.Duty, 1e-6);
        Approx.Equal(20e3, sized.Hot.Drop(), 1e-4);
        Approx.Equal(10, sized.Hot.Layers!.Value, 1e-9);
        Approx.Equal(11, sized.Cold.Layers!.Value, 1e-9);
    }

    [Fact]
    public void A_trial_so_wide_that_the_other_side_chokes_does_not_end_the_search()
    {
        CoreSide fins = Finned with { FinConductivity = 170 };
        RatingResult sized = new Exchanger(Crossflow, fins with { Layers = 10 }, fins with { Layers = 11 })
            .Size(Charge, Ram, SizingTarget.Effectiveness(0.6) with { ColdMaxPressureDrop = 900 });
        Approx.Equal(900, sized.Cold.Drop(), 1e-4);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1e5)]
    public void The_limit_of_a_side_whose_length_is_fixed_is_met_by_widening_the_other(double? tubeLimit)
    {
        CoreSide tubes = Duct(("shape", "rectangle"), ("width", 0.025), ("height", 2e-3)) with { Channels = 40 };
        var core = new Exchanger(Crossflow, tubes, Finned with { Layers = 41, Length = 0.026, FinConductivity = 170 });
        (Inlet water, Inlet air) = (Flow(Water, 1, 360, 3e5), Flow(Air, 1, 300));
        RatingResult known = (core with { Hot = tubes with { Length = 0.6 } }).Rate(water, air);

        SizingTarget target =
            SizingTarget.Duty(known.Duty) with { HotMaxPressureDrop = tubeLimit, ColdMaxPressureDrop = known.Cold.Drop() };
        RatingResult sized = core.Size(water, air, target);
        Approx.Equal(40, sized.Hot.Channels!.Value, 1e-3);
        Approx.Equal(41, sized.Cold.Layers!.Value, 1e-3);
        core.Size(water, air, target with { ColdMaxPressureDrop = 1e-6 }).IsError(IssueCode.TargetOutOfReach, "cold: no core");
    }

    [Theory]
    [InlineData(12)]
    [InlineData(null)]
    public void A_bank_that_is_sized_has_as_many_tubes_inside_as_outside(int? rows)
    {
        const double Pitch = 0.026;
        BoundSurface bank =
            Loaded.Host.Bind("bank/gnielinski", ("tubeDiameter", 0.019), ("transversePitch", 0.03), ("longitudinalPitch", Pitch));
        var outside = new CoreSide(rows is { } count ? bank.With(("rows", count)) : bank);
        SizingTarget target = SizingTarget.Duty(430e3) with { HotMaxPressureDrop = 600, ColdMaxPressureDrop = 500 };
        CoreSide inside = Duct(("shape", "circle"), ("diameter", 0.016));
        RatingResult sized = new Exchanger(Crossflow, outside, inside) { WallThickness = 1.5e-3, WallConductivity = 45 }
            .Size(Flow(Air, 3, 600), Flow(Water, 10, 330, 15e5), target);
        Approx.Equal(sized.Hot.Layers!.Value * sized.Hot.Length!.Value / Pitch, sized.Cold.Channels!.Value, 1e-9);
    }

    [Fact]
    public void A_radiator_that_is_sized_has_a_tube_for_each_row_of_fins()
    {
        BoundSurface louvers = Loaded.Host.Bind(
            "louver/chang", ("finSpacing", 1.2e-3), ("finHeight", 8e-3), ("finThickness", 8e-5), ("finDepth", 0.02),
            ("tubeThickness", 2e-3), ("louverPitch", 1.1e-3), ("louverLength", 6.8e-3), ("louverAngle", "26 deg"));
        CoreSide tubes = Duct(("shape", "rectangle"), ("width", 0.0195), ("height", 1.5e-3));
        RatingResult sized = new Exchanger(Crossflow, tubes, new CoreSide(louvers) { FinConductivity = 200 })
            .Size(Flow(Water, 2, 368, 2e5), Flow(Air, 1.5, 308), SizingTarget.Duty(45e3) with { HotMaxPressureDrop = 3e4 });
        Approx.Equal(sized.Cold.Layers!.Value, sized.Hot.Channels!.Value, 1e-9);
    }

    [Fact]
    public void The_metal_grows_with_the_section_that_is_found()
    {
        CoreSide side = Finned with { Channels = 10 };
        var core = new Exchanger(Counterflow, side, side) { WallConductivity = 40, ConductionArea = 1e-5 };
        Exchanger sized = core.Size(Charge, Ram, SizingTarget.Effectiveness(0.6) with { ColdMaxPressureDrop = 400 }).Exchanger;
        Approx.Equal(1e-6, sized.ConductionArea!.Value / sized.Hot.Channels!.Value, 1e-12);
    }
}
