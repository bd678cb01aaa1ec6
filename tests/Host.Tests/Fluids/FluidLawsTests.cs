using HxPlugins.Host.Tests.Exchangers;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using HxPlugins.Hosting.Thermal.Fluids;
using HxPlugins.Testing;
using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Host.Tests.Fluids;

/// <summary>Fluids as their authors get them wrong, and awkward ones that are right, in a rating and in the conformance checks.</summary>
public class FluidLawsTests
{
    private static readonly Exchanger Core = new(Arrangement.Counterflow, new CoreSide(), new CoreSide()) { UA = 2000 };
    private static readonly Inlet Water = new(Loaded.Host.GetFluid("water"), 1, 290, 3e5);
    private static readonly IFluid Co2 = Loaded.Host.GetFluid("co2");

    private static readonly Dictionary<string, Func<Made>> Fluids = new()
    {
        ["enthalpy in kJ"] = () => Oil with { H = (t, _) => Heat(t) / 1000 },
        ["both in kJ"] = () => Oil with { Cp = (t, _) => Cp(t) / 1000, H = (t, _) => Heat(t) / 1000 },
        ["twice"] = () => Oil with { H = (t, _) => 2 * Heat(t) },
        ["a tenth low"] = () => Oil with { H = (t, _) => 0.9 * Heat(t) },
        ["cp times T"] = () => Oil with { H = (t, _) => Cp(t) * t },
        ["falling"] = () => Oil with { H = (t, _) => -Heat(t) },
        ["left out"] = () => Oil with { H = (_, _) => 0 },
        ["false datum"] = () => Oil with { H = (t, p) => Heat(t) + (1e5 * Math.Log(p)), HasOneDatum = true },
        ["plain"] = () => Oil,
        ["true datum"] = () => Oil with { H = (t, p) => Heat(t) + (p / 900), HasOneDatum = true },
        ["a datum for each pressure"] = () => Oil with { H = (t, p) => Heat(t) + (1e5 * Math.Log(p)) },
        ["single precision"] = () => Oil with { H = (t, _) => (float)Heat(t) },
        ["rounded to the nearest row"] = () => Oil with { H = (t, _) => Heat(Math.Round(4 * t) / 4) },
        ["boiling"] = () => Oil with { H = (t, _) => Heat(t) + (t > 365 ? 3e5 : 0) },
        ["sharp peak"] = () => Oil with
        {
            Cp = (t, _) => Cp(t) + (1e6 / (1 + Math.Pow((t - 350) / 0.02, 2))),
            H = (t, _) => Heat(t) + (1e6 * 0.02 * Math.Atan((t - 350) / 0.02)),
        },
    };

    private static Made Oil => new((t, _) => Cp(t), (t, _) => Heat(t));

    [Theory]
    [InlineData("enthalpy in kJ", "not in kJ/kg")]
    [InlineData("both in kJ", "which no fluid has")]
    [InlineData("twice", "rises 2 times as fast")]
    [InlineData("a tenth low", "rises 0.9 times as fast")]
    [InlineData("cp times T", "must be the integral of cp")]
    [InlineData("falling", "rises -1 times")]
    [InlineData("left out", "rises 0 times")]
    [InlineData("false datum", "HasOneEnthalpyDatum")]
    public void A_faulty_fluid_fails_its_check_and_every_rating(string name, string words)
    {
        var inlet = new Inlet(Fluids[name](), 1, 350, 3e5);
        Assert.Contains(words, Assert.Single(Findings(inlet.Fluid, Verdict.Fail)).Message);
        Assert.All([Core.Rate(inlet, Water), Core.Rate(Water, inlet), (Core with { Segments = 10 }).Rate(inlet, Water)], result =>
        {
            Assert.Equal(Status.Error, result.Status);
            Assert.Contains(words, Assert.Single(result.Issues).Message);
        });
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("true datum")]
    [InlineData("a datum for each pressure")]
    [InlineData("single precision")]
    [InlineData("rounded to the nearest row")]
    [InlineData("boiling")]
    [InlineData("sharp peak")]
    public void An_honest_fluid_passes_at_any_inlet(string name)
    {
        Assert.All(Findings(Fluids[name](), null), finding => Assert.Equal(Verdict.Pass, finding.Verdict));
        Assert.All(Enumerable.Range(250, 250), kelvin => FluidLaws.Check(new CheckedFluid(Fluids[name](), 3e5), kelvin));
    }

    [Theory]
    [InlineData(2, 7.5e6)]
    [InlineData(5, 7.5e6)]
    [InlineData(10, 8e6)]
    [InlineData(20, 9e6)]
    public void A_coarse_table_through_the_peak_of_cp_passes(double spacing, double pressure)
    {
        Made table = new((t, p) => Linear(row => Co2.At(row, p).SpecificHeat, t), (t, p) => Linear(row => Co2.Enthalpy(row, p), t));
        Assert.All(Enumerable.Range(0, 800), i => FluidLaws.Check(new CheckedFluid(table with { }, pressure), 280 + (i / 10.0)));

        double Linear(Func<double, double> column, double t)
        {
            double below = spacing * Math.Floor(t / spacing);
            return double.Lerp(column(below), column(below + spacing), (t - below) / spacing);
        }
    }

    [Theory]
    [InlineData("co2")]
    [InlineData("hydrogen")]
    [InlineData("air")]
    [InlineData("water")]
    [InlineData("engine-oil")]
    public void A_bundled_fluid_passes_wherever_it_is_first_used(string name)
    {
        IFluid fluid = Loaded.Host.GetFluid(name);
        var random = new Random(7);
        for (int i = 0; i < 40; i++)
        {
            double t = fluid.Description.MinimumTemperature * random.LogUniform(0.8, 2), p = random.LogUniform(1e6, 1e7);
            Assert.Null(FluidLaws.Fault(new CheckedFluid(fluid, p), t, 0.02));
        }
    }

    [Fact]
    public void A_table_whose_enthalpy_does_not_match_its_cp_is_an_error()
    {
        using var workspace = new Workspace();
        workspace.Write("t.csv", """
            temperature [K],density,specificHeat,viscosity,conductivity,enthalpy
            280,900,2000,0.01,0.1,0
            380,900,2000,0.01,0.1,3e5
            """);
        string fluid = $$"""{ "table": "{{workspace.PathOf("t.csv").Replace('\\', '/')}}" }""";
        CoreJobs.Rate("counterflow", "\"ua\": 2000", CoreJobs.Stream(fluid, 1, 350), CoreJobs.Stream("water", 1, 290))
            .IsError("t.csv cannot be used: its enthalpy rises 1.5 times");
    }

    [Theory]
    [InlineData(600, 550, 0.001, 0)]
    [InlineData(475, 465, 0.001, 0)]
    [InlineData(460, 300, 0.001, 0)]
    [InlineData(440, 690, 2, 1)]
    public void A_fluid_that_is_wrong_only_when_hot_is_refused_whatever_came_before(double hot, double cold, double slope, double kept)
    {
        Made partly = Oil with
        {
            H = (t, _) => t < 450 ? Heat(t) : (slope * Heat(t)) + (kept * (1 - slope) * Heat(450)),
            Hottest = 700,
        };
        Exchanger core = Cores.Bare(Arrangement.Counterflow, 2000);
        for (int round = 0; round < 2; round++)
        {
            Assert.Equal(Status.Error, core.Rate(Cores.Flow(partly, 1, hot), Cores.Flow(Cores.Liquid, 1, cold)).Status);
            core.Rate(Cores.Flow(partly, 1, 350), Cores.Flow(Cores.Liquid, 1, 300)).IsOk();
        }
    }

    [Fact]
    public void A_fluid_is_checked_only_once_near_a_state()
    {
        int calls = 0;
        Made counted = Oil with { H = (t, _) => Heat(t) + (0 * calls++) };
        FluidLaws.Check(new CheckedFluid(counted, 1e5), 350);
        Assert.InRange(calls, 1, 50);
        calls = 0;
        FluidLaws.Check(new CheckedFluid(counted, 1.01e5), 349);
        Assert.Equal(0, calls);
    }

    [Fact]
    public void States_that_have_no_value_are_passed_over_in_a_rating_but_fail_the_conformance_check()
    {
        Made narrow = Oil with { Cp = (t, _) => t < 351 ? Cp(t) : throw new InvalidOperationException("too hot") };
        Assert.Equal(Status.Ok, Core.Rate(new Inlet(narrow, 1, 350, 3e5), Water).Status);
        Assert.Contains("too hot", Findings(narrow, Verdict.Fail).First(finding => finding.Check == "values").Message);
    }

    [Fact]
    public void An_enthalpy_left_over_from_the_last_call_fails()
    {
        double last = 300;
        Made stale = new((t, _) => Cp(last = t), (_, _) => Heat(last));
        Assert.Contains(Findings(stale, Verdict.Fail), finding => finding.Check == "threads");
    }

    [Fact]
    public void A_density_in_grams_per_cubic_centimetre_gets_a_hint() =>
        Assert.Contains("as light as a gas", Assert.Single(Findings(Oil with { Density = 0.9 }, Verdict.Hint)).Message);

    private static double Cp(double t) => 800 + (3.5 * t);

    private static double Heat(double t) => (800 * t) + (1.75 * t * t);

    private static Finding[] Findings(IFluid fluid, Verdict? verdict) =>
        [.. Conformance.Check(new Offering(fluid)).Findings.Where(finding => finding.Verdict == (verdict ?? finding.Verdict))];

    private sealed class Offering(IFluid fluid) : IHxPlugin
    {
        public void ConfigureServices(IServiceCollection services) => services.AddSingleton(fluid);
    }

    private sealed record Made(Func<double, double, double> Cp, Func<double, double, double> H) : IFluid
    {
        public bool HasOneDatum { get; init; }

        public double Density { get; init; } = 900;

        public double Hottest { get; init; } = 450;

        public FluidDescription Description => new()
        {
            Id = "made",
            Title = "Made for a test",
            Source = "This test",
            MinimumTemperature = 280,
            MaximumTemperature = Hottest,
            HasOneEnthalpyDatum = HasOneDatum,
        };

        public FluidProperties At(double temperature, double pressure) => new(Density, Cp(temperature, pressure), 0.01, 0.13);

        public double Enthalpy(double temperature, double pressure) => H(temperature, pressure);
    }
}
