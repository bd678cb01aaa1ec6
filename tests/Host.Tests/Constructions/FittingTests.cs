using System.Text.Json.Nodes;
using HxPlugins.Constructions;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using HxPlugins.Testing;
using Microsoft.Extensions.DependencyInjection;
using PlateRange;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Constructions;

/// <summary>What fits a construction, what it refuses, and what a third party's gets.</summary>
public sealed class FittingTests
{
    private static readonly Inlet Hot = Flow(Water, 2, 350, 4e5), Cold = Flow(Water, 2, 300, 4e5), Wind = Flow(Air, 4, 300);

    [Theory]
    [InlineData("water-coil", "tubeWall", "5 mm", "leaves no bore")]
    [InlineData("water-coil", "transversePitch", "9.6 mm", "tubes overlap")]
    [InlineData("water-coil", "circuits", "81", "more circuits than tubes")]
    [InlineData("water-coil", "finDensity", "12 /mm", "leave no gap")]
    [InlineData("air-cooler", "finDiameter", "70 mm", "overlap")]
    [InlineData("car-radiator", "tubeWall", "1 mm", "leaves no bore")]
    [InlineData("plate-pack", "portDiameter", "0.4 m", "wider than the plate")]
    [InlineData("plate-fin", "hotLayers", "81", "more than twice")]
    [InlineData("printed-circuit", "channelDepth", "2 mm", "etched through")]
    [InlineData("double-pipe", "shellDiameter", "1.5 in", "does not fit in the shell")]
    public void Hardware_that_cannot_be_built_is_refused_with_the_cause(string example, string parameter, string value, string words)
    {
        JsonNode core = Built.ExchangerIn($"examples/{example}.json");
        core["parameters"]![parameter] = int.TryParse(value, out int count) ? count : value;

        core.Rate().IsError(words);
    }

    [Fact]
    public void Ribs_in_an_air_coolers_tubes_get_the_bore_and_act_as_they_do_alone()
    {
        Setting[] ribs = [("ribHeight", "0.4 mm"), ("ribPitch", "4 mm")];
        RatingResult ribbed = Built.Bank.With(("rows", 4), ("passes", 4)).WithSurface(SideName.Hot, "rib/webb", ribs)
            .Rate(Flow(Liquid, 8, 350), Wind);
        FluidProperties liquid = Liquid.At(350, Atmosphere);
        double re = 8 / (12 * Math.PI / 4 * 0.0212) / liquid.Viscosity, pr = liquid.Viscosity * liquid.SpecificHeat / liquid.Conductivity;

        Approx.Equal(Loaded.Host.Bind("rib/webb", [("diameter", 0.0212), .. ribs]).Evaluate(re, pr).Nu * liquid.Conductivity / 0.0212,
            ribbed.Hot.H!.Value, 1e-6);
    }

    [Fact]
    public void A_surface_or_a_size_that_does_not_suit_is_refused()
    {
        Construction coil = Built.Coil.With(("rows", 4));

        coil.WithSurface(SideName.Hot, "duct/solved", ("diameter", "16 mm")).Rate(Hot, Wind).IsError(IssueCode.InvalidInput, "fixes");
        coil.WithSurface(SideName.Hot, "chevron", ("angle", "60 deg"), ("hydraulicDiameter", 1e-3)).Rate(Hot, Wind)
            .IsError(IssueCode.InvalidInput, "does not fit");
        (new Exchanger(coil) { Hot = new CoreSide { Length = 2 } }).Rate(Hot, Wind).IsError(
            IssueCode.InvalidInput, "the construction fixes it");
        (new Exchanger(coil) { Arrangement = Arrangement.Crossflow }).Rate(Hot, Wind).IsError(IssueCode.InvalidInput, "pattern of its own");
    }

    [Fact]
    public void Fins_and_channels_must_be_those_that_the_hardware_has()
    {
        Setting[] strips = [("finSpacing", "2 mm"), ("finHeight", "1 mm"), ("finThickness", "0.1 mm"), ("stripLength", "3 mm")];

        Built.Bank.With(("rows", 4)).WithSurface(SideName.Cold, "bank/gnielinski").Rate(Hot, Wind).IsError(
            IssueCode.InvalidInput, "has no fins");
        Built.Coil.With(("rows", 4)).WithSurface(SideName.Cold, "osf", strips[1], strips[3]).Rate(Hot, Wind)
            .IsError(IssueCode.InvalidInput, "does not fit round tubes");
        Built.Radiator.With(("tubes", 30)).WithSurface(SideName.Hot, "osf", strips).Rate(Hot, Wind).IsError(
            IssueCode.InvalidInput, "1.1 mm high");
        Built.Block.With(("hotPlates", 30)).WithSurface(SideName.Hot, "pche/ngo-zigzag").Rate(Hot, Cold)
            .IsError(IssueCode.InvalidInput, "cut into each other");
    }

    /// <summary>Five channels make passes of 2 and 3, whose mean drop is (1.25^1.8 + 0.833^1.8) / 2 = 1.11 times that of 2.5.</summary>
    [Fact]
    public void Passes_that_are_too_unequal_are_flagged()
    {
        Built.Pack.With(("plates", 11), ("hotPasses", 2)).Rate(Hot with { MassFlow = 1 }, Cold).IsFlagged(
            IssueCode.HardwareLeftOut, "11 %");
        Built.Pack.With(("plates", 31), ("hotPasses", 2)).Rate(Hot, Cold).IsOk();
    }

    /// <summary>Fins that conduct nothing leave bare plates, which the referee solves channel by channel.</summary>
    [Fact]
    public void A_short_stack_is_flagged_by_what_its_outer_layers_cost()
    {
        var film = new CoreSide { H = 500, FinConductivity = 1e-6 };
        RatingResult Rated(int layers) =>
            (new Exchanger(Built.Stack.With(("hotLayers", layers), ("coldLayers", layers)))
            {
                Hot = film,
                Cold = film,
                WallConductivity = 2
            })
            .Rate(Flow(Liquid, 2e-3 * layers, 310), Flow(Liquid, 2e-3 * layers, 300));
        RatingResult rated = Rated(6);
        double loss = 1 - (10 * Referee.Plates(rated.UA, rated.UA / rated.Ntu, rated.UA / rated.Ntu, 13, 1, 1) / rated.Duty);

        Approx.Equal(loss, rated.IsFlagged(IssueCode.HardwareLeftOut, "lag the others").Value!.Value, 0.3);
        Rated(40).IsOk();
    }

    [Fact]
    public void A_trickle_in_a_coil_leaves_at_the_airs_temperature_whichever_way_it_flows() => Assert.All(
        [1e-8, -1e-8, -1e-10, 0],
        flow => Assert.Equal(300, Built.Coil.With(("rows", 4)).Rate(Hot with { MassFlow = flow }, Wind).Hot.OutletTemperature, 0.01));

    [Fact]
    public void A_job_has_the_notes_of_all_its_rows()
    {
        JsonNode core = Built.ExchangerIn("examples/water-coil.json");
        core["parameters"]!["circuits"] = new JsonArray(20, 16, 7);
        JobSummary job = Loaded.Host.Rate(JobInput.FromText($"{{ \"exchangers\": [{core}] }}"))
            .WriteTo(Stream.Null, cancellationToken: TestContext.Current.CancellationToken);

        Assert.Single(job.Notes, note => note.Contains("taken as equal", StringComparison.Ordinal));
    }

    [Fact]
    public void Ports_that_lose_more_than_the_channels_are_flagged()
    {
        Construction pack = Built.Pack.With(("plates", 151));
        (Inlet hot, Inlet cold) = (Hot with { MassFlow = 15 }, Cold with { MassFlow = 15 });

        pack.Rate(hot, cold).IsOk();
        pack.With(("portDiameter", 0.06)).Rate(hot, cold).IsFlagged(IssueCode.UnevenFlow, "would not be even");
    }

    [Fact]
    public void A_third_partys_range_passes_its_checks_and_is_the_pack_that_it_describes()
    {
        ConformanceReport report = Conformance.Check(new PlateRangePlugin());
        Assert.True(
            report.Findings.Count(finding => finding is { Subject: "brazed-range", Verdict: Verdict.Pass }) == 4, report.ToString());
        Assert.InRange(File.ReadAllLines(Repository.PathOf("examples/PlateRange/PlateRange.cs")).Length, 1, 79);

        using HxHost host =
            HxHost.Create(new HxHostOptions { Plugins = { new PlateRangePlugin() } }, TestContext.Current.CancellationToken);
        RatingResult own = host.GetConstruction("brazed-range", ("size", "B60"), ("plates", 40)).Rate(Hot, Cold).IsOk();
        Construction same = Built.Pack.With(
            ("plates", 40), ("plateWidth", 0.23), ("plateLength", 0.46), ("plateThickness", 3e-4), ("corrugationDepth", 2e-3),
            ("wavelength", 7e-3), ("portDiameter", 0.05));
        RatingResult bundled = (new Exchanger(same) { WallConductivity = 15, WallDensity = 8000 }).Rate(Hot, Cold);
        Approx.Equal(bundled.Duty, own.Duty, 1e-9);
        Approx.Equal(bundled.Cold.Drop(), own.Cold.Drop(), 1e-9);
        Approx.Equal(bundled.Mass!.Value, own.Mass!.Value, 1e-9);
        JobSummary job = host.Rate(JobInput.FromFile(Repository.PathOf("examples/PlateRange/job.json")))
            .WriteTo(Stream.Null, cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal((3, 0, 0), (job.Rows, job.Extrapolated, job.Errors));
    }

    [Theory]
    [InlineData("geometry", "times its Volume")]
    [InlineData("refusals", "Throw a SurfaceException")]
    public void A_faulty_construction_fails_its_check(string check, string words)
    {
        Finding failure = Assert.Single(Conformance.Check(new Faulty(check)).Findings, finding => finding.Verdict == Verdict.Fail);

        Assert.Equal(check, failure.Check);
        Assert.Contains(words, failure.Message);
    }

    private sealed class Faulty(string fault) : IHxPlugin, IConstruction
    {
        private readonly BrazedRange range = new();

        public ConstructionDescription Description => range.Description;

        public void ConfigureServices(IServiceCollection services) => services.AddSingleton<IConstruction>(this);

        public Hardware Build(Arguments arguments, ISides sides)
        {
            Hardware hardware = range.Build(arguments, sides);
            return fault == "geometry" ? hardware with { Volume = hardware.Volume / 2 }
                : hardware.Volume > 0.01 ? throw new ArgumentException("too large")
                : hardware;
        }
    }
}
