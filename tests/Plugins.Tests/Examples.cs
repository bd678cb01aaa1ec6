using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests;

/// <summary>The bundled models at their example geometries, and short ways to question them.</summary>
internal static class Examples
{
    private const double Reach = 1.64485;

    public static BoundSurface Of(string id) => Bundled.Bind(id, Bundled.Host.Models.Single(model => model.Id == id).Example);

    /// <summary>In air, at the source's own Reynolds number.</summary>
    public static SurfaceResult AtSourceRe(this BoundSurface surface, double r) =>
        surface.Evaluate(r / surface.EvaluateOutput("sourceRe", 1, 0.7)!.Value, 0.7);

    /// <summary>The standard deviations of ln f and ln j, from the bands.</summary>
    public static (double F, double J) Spread(this BoundSurface surface, double re, double pr = 0.7)
    {
        (Band? f, Band? j) = surface.EvaluateBands(re, pr);
        return (Of(f!.Value), Of(j!.Value));

        static double Of(Band band) => Math.Log(band.High / band.Low) / (2 * Reach);
    }

    /// <summary>Holds 85 to 97 % of some ratios of model to data to the band of a spread.</summary>
    public static void AssertNineInTen(double spread, IEnumerable<(double Model, double Data)> pairs) =>
        Assert.InRange(pairs.Average(pair => Math.Abs(Math.Log(pair.Model / pair.Data)) <= Reach * spread ? 100.0 : 0), 85, 97);

    public static void AssertOk(this SurfaceResult result, double f, double j, double tolerance)
    {
        Assert.Null(result.Message);
        Approx.Equal(f, result.F, tolerance, "f");
        Approx.Equal(j, result.J, tolerance, "j");
    }

    public static void AssertFlagged(this SurfaceResult result, string words)
    {
        Assert.Equal(Status.Extrapolated, result.Status);
        Assert.Contains(words, result.Message);
    }
}
