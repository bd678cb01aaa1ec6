using HxPlugins.Hosting.Thermal;
using HxPlugins.Tests.Rating;
using static HxPlugins.Host.Tests.Exchangers.Cores;
using static HxPlugins.Hosting.Thermal.Arrangement;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>Cores that release 1.0 rated wrongly as ok. Each now has its right value or a flag, and its sound neighbour has none.</summary>
/// <remarks>The <see cref="CheckValues"/> here are from tests/data/left_out.py, which rates the same cores without our code.</remarks>
public sealed class LeftOutTests
{
    private static readonly IFluid Coolant = TestFluids.Constant(1000, 4180, 0.001, 0.6);

    private static readonly CoreSide ChargeFins =
        Strips("osf/manglik-bergles", (0.0254 / 12) - 1.5e-4, 5e-3, 1.5e-4, 6.4e-3) with { FinConductivity = 170 };

    [Fact]
    public void A_cooled_oil_loses_its_pressure_at_the_cold_end()
    {
        CoreSide tubes = Duct(("shape", "circle"), ("diameter", 2e-3), ("inlet", "developed")) with { Channels = 200, Length = 2 };
        var core = new Exchanger(Counterflow, tubes, Given(1e5, 10));
        (Inlet oil, Inlet water) = (Flow(Oil, 0.05, 403.15, 1e6), Flow(Coolant, 100, 303.15));
        Approx.Equal(CheckValues.Of("cooled oil drop"), core.Rate(oil, water).IsOk().Hot.Drop(), 5e-3);
        Assert.All([1, 3], segments => (core with { Segments = segments }).Rate(oil, water).IsFlagged(IssueCode.TooFewSegments));
        (core with { Segments = 200 }).Rate(oil, water).IsOk();
    }

    [Theory]
    [InlineData(Counterflow, null)]
    [InlineData(Crossflow, null)]
    [InlineData(Crossflow, 12)]
    public void A_cooled_gas_is_dense_over_most_of_its_way(Arrangement arrangement, int? segments)
    {
        var core =
            new Exchanger(arrangement, ChargeFins with { Layers = 10, Width = 0.1, Length = 0.3 }, Given(1e4, 1)) { Segments = segments };
        RatingResult result = core.Rate(Flow(Air, 0.1, 973.15, 2.5e5), Flow(Coolant, 100, 298.15)).IsOk();
        Approx.Equal(CheckValues.Of("cooled gas drop"), result.Hot.Drop(), 2e-3);
        Approx.Equal(CheckValues.Of("cooled gas ua"), result.UA, 2e-3);
    }

    /// <summary>Incropera and DeWitt, example 11.1. Their 65.9 m leaves out the thermal entrance.</summary>
    [Fact]
    public void A_double_pipe_is_heated_on_its_inner_wall_alone()
    {
        RatingResult Sized(string heated) => new Exchanger(
            Counterflow,
            Duct(("shape", "annulus"), ("outerDiameter", 0.045), ("innerDiameter", 0.025), ("heated", heated), ("wall", "T"))
                with
            { Channels = 1 },
            Duct(("shape", "circle"), ("diameter", 0.025)) with { Channels = 1 }).Size(
                Flow(TestFluids.Constant(852.1, 2131, 0.0325, 0.138), 0.1, 373.15, 5e5),
                Flow(TestFluids.Constant(994, 4178, 0.000725, 0.625), 0.2, 303.15, 5e5),
                SizingTarget.Duty(8524));

        Approx.Equal(70.0 / 25, Sized("both").IsFlagged(IssueCode.WallMismatch).Value!.Value, 1e-6);
        Assert.InRange(Sized("inner").IsOk().Hot.Length!.Value, 0.92 * 65.9, 65.9);
    }

    [Fact]
    public void Five_layers_cannot_touch_forty()
    {
        CoreSide water = Strips("osf/muzychka", 1.8e-3, 2.3e-3, 2e-4, 5e-3) with { Layers = 5, Width = 0.1, FinConductivity = 16 };
        RatingResult Rated(int layers) =>
            new Exchanger(Counterflow, water, ChargeFins with { Layers = layers, Width = 0.1 }) { Length = 0.2 }
            .Rate(Flow(Water, 1, 353.15, 3e5), Flow(Air, 0.1, 293.15));

        Rated(40).IsFlagged(IssueCode.WallMismatch, "the cold side has");
        Rated(7).IsFlagged(IssueCode.WallMismatch, "cannot alternate");
        Rated(6).IsOk();
    }

    [Fact]
    public void A_value_that_has_no_effect_is_flagged()
    {
        CoreSide ducts = Duct(("shape", "circle"), ("diameter", 4e-3)) with { Channels = 2000, Length = 0.15 };
        var core = new Exchanger(Counterflow, ducts, ducts);
        (Inlet hot, Inlet cold) = (Flow(Air, 0.15, 400), Flow(Air, 0.15, 293));
        core.Rate(hot, cold).IsOk();
        (core with { Hot = ducts with { FinConductivity = 16 } }).Rate(hot, cold).IsFlagged(IssueCode.UnusedValue, "the family plain");
        (core with { WallArea = 3 }).Rate(hot, cold).IsFlagged(IssueCode.UnusedValue, "wallArea");
        (core with { WallDensity = 2700 }).Rate(hot, cold).IsFlagged(IssueCode.UnusedValue, "wallDensity");
        new Exchanger(Counterflow, Jacket, Jacket) { Length = 1 }.Rate(hot, cold).IsFlagged(IssueCode.UnusedValue, "length");
    }

    [Fact]
    public void A_table_of_a_finned_surface_must_be_told_its_fins()
    {
        CoreSide strips =
            Strips("osf/manglik-bergles", (0.0254 / 16) - 1e-4, 9e-3, 1e-4, 3.2e-3) with { FlowArea = 0.03, FinConductivity = 16 };
        Fin fin = strips.Surface!.Passage!.Value.Fin!.Value;
        const string Curves = """
            "file": { "re": [200, 400, 800, 1600, 3200, 6400], "f": [0.18745, 0.11212, 0.067752, 0.045485, 0.035833, 0.02907],
              "j": [0.035423, 0.024654, 0.017387, 0.012505, 0.009176, 0.0068303] }, "hydraulicDiameter": 0.00248101
            """;
        BoundSurface table = Loaded.Host.BindJson($$"""{ "model": "empirical/table", "parameters": { {{Curves}} } }""");
        RatingResult Rated(BoundSurface hot) => new Exchanger(Crossflow, strips with { Surface = hot }, strips) { Length = 0.1 }
            .Rate(Flow(Air, 0.3, 573.15), Flow(Air, 0.3, 293.15));

        Rated(table).IsFlagged(IssueCode.WallMismatch);
        BoundSurface told = table.With(("finLength", fin.Length), ("finThickness", fin.Thickness), ("finAreaFraction", fin.AreaFraction));
        Approx.Equal(CheckValues.Of("steel fins duty"), Rated(told).IsOk().Duty, 2e-3);
    }

    [Theory]
    [InlineData(16)]
    [InlineData(170)]
    public void Conduction_along_the_wall_is_flagged_until_it_is_solved(double conductivity)
    {
        // Plates at one temperature have Nu = 7.541 (Shah and London 1978). Each side has 0.3 m2, and a capacity rate of 2.08 W/K.
        double ua = 0.3 / ((2 * 6e-4 / (7.541 * 0.019)) + (5e-4 / conductivity));
        double kroeger = Kroeger(ntu: ua / 2.08, lambda: conductivity * 975e-6 / (0.15 * 2.08));
        CoreSide plates = Duct(("shape", "parallel-plates"), ("gap", 3e-4), ("wall", "T")) with { Layers = 20, Width = 0.05 };
        var core = new Exchanger(Counterflow, plates, plates) { Length = 0.15, WallThickness = 5e-4, WallConductivity = conductivity };
        IFluid gas = TestFluids.Constant(4, 1040, 1.4e-5, 0.019);
        (Inlet hot, Inlet cold) = (Flow(gas, 0.002, 300.15, 3e5), Flow(gas, 0.002, 100.15, 3e5));
        RatingResult without = core.Rate(hot, cold);
        Approx.Equal(1 - (kroeger / without.Effectiveness), without.IsFlagged(IssueCode.WallConduction).Value!.Value, 0.05);
        Assert.Equal(kroeger, (core with { ConductionArea = 975e-6 }).Rate(hot, cold).IsOk().Effectiveness, 1e-3);
    }

    [Fact]
    public void Conduction_that_hardly_moves_the_duty_is_flagged_where_it_moves_the_size()
    {
        CoreSide plates = Duct(("shape", "parallel-plates"), ("gap", 3e-4)) with { Layers = 20, Width = 0.05 };
        var core = new Exchanger(Counterflow, plates, plates) { WallThickness = 5e-4, WallConductivity = 16 };
        IFluid gas = TestFluids.Constant(4, 1040, 1.4e-5, 0.019);
        (Inlet hot, Inlet cold) = (Flow(gas, 0.002, 300, 3e5), Flow(gas, 0.002, 100, 3e5));
        RatingResult sized = core.Size(hot, cold, SizingTarget.Effectiveness(0.99));
        sized.IsFlagged(IssueCode.WallConduction);
        sized.Exchanger.Rate(hot, cold).IsOk();
    }

    [Fact]
    public void Conduction_through_plain_fins_and_from_pass_to_pass_is_flagged()
    {
        BoundSurface plain = Loaded.Host.Bind("plain/solved", ("finSpacing", 1.5e-3), ("finHeight", 9e-3), ("finThickness", 2e-4));
        var fins = new CoreSide(plain) { Layers = 10, Width = 0.1, FinConductivity = 200 };
        new Exchanger(Counterflow, fins, fins) { Length = 0.5, WallThickness = 2e-4, WallConductivity = 200 }
            .Rate(Flow(Air, 0.02, 400), Flow(Air, 0.02, 300)).IsFlagged(IssueCode.WallConduction);

        // Ten passes are nearly counterflow. The capacity rates are 2 W/K, so NTU is 30, and without conduction eps = NTU / (1 + NTU).
        Exchanger passes = Bare(Crossflow, 60) with { Length = 0.2, WallConductivity = 100, ConductionArea = 1e-3 };
        Issue issue = (passes with { Cold = new CoreSide { Passes = 10 } }).Rate(Flow(Liquid, 5e-4, 360), Flow(Liquid, 5e-4, 300))
            .IsFlagged(IssueCode.WallConduction, "from pass to pass");
        Approx.Equal(1 - (Kroeger(ntu: 30, lambda: 100 * 1e-3 / (0.2 * 2)) / (30.0 / 31)), issue.Value!.Value, 0.1);
    }

    [Fact]
    public void Friction_that_warms_a_liquid_by_a_share_of_the_inlet_difference_is_flagged()
    {
        var core = new Exchanger(Counterflow, Plain with { FlowArea = 1e-3, Length = 2 }, Jacket);
        core.Rate(Flow(Liquid, 5, 310, 5e6), Flow(Liquid, 5, 300)).IsFlagged(IssueCode.FrictionHeating);
        core.Rate(Flow(Liquid, 5, 360, 5e6), Flow(Liquid, 5, 300)).IsOk();
    }

    [Fact]
    public void A_thick_tube_has_the_log_mean_area()
    {
        const double Inner = 0.012, Outer = 0.024;
        var core = new Exchanger(Counterflow, Given(1e4, Math.PI * Inner), Given(1e4, Math.PI * Outer))
        {
            WallThickness = 6e-3,
            WallConductivity = 15,
        };
        (Inlet hot, Inlet cold) = (Flow(Liquid, 1, 333), Flow(Liquid, 1, 283));
        double resistance = (1 / (1e4 * Math.PI * Inner)) + (Math.Log(Outer / Inner) / (2 * Math.PI * 15)) + (1 / (1e4 * Math.PI * Outer));
        Approx.Equal(1 / resistance, core.Rate(hot, cold).IsOk().UA, 1e-12);
        (core with { Cold = Given(1e3, 1) }).Rate(hot, cold).IsFlagged(IssueCode.WallMismatch, "Give wallArea");
    }

    [Fact]
    public void A_wall_that_freezes_or_boils_is_flagged_even_if_only_at_one_end()
    {
        Issue frozen = new Exchanger(Counterflow, Given(500, 1), Given(5000, 1))
            .Rate(Flow(Water, 2, 277.15), Flow(TestFluids.Constant(1000, 3000, 0.001, 0.6), 2, 243.15))
            .IsFlagged(IssueCode.FluidRange, "hot: at the wall");

        // The wall is coldest where the coolant enters, 1/11 of the way from it to the water. The water, of cp 4210, leaves there.
        double ntu = 5000 / 11.0 / 6000, cr = 6000 / 8420.0, decay = Math.Exp(-ntu * (1 - cr));
        double waterOut = 277.15 - (34 * cr * (1 - decay) / (1 - (cr * decay)));
        Assert.Equal(243.15 + ((waterOut - 243.15) / 11), frozen.Value!.Value, 0.05);

        // The mean wall is at 350 K, and only the last tenth of it is above 373 K.
        var core = new Exchanger(Counterflow, Given(2000, 1), Given(2000, 1));
        Assert.All((int?[])[null, 1], segments => (core with { Segments = segments })
            .Rate(Flow(Liquid, 0.3, 420), Flow(Water, 0.3, 280)).IsFlagged(IssueCode.FluidCaveat, "cold: at the wall, water boils"));
        core.Rate(Flow(Liquid, 0.3, 405), Flow(Water, 0.3, 280)).IsOk();
        Bare(Arrangement.Parallel, 9000)
            .Rate(Flow(Liquid, 5, 420), Flow(Water, 1, 300)).IsFlagged(IssueCode.FluidCaveat, "cold: water boils");
    }

    [Theory]
    [InlineData("\"glycol-50\"")]
    [InlineData("""{ "name": "ethylene-glycol", "massFraction": 0.3 }""")]
    public void A_glycol_that_freezes_says_so_once(string glycol)
    {
        RatingResult result = new Exchanger(Counterflow, Jacket with { PressureDrop = 1e4 }, Jacket)
            .Rate(Flow(Loaded.Host.GetFluidJson(glycol), 0.1, 280), Flow(Liquid, 5, 225));
        Assert.Equal(1, result.Message.AsSpan().Count("freezes"));
    }

    [Fact]
    public void With_only_ua_the_wall_is_put_near_the_fluid_that_carries_heat_better()
    {
        Bare(Counterflow, 500).Rate(Flow(Water, 2, 277), Flow(Coolant, 2, 243)).IsFlagged(IssueCode.FluidRange, "hot: at the wall");
        Bare(Counterflow, 500).Rate(Flow(Air, 1, 800), Flow(Water, 2, 300)).IsOk();
        Bare(Counterflow, 500).Rate(Flow(Oil, 1, 420), Flow(Water, 2, 330)).IsOk();
    }

    [Fact]
    public void A_gas_that_is_fast_at_either_end_and_a_liquid_that_runs_out_of_pressure_are_flagged()
    {
        RatingResult Rated(CoreSide side, Inlet inlet) =>
            new Exchanger(Counterflow, side, Given(2e4, 0.05)).Rate(inlet, Flow(Liquid, 1, 293.15));

        // For an ideal gas the speed is G R T / p. Air gives no speed of sound, so the isothermal one, sqrt(R T), is taken.
        double mach = 0.007 / (Math.PI / 4 * 0.01 * 0.01) * Math.Sqrt(287.05 * 900) / 1.2e5;
        CoreSide pipe = Duct(("shape", "circle"), ("diameter", 0.01)) with { Channels = 1, Length = 1 };
        Assert.Equal(mach, Rated(pipe, Flow(Air, 0.007, 900, 1.2e5)).IsFlagged(IssueCode.FastGas, "enters").Value!.Value, 0.001);
        Rated(Plain with { FlowArea = 0.001, Length = 0.02 }, Flow(Air, 0.12, 300)).IsFlagged(IssueCode.FastGas, "leaves");
        Rated(Plain with { FlowArea = 0.001, Length = 2 }, Flow(Water, 3, 320)).IsFlagged(IssueCode.PressureExhausted);
    }

    [Fact]
    public void A_local_Nusselt_number_cannot_be_rated() =>
        new Exchanger(
            Counterflow, Duct(("shape", "circle"), ("diameter", 4e-3), ("nusselt", "local")) with { Channels = 10, Length = 0.2 }, Jacket)
            .Rate(Flow(Water, 0.02, 343), Flow(Water, 1, 293)).IsError(IssueCode.InvalidInput, "local values");

    [Fact]
    public void A_model_of_one_length_is_flagged_in_a_core_of_another()
    {
        var side = new CoreSide(Loaded.Host.Bind("pche/kar-entrance", ("width", 2e-3), ("depth", 1e-3))) { Channels = 100, Length = 0.5 };
        RatingResult result = new Exchanger(Counterflow, side, Given(5000, 0.3)).Rate(Flow(Air, 0.001, 400), Flow(Water, 1, 300));
        Assert.Equal(0.5, result.IsFlagged(IssueCode.ModelRange, "stands for a flow length").Value);
        RatingResult sized = (result.Exchanger with { Hot = side with { Length = null } })
            .Size(Flow(Air, 0.001, 400), Flow(Water, 1, 300), SizingTarget.Effectiveness(0.95));
        sized.IsFlagged(IssueCode.ModelRange, "stands for a flow length");
    }

    [Fact]
    public void The_outer_faces_of_a_short_pack_of_plates_pass_no_heat()
    {
        RatingResult Rated(int layers, double? area = null)
        {
            CoreSide plates = Duct(("shape", "parallel-plates"), ("gap", 1e-3)) with { Layers = layers, Width = 0.1, Area = area };
            return new Exchanger(Counterflow, plates, plates) { Length = 0.3, WallResistance = 0 }
                .Rate(Flow(Liquid, 0.02 * layers, 350), Flow(Liquid, 0.02 * layers, 300));
        }

        Approx.Equal(9 * 0.1 * 0.3, Rated(5).IsFlagged(IssueCode.WallMismatch, "outer").Limit!.Value, 1e-12);
        Rated(5, 9 * 0.1 * 0.3).IsOk();
        Rated(40).IsOk();
    }

    [Fact]
    public void A_trial_length_that_does_not_fit_the_header_does_not_end_the_search()
    {
        CoreSide ramFins = Strips("osf/manglik-bergles", (0.0254 / 16) - 1e-4, 8e-3, 1e-4, 3.2e-3);
        CoreSide charge = ChargeFins with { Layers = 10, Length = 0.55, FrontalArea = 40e-4 };
        CoreSide ram = ramFins with { Layers = 11, FinConductivity = 170, FrontalArea = 0.085 };
        var core = new Exchanger(Crossflow, charge, ram) { WallThickness = 5e-4, WallConductivity = 170 };
        (Inlet hot, Inlet cold) = (Flow(Air, 0.2, 433.15, 2.4e5), Flow(Air, 0.5, 298.15));
        Approx.Equal(CheckValues.Of("intercooler depth"), core.Size(hot, cold, SizingTarget.Duty(21345)).Cold.Length!.Value, 2e-3);
        core.Size(hot, cold, SizingTarget.Duty(25000)).IsError(IssueCode.InvalidInput, "frontalArea is less");
    }

    [Fact]
    public void Lanes_of_oil_that_differ_widely_in_temperature_are_flagged()
    {
        var core = new Exchanger(Crossflow, Plain with { FlowArea = 0.01, Length = 0.3 }, Given(1000, 1));
        core.Rate(Flow(TestFluids.Oil, 0.1, 440), Flow(Liquid, 0.03, 280)).IsFlagged(IssueCode.UnevenFlow);
        core.Rate(Flow(TestFluids.Oil, 0.1, 440), Flow(Liquid, 3, 280)).IsOk();
    }

    /// <summary>Kroeger 1967: the effectiveness of a balanced counterflow core whose wall conducts along the flow.</summary>
    private static double Kroeger(double ntu, double lambda)
    {
        double root = Math.Sqrt(lambda * ntu / (1 + (lambda * ntu))), phi = root * Math.Tanh(ntu / root);
        return 1 - (1 / (1 + (ntu * (1 + (lambda * phi)) / (1 + (lambda * ntu)))));
    }
}
