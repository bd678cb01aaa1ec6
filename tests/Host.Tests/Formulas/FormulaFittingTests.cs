using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Formulas;

/// <summary>What a construction and the wall give to a formula file.</summary>
public sealed class FormulaFittingTests
{
    private static readonly string Plate = Example("muley-manglik"), Bank = Example("tube-bank");

    [Fact]
    public void A_pack_gives_its_enlargement()
    {
        using HxHost host = Load(Plate);
        RatingResult rated = RatePack(host);
        FluidProperties liquid = Liquid.At(350, Atmosphere);
        double re = 4 / (10 * 0.2 * 0.0025) * 0.005 / liquid.Viscosity;
        double nu = host.Bind("plate", ("corrugationDepth", 0.0025), ("angle", "60 deg"), ("enlargement", 1.4))
            .Evaluate(re, liquid.Prandtl).Nu;

        Approx.Equal(nu * liquid.Conductivity / 0.005, rated.Hot.H!.Value, 1e-6);
        Assert.DoesNotContain("took its default", rated.Message ?? "");
    }

    [Fact]
    public void A_default_that_may_stand_for_a_known_size_is_flagged_until_it_is_given()
    {
        using HxHost host = Load(Plate.Replace("enlargement", "areaFactor"));
        Assert.Contains("has no enlargement, which plate-pack knows, and took its default areaFactor", RatePack(host).Message);
        Assert.DoesNotContain("took its default", RatePack(host, ("areaFactor", 1.4)).Message ?? "");
    }

    [Fact]
    public void Radians_are_not_given_to_a_pure_number()
    {
        using HxHost host = Load("""
            { "id": "plate/degrees", "parameters": { "angle": { "default": 60 } }, "hydraulicDiameter": "5 * mm",
              "fanning": 1, "nu": "angle" }
            """);
        RatePack(host).IsError(IssueCode.InvalidInput, "\"dimension\": \"angle\"");
    }

    [Fact]
    public void A_bank_has_the_area_of_its_tubes_and_the_loss_of_its_rows()
    {
        using HxHost host = Load(Bank), without = Load(Bank.Replace("\"heatedAreaRatio\"", "// "));
        RatingResult rated = RateBank(host, "staggered");

        // Jakob's equation, with a = 2.
        FluidProperties liquid = Liquid.At(300, Atmosphere);
        double flux = 50 / (10 * 0.02), re = flux * 0.02 / liquid.Viscosity;
        Approx.Equal(20 * 2 * 0.368 * Math.Pow(re, -0.16) * flux * flux / liquid.Density, rated.Cold.PressureDrop!.Value, 1e-6);
        RateBank(without, "staggered").IsError(IssueCode.InvalidInput, "2.23 times their real area");
    }

    [Fact]
    public void A_bank_in_line_refuses_a_staggered_formula_and_flags_one_that_does_not_say()
    {
        using HxHost staggered = Load(Bank), silent = Load(Bank.Replace("\"layout\"", "// "));
        RateBank(staggered, "inline").IsError(IssueCode.InvalidInput, "whose layout is inline");
        Assert.Contains("has no layout", RateBank(silent, "inline").Message);
        Assert.DoesNotContain("has no layout", RateBank(silent, "staggered").Message ?? "");
    }

    /// <summary>Deissler's f in a heated laminar liquid goes as viscosityRatio^-0.58, and Sieder and Tate's Nu as its power 0.14.</summary>
    [Theory]
    [InlineData("1", "viscosityRatio^0.3", -0.58, 0.3)]
    [InlineData("viscosityRatio^-0.2", "1", -0.2, 0.14)]
    [InlineData("viscosityRatio^-0.2", "viscosityRatio^0.3", -0.2, 0.3)]
    public void The_host_corrects_for_the_wall_whatever_a_formula_does_not(string inF, string inNu, double powerOfF, double powerOfNu)
    {
        using HxHost host = Load(Formula.With($""" "hydraulicDiameter": "d", "darcy": "64 / re * {inF}", "nu": "3.66 * {inNu}" """));
        (BoundSurface tube, IFluid water) = (host.Bind("test"), host.GetFluid("water"));
        FilmResult plain = tube.Film(water, 300, 1e5, 1), heated = tube.Film(water, 300, 1e5, 1, wallTemperature: 350);
        double ratio = water.At(300, 1e5).Viscosity / water.At(350, 1e5).Viscosity;

        Approx.Equal(Math.Pow(ratio, powerOfF), heated.Dpdx / plain.Dpdx, 1e-6);
        Approx.Equal(Math.Pow(ratio, powerOfNu), heated.H / plain.H, 1e-6);
    }

    private static string Example(string name) => File.ReadAllText(Repository.PathOf($"examples/formulas/{name}.surface.json"));

    private static HxHost Load(string formula) => HxHost.Create(new HxHostOptions { Formulas = { formula } });

    private static RatingResult RatePack(HxHost host, params Setting[] settings) => new Exchanger(host
        .GetConstruction(
            "plate-pack", ("plates", 21), ("plateWidth", 0.2), ("plateLength", 0.5), ("plateThickness", "0.5 mm"),
            ("corrugationDepth", "2.5 mm"), ("enlargement", 1.4), ("angle", "60 deg"), ("portDiameter", 0.1))
        .WithSurface(SideName.Hot, "plate", settings)).Rate(Flow(Liquid, 4, 350), Flow(Liquid, 4, 300));

    private static RatingResult RateBank(HxHost host, string layout) => new Exchanger(host
        .GetConstruction(
            "tube-bank", ("inside", "hot"), ("rows", 20), ("tubesPerRow", 10), ("passes", 10), ("layout", layout), ("tubeLength", 1),
            ("tubeDiameter", "20 mm"), ("tubeWall", "1 mm"), ("transversePitch", "40 mm"), ("longitudinalPitch", "35 mm"))
        .WithSurface(SideName.Cold, "staggered")).Rate(Flow(Liquid, 4, 350), Flow(Liquid, 50, 300));
}
