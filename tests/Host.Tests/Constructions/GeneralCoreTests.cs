using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;
using static HxPlugins.Hosting.Thermal.Arrangement;

namespace HxPlugins.Host.Tests.Constructions;

/// <summary>
/// A general core that shows what it leaves out is flagged, and the construction that the flag names gives the right value.
/// </summary>
public sealed class GeneralCoreTests
{
    private static readonly Inlet Primary = Flow(Water, 1.5, 333.15, 4e5), Supply = Flow(Air, 3.3, 278.15);

    private static readonly CoreSide Plates =
        new(Loaded.Host.Bind("chevron/martin", ("angle", "60 deg"), ("corrugationDepth", "2.5 mm"), ("wavelength", "9 mm")))
        {
            Layers = 50,
            Width = 0.33,
        };

    /// <summary>1.5 heads and three bends of 0.41 add 300 Pa to the tubes' 1498.</summary>
    [Fact]
    public void A_coils_bends_are_flagged_and_its_construction_has_them()
    {
        Coil().Rate(Primary, Supply).IsFlagged(IssueCode.HardwareLeftOut, "construction coil");
        (Coil() with { Hot = Coil().Hot with { EntranceLoss = 2.7 } }).Rate(Primary, Supply).IsOk();

        Approx.Equal(1800, BuiltCoil(4, 28, 1.25).Rate(Primary, Supply).IsOk().Hot.Drop(), 0.02);
    }

    [Fact]
    public void Tubes_that_do_not_fit_their_fins_are_flagged()
    {
        Coil(bore: 0.016).Rate(Primary, Supply).IsFlagged(IssueCode.WallMismatch, "bore is wider");
        Coil(rows: 3).Rate(Primary, Supply).IsFlagged(IssueCode.WallMismatch, "112 tubes are not 3 rows of 28");
        Coil(rows: 5).Rate(Primary, Supply).IsFlagged(IssueCode.WallMismatch, "112 tubes are not 5 rows of 28");
        (Coil() with { Cold = Coil().Cold with { Width = 1.6 } }).Rate(Primary, Supply).IsFlagged(IssueCode.WallMismatch, "cannot cross");
    }

    [Fact]
    public void Passes_in_one_row_are_flagged_by_what_they_lose_against_the_referee()
    {
        Exchanger general = Coil(rows: 1);
        general = general with
        {
            Hot = general.Hot with { Channels = 10, Passes = 10, Length = 0.6 },
            Cold = general.Cold with { Layers = 10 }
        };
        RatingResult rated = general.Rate(Flow(Liquid, 0.04, 355), Flow(Air, 0.15, 286));
        double real = 69 * Referee.Tubes(rated.UA, rated.Duty / (355 - rated.Hot.OutletTemperature), 0.15 * 1007, rows: 1, passes: 10);

        Approx.Equal(1 - (real / rated.Duty), rated.IsFlagged(IssueCode.HardwareLeftOut, "side by side").Value!.Value, 0.02);
    }

    /// <summary>The closed form for two passes against one gives about 1660 kW, and a crossflow 1839.</summary>
    [Fact]
    public void Plate_passes_as_a_crossflow_are_flagged()
    {
        (Inlet hot, Inlet cold) = (Flow(Water, 8, 383.15, 16e5), Flow(Water, 14, 323.15, 6e5));
        new Exchanger(Crossflow, Plates with { Passes = 2 }, Plates) { Length = 0.72, WallResistance = 0.5e-3 / 15 }.Rate(hot, cold)
            .IsFlagged(IssueCode.WallMismatch, "construction plate-pack");

        Approx.Equal(1660e3, Built.Pack.With(("plates", 101), ("hotPasses", 2)).Rate(hot, cold).IsOk().Duty, 0.015);
    }

    [Fact]
    public void Plates_without_a_wall_are_flagged_by_what_a_thin_one_would_cost()
    {
        (Inlet hot, Inlet cold) = (Flow(Water, 20, 383.15, 16e5), Flow(Water, 20, 323.15, 6e5));
        var bare = new Exchanger(Counterflow, Plates, Plates) { Length = 0.72 };
        RatingResult rated = bare.Rate(hot, cold);
        double walled = (bare with { WallThickness = 0.5e-3, WallConductivity = 15 }).Rate(hot, cold).IsOk().Duty;

        Approx.Equal(1 - (walled / rated.Duty), rated.IsFlagged(IssueCode.HardwareLeftOut, "no wall").Value!.Value, 0.05);
        (bare with { WallResistance = 0 }).Rate(hot, cold).IsOk();
    }

    /// <summary>Kc and Ke at the sigma of 0.42 that its layers imply take the drop from 130 to 182 Pa.</summary>
    [Fact]
    public void A_stacks_faces_are_flagged_and_its_construction_has_them()
    {
        Setting[] fin = [("finSpacing", "2.2 mm"), ("finHeight", "6.2 mm"), ("finThickness", "0.15 mm")];
        var side = new CoreSide(Loaded.Host.Bind("plain/calibrated", fin)) { FinConductivity = 170 };
        (Inlet hot, Inlet cold) = (Flow(Air, 0.8, 423.15), Flow(Air, 0.35, 293.15));
        new Exchanger(Crossflow, side with { Layers = 40, Length = 0.12 }, side with { Layers = 41, Length = 0.3 })
        {
            WallThickness = 0.5e-3,
            WallConductivity = 170,
        }.Rate(hot, cold).IsFlagged(IssueCode.HardwareLeftOut, "construction plate-fin");

        Construction stack = Built.Stack.With(("hotLayers", 40), ("length", 0.12), ("width", 0.3))
            .WithSurface(SideName.Hot, "plain/calibrated", fin).WithSurface(SideName.Cold, "plain/calibrated", fin);
        Approx.Equal(182, (new Exchanger(stack) { Arrangement = Crossflow }).Rate(hot, cold).IsOk().Hot.Drop(), 0.02);
    }

    [Fact]
    public void Two_layers_to_one_are_flagged_with_their_real_cause() =>
        new Exchanger(Counterflow, Finned with { Layers = 80, Width = 0.35 }, Finned with { Layers = 40, Width = 0.35 }) { Length = 0.22 }
            .Rate(Flow(Air, 0.8, 893), Flow(Air, 0.8, 463, 4e5)).IsFlagged(IssueCode.WallMismatch, "heated on one face");

    private static Construction BuiltCoil(int rows, int tubesPerRow, double length) => Built.Coil.With(
        ("rows", rows), ("tubesPerRow", tubesPerRow), ("tubeLength", length), ("tubeWall", "0.35 mm"), ("finThickness", "0.13 mm"));

    private static Exchanger Coil(double bore = 0.012, int rows = 4)
    {
        BoundSurface fins = Loaded.Host.Bind(
            "coil/wang", ("tubeDiameter", "12.96 mm"), ("transversePitch", "31.75 mm"), ("longitudinalPitch", "27.5 mm"), ("rows", rows),
            ("finDensity", "10 /in"), ("finThickness", "0.13 mm"));
        CoreSide tubes = Duct(("shape", "circle"), ("diameter", bore)) with { Channels = 112, Passes = 4, Length = 1.25 };
        return new Exchanger(Crossflow, tubes, new CoreSide(fins) { Layers = 28, FinConductivity = 200 }) { WallResistance = 1e-6 };
    }
}
