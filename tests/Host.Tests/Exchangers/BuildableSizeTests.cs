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

    [Theory]
    [InlineData(0.1, true)]
    [InlineData(0.45, true)]
    [InlineData(30, false)]
    public void A_pack_is_flagged_if_whole_channels_would_miss_the_target(double flow, bool isFlagged)
    {
        BoundSurface plate = Loaded.Host.Bind("chevron/martin", ("angle", "60 deg"), ("corrugationDepth", 2.5e-3), ("wavelength", 9e-3));
        var side = new CoreSide(plate) { Layers = 40, Width = 0.3 };
        SizingTarget target = SizingTarget.OutletTemperature(SideName.Hot, 323.15) with { HotMaxPressureDrop = 5e4 };
        RatingResult sized = new Exchanger(Arrangement.Counterflow, side, side)
            .Size(Flow(Water, flow, 353.15, 4e5), Flow(Water, flow, 313.15, 4e5), target);
        bool isFew = sized.Hot.Layers < 1;
        CoreSide whole = sized.Exchanger.Hot with { Layers = Math.Ceiling(sized.Hot.Layers!.Value) };
        RatingResult built = (sized.Exchanger with { Hot = whole, Cold = whole })
            .Rate(Flow(Water, flow, 353.15, 4e5), Flow(Water, flow, 313.15, 4e5));
        Assert.Equal(isFew || built.Duty < 0.99 * sized.Duty, sized.Issues.Any(issue => issue.Code == IssueCode.FractionalCount));
        Assert.True(!isFlagged || sized.Status == Status.Extrapolated, sized.ToString());
    }
}
