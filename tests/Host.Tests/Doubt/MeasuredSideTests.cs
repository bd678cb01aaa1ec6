using System.Text.Json.Nodes;
using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs.Calculations;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Doubt;

/// <summary>Points that are planted at 1.2 times a model's f and 0.8 times its j must act as those factors do.</summary>
public sealed class MeasuredSideTests
{
    [Fact]
    public void A_coil_keeps_the_scales_of_the_one_that_was_measured()
    {
        var measured = new Exchanger(Built.Coil.With(("rows", 2)));
        (Inlet hot, Inlet cold) = (Flow(Water, 2, 343, 3e5), Flow(Air, 2, 283));
        Construction deeper = Built.Coil.With(("rows", 4));
        RatingResult scaled = (measured.WithMeasured(SideName.Cold, Planted(measured)) with { Construction = deeper }).Rate(hot, cold);
        RatingResult factored = new Exchanger(deeper) { Cold = new() { FrictionFactor = 1.2, HFactor = 0.8 } }.Rate(hot, cold);

        Approx.Equal(factored.Duty, scaled.IsOk().Duty, 1e-4);
        Approx.Equal(factored.Cold.Drop(), scaled.Cold.Drop(), 1e-4);
        Assert.True(scaled.GetBands().ColdPressureDrop!.Value.High < 1.1 * scaled.Cold.Drop());
    }

    [Theory]
    [InlineData("examples/calibrated-pack.json", "plates")]
    [InlineData("examples/pche-recuperator.json", "length")]
    [InlineData("examples/water-coil.json", null)]
    public void A_job_says_which_size_was_measured(string example, string? sought)
    {
        JsonNode job = Built.ExchangerIn(example);
        job.AsObject().Remove("nominal");
        if (job["duty"] is JsonArray duties)
        {
            job["duty"] = duties[0]!.DeepClone();
        }

        Exchanger found =
            new FixedExchanger(JsonParser.Parse("job", job.ToJsonString()), Loaded.Host.Catalog, new InputContext()).Design.Exchanger;
        (JsonNode factored, MeasuredPoint[] points) = (job.DeepClone(), Planted(found));
        factored["cold"]!["frictionFactor"] = 1.2;
        job["cold"]!["measured"] =
            new JsonObject { ["re"] = new JsonArray(points[0].Re, points[1].Re), ["f"] = new JsonArray(points[0].F, points[1].F) };
        if (sought is not null)
        {
            Assert.Contains($"but {sought} varies", Assert.Throws<InputException>(job.Rate).Message);
            double size = found.Construction?.Values[sought] ?? found.Geometry.Cold!.Length!.Value;
            job["cold"]!["measured"]!["parameters"] = new JsonObject { [sought] = size };
        }

        Approx.Equal(factored.Rate().Number("coldPressureDrop"), job.Rate().Number("coldPressureDrop"), 1e-6);
    }

    [Fact]
    public void A_side_keeps_its_own_size_when_another_was_measured()
    {
        static double Drop(string diameter, string keys) => CoreJobs.Rate(
            "counterflow",
            """ "length": 0.5 """,
            $"{CoreJobs.Stream(CoreJobs.Liquid, 1, 350)}, {CoreJobs.Plain.Replace("2 mm", diameter)}, \"flowArea\": 0.001, {keys}",
            $$""" {{CoreJobs.Stream(CoreJobs.Liquid, 1, 300)}}, "h": 1000, "area": 1 """).Number("hotPressureDrop");

        // The law is f = 2 / Re^0.5, so these points are at twice its f.
        const string Measured = """ "measured": { "re": [100, 10000], "f": [0.4, 0.04], "parameters": { "hydraulicDiameter": "2 mm" } } """;
        Approx.Equal(Drop("4 mm", """ "frictionFactor": 2 """), Drop("4 mm", Measured), 1e-9);
    }

    /// <summary>Twelve fins of 0.12 mm to the inch leave gaps of 1.9967 mm.</summary>
    [Fact]
    public void The_measured_size_may_be_given_in_another_way_than_the_job_has_it()
    {
        JsonNode job = Built.ExchangerIn("examples/water-coil.json");
        job["cold"]!["measured"] = new JsonObject { ["re"] = 800, ["f"] = 0.05 };
        double plain = job.Rate().Number("coldPressureDrop");
        job["cold"]!["measured"]!["parameters"] = new JsonObject { ["finSpacing"] = (0.0254 / 12) - 0.12e-3 };

        Approx.Equal(plain, job.Rate().Number("coldPressureDrop"), 1e-9);
    }

    [Fact]
    public void A_side_with_no_model_has_nothing_to_correct()
    {
        JsonNode job = Built.ExchangerIn("examples/data-sheet-point.json");
        job["hot"]!["measured"] = new JsonObject { ["re"] = 1000, ["f"] = 0.02 };

        Assert.Contains("this side has no model", Assert.Throws<InputException>(job.Rate).Message);
    }

    private static MeasuredPoint[] Planted(Exchanger exchanger) =>
    [
        .. from re in (double[])[600, 6000]
           let model = exchanger.Geometry.Cold!.Surface!.Evaluate(re, 0.71)
           select new MeasuredPoint(re, 1.2 * model.F, 0.8 * model.J, 0.71),
    ];
}
