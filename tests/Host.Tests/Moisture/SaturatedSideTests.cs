using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Moisture;

/// <summary>A side that condenses or boils, against closed forms, the steam tables and a textbook.</summary>
public sealed class SaturatedSideTests
{
    private static readonly Inlet Feed = Flow(Liquid, 0.5, 300);

    [Fact]
    public void Every_arrangement_has_the_effectiveness_of_an_infinite_stream()
    {
        CoreSide film = new() { H = 500 };
        Exchanger[] cores =
        [
            .. Enum.GetValues<Arrangement>().Select(arrangement => Bare(arrangement, 3000)),
            Bare(Arrangement.Crossflow, 3000) with { Cold = new CoreSide { Passes = 3 } },
            Bare(Arrangement.Counterflow, 3000) with { Segments = 1 },
            Bare(Arrangement.Counterflow, 3000) with { Segments = 7 },
            new(Built.Coil.With(("rows", 3), ("circuits", 12))) { Hot = film, Cold = film },
        ];
        Assert.All(cores, core => Assert.All([400, 250], kelvin =>
        {
            RatingResult rated = core.Rate(Inlet.Saturated(kelvin), Feed);
            double capacity = 0.5 * Liquid.At(300, Atmosphere).SpecificHeat;

            Approx.Equal(capacity * (kelvin - 300) * (1 - Math.Exp(-rated.UA / capacity)), rated.Duty, 1e-9);
            Assert.Equal((kelvin, null, null), (rated.Hot.OutletTemperature, rated.Hot.PressureDrop, rated.PhaseChangeFlow));
            Assert.Equal(kelvin < 300, rated.Message?.Contains("the other way", StringComparison.Ordinal) is true);
        }));
        Approx.Equal(3000 * 20, Bare(Arrangement.Counterflow, 3000).Rate(Inlet.Saturated(320), Inlet.Saturated(300)).IsOk().Duty, 1e-9);
    }

    /// <summary>At 3 bar the steam tables have 133.52 degC and 2163.5 kJ/kg.</summary>
    [Fact]
    public void A_fluid_gives_the_temperature_and_the_flow_that_changes_phase()
    {
        const string Steam = """ "fluid": "steam", "pressure": "3 bar", "saturated": true """;
        CsvRow row = CoreJobs.Rate("counterflow", "\"ua\": 2000", Steam, CoreJobs.Stream(CoreJobs.Liquid, 1, 300));

        Assert.Equal(406.67, row.Number("hotOut"), 0.01);
        Approx.Equal(row.Number("duty") / 2163.5e3, row.Number("phaseChangeFlow"), 2e-4);
    }

    /// <summary>Incropera and DeWitt's power-plant condenser: two passes, each of 30,000 thin tubes of 25 mm.</summary>
    [Fact]
    public void A_textbooks_condenser_needs_its_length()
    {
        Construction tubes = Loaded.Host.GetConstruction(
            "tube-bank", ("inside", "cold"), ("rows", 120), ("tubesPerRow", 500), ("passes", 2), ("tubeDiameter", 0.025),
            ("tubeWall", 1e-6),
            ("transversePitch", 0.035));
        RatingResult sized = (new Exchanger(tubes) { Hot = new CoreSide { H = 11000 }, Cold = new CoreSide { H = 7543 } }).Size(
            Inlet.Saturated(323.15),
            Flow(new Hosting.Thermal.Fluids.ConstantFluid(new FluidProperties(997, 4179, 855e-6, 0.613)), 3e4, 293.15),
            SizingTarget.Duty(2e9) with { Find = "tubeLength" }).IsOk();

        Assert.Equal(35.95, sized.Cold.OutletTemperature - 273.15, 0.01);
        Approx.Equal(0.759, sized.Ntu, 2e-3);
        Approx.Equal(4.51, sized.Cold.Length!.Value, 2e-3);
    }

    [Theory]
    [InlineData(""" "saturationTemperature": "120 degC", "massFlow": 1, "h": 1e4, "area": 1 """, "massFlow has no use")]
    [InlineData(""" "saturationTemperature": "120 degC" """, "10000 W/m2K")]
    [InlineData(""" "fluid": "water", "saturated": true, "h": 1e4, "area": 1 """, "'pressure' is missing")]
    [InlineData(""" "fluid": "water", "saturated": false, "h": 1e4, "area": 1 """, "'massFlow' is missing")]
    public void A_job_that_says_too_much_or_too_little_is_refused(string side, string words) => Assert.Contains(
        words, Assert.Throws<InputException>(
        () => CoreJobs.Rate("counterflow", "\"name\": \"x\"", side,
            CoreJobs.Stream("water", 1, 300) + ", \"h\": 4000, \"area\": 1")).Message);

    /// <summary>At 2 bar it boils at 120.2 degC.</summary>
    [Fact]
    public void Steam_at_a_rounded_state_that_is_liquid_is_flagged() => Bare(Arrangement.Counterflow, 1000)
        .Rate(Flow(Loaded.Host.GetFluid("steam"), 0.1, 393.15, 2e5), Feed).IsFlagged(IssueCode.FluidCaveat, "make its side saturated");

    [Fact]
    public void A_fluid_that_does_not_boil_there_is_an_error()
    {
        Exchanger core = Bare(Arrangement.Counterflow, 1000);

        core.Rate(Inlet.Saturated(Water, 3e7), Feed).IsError(IssueCode.InvalidInput, "no known boiling point");
        core.Rate(Inlet.Saturated(Oil, 1e5), Feed).IsError(IssueCode.InvalidInput, "saturationTemperature");
        new Exchanger(Built.Coil.With(("rows", 2))).Rate(Inlet.Saturated(400), Flow(Air, 1, 300)).IsError(
            IssueCode.InvalidInput, "needs its h");
    }
}
