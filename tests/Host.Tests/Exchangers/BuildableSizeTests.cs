using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>A size is found wherever one exists, and is flagged if it cannot be built. Each is checked by rating what was found.</summary>
public class BuildableSizeTests
{
    [Theory]
    [InlineData(60e3, null)]
    [InlineData(60e3, 2e4)]
    [InlineData(95e3, null)]
    [InlineData(130e3, null)]
    [InlineData(130e3, 2e4)]
    public void A_coil_of_fixed_depth_is_found_whichever_of_duty_and_drop_sets_its_face(double duty, double? waterLimit)
    {
        BoundSurface fins = Loaded.Host.Bind(
            "coil/wang", ("tubeDiameter", 0.01296), ("transversePitch", 0.03175), ("longitudinalPitch", 0.0275), ("rows", 4),
            ("finDensity", "10 /in"), ("finThickness", 1.3e-4));
        var coil = new Exchanger(
            Arrangement.Crossflow, Duct(("shape", "circle"), ("diameter", 0.012)) with { Passes = 4 }, new(fins) { FinConductivity = 200 });
        (Inlet water, Inlet air) = (Flow(Water, 1.5, 333.15, 4e5), Flow(Air, 3.3, 278.15));
        SizingTarget target = SizingTarget.Duty(duty) with { ColdMaxPressureDrop = 80, HotMaxPressureDrop = waterLimit };
        RatingResult sized = coil.Size(water, air, target);
        Assert.True(sized.Status != Status.Error, sized.Message);
        RatingResult rated = sized.Exchanger.Rate(water, air);
        Assert.InRange(rated.Duty / duty, 1 - 1e-6, sized.Status == Status.Ok ? 1 + 1e-6 : 2);
        Assert.InRange(rated.Cold.Drop(), 0, 80.001);
        Assert.InRange(rated.Hot.Drop(), 0, 1.0001 * (waterLimit ?? 4e5));
    }

    [Fact]
    public void Less_than_one_layer_is_flagged()
    {
        BoundSurface plate = Loaded.Host.Bind("chevron/martin", ("angle", "60 deg"), ("corrugationDepth", 2.5e-3), ("wavelength", 9e-3));
        var side = new CoreSide(plate) { Layers = 40, Width = 0.3 };
        SizingTarget target = SizingTarget.OutletTemperature(SideName.Hot, 323.15) with { HotMaxPressureDrop = 5e4 };
        new Exchanger(Arrangement.Counterflow, side, side).Size(Flow(Water, 0.1, 353.15, 4e5), Flow(Water, 0.1, 313.15, 4e5), target)
            .IsFlagged(IssueCode.FractionalCount, "layers cannot be built");
    }

    /// <summary>A little over one tube is turbulent at Re 4300. Two tubes are laminar, and have a fifth of the h.</summary>
    [Fact]
    public void So_is_a_count_that_misses_the_target_once_it_is_rounded_up()
    {
        CoreSide tube = Duct(("shape", "circle"), ("diameter", 0.01)) with { Channels = 1.05 };
        var core = new Exchanger(Arrangement.Counterflow, tube, Given(1e5, 1));
        (Inlet hot, Inlet cold) = (Flow(Liquid, 0.0355, 350), Flow(Liquid, 5, 300));
        RatingResult known = (core with { Hot = tube with { Length = 2 } }).Rate(hot, cold);
        core.Size(hot, cold, SizingTarget.Duty(known.Duty) with { HotMaxPressureDrop = known.Hot.Drop() })
            .IsFlagged(IssueCode.FractionalCount, "rounded up");
    }

    [Fact]
    public void A_rounded_area_is_one_tube() => new Exchanger(
        Arrangement.Counterflow, Duct(("shape", "circle"), ("diameter", 0.016)) with { FlowArea = 2e-4, Length = 2 }, Jacket)
        .Rate(Flow(Liquid, 0.3, 350), Flow(Liquid, 5, 300)).IsOk();
}
