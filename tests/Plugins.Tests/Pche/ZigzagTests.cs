using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.Pche;

public class ZigzagTests
{
    [Fact]
    public void Kim_and_No_give_the_check_value() =>
        KimNo(0.922, 24.6, 15).Evaluate(1000, 0.66).AssertOk(33.1791 / 1000, 7.08422 / (1000 * Math.Cbrt(0.66)), 5e-6);

    // Corners of their table.
    [Theory]
    [InlineData(0.922, 24.6, 5, 0.0019, 1.1187, 0.00036, 1.18213)]
    [InlineData(0.922, 12.3, 45, 0.65898, 0.82508, 0.06368, 0.68516)]
    [InlineData(1.222, 24.6, 30, 0.25418, 0.7867, 0.0299, 0.7403)]
    public void Kim_and_No_give_each_published_channel(double dh, double pitch, double angle, double a, double b, double c, double d)
    {
        SurfaceResult result = KimNo(dh, pitch, angle).Evaluate(700, 0.66);

        Approx.Equal(15.78 + (a * Math.Pow(700, b)), 700 * result.F, 1e-10);
        Approx.Equal(4.089 + (c * Math.Pow(700, d)), result.Nu, 1e-10);
    }

    [Fact]
    public void Between_two_angles_f_and_Nu_are_interpolated_not_the_constants()
    {
        SurfaceResult low = KimNo(1, 17, 5).Evaluate(1500, 0.66), high = KimNo(1, 17, 10).Evaluate(1500, 0.66);

        KimNo(1, 17, 7).Evaluate(1500, 0.66).AssertOk(double.Lerp(low.F, high.F, 0.4), double.Lerp(low.J, high.J, 0.4), 1e-10);
    }

    [Fact]
    public void Sharper_and_closer_bends_raise_friction_and_heat_transfer()
    {
        for (double angle = 5; angle < 45; angle += 2.5)
        {
            for (double pitch = 14; pitch < 26; pitch += 2)
            {
                SurfaceResult here = At(pitch, angle), sharper = At(pitch, angle + 2.5);
                Assert.True(sharper.F > here.F && sharper.Nu > here.Nu && At(pitch + 2, angle).F < here.F, $"{angle} deg, {pitch} mm");
            }
        }

        static SurfaceResult At(double pitch, double angle) => KimNo(1, pitch, angle).Evaluate(1500, 0.66);
    }

    // The first and the last are the source's two power laws, and the second lies a third of the way between their logarithms.
    [Theory]
    [InlineData(32.5, 10000, 0.0387381, 52.5512)]
    [InlineData(35, 20000, 0.0444954, 97.3674)]
    [InlineData(40, 10000, 0.0852596, 59.0144)]
    public void Kims_zigzag_gives_the_check_values_and_one_j_at_any_Pr(double angle, double re, double f, double nu) => Assert.All(
        [0.8, 2.2],
        pr => Examples.Of("pche/kim-zigzag").With(("angle", angle, "deg")).Evaluate(re, pr).AssertOk(f, nu / (re * Math.Cbrt(0.8)), 5e-6));

    [Fact]
    public void Beyond_its_angles_Kims_turbulent_zigzag_is_flagged_and_keeps_the_f_of_the_nearer()
    {
        SurfaceResult sharp = Examples.Of("pche/kim-zigzag").With(("angle", "60 deg")).Evaluate(1e4, 0.8);

        sharp.AssertFlagged("angle is above");
        Approx.Equal(0.2881 * Math.Pow(1e4, -0.1322), sharp.F, 1e-12);
    }

    [Theory]
    [InlineData("pche/kim-zigzag", "40 deg", 1.3054073)]
    [InlineData("pche/kim-no", "30 deg", 1.1547005)]
    [InlineData("pche/ngo-zigzag", "45 deg", 1.4142136)]
    [InlineData("pche/ngo-zigzag", null, 1.6242692)]
    public void Area_and_friction_are_on_the_path(string id, string? angle, double path)
    {
        Passage passage = (angle is null ? Examples.Of(id) : Examples.Of(id).With(("angle", angle))).Passage!.Value;

        Approx.Equal(path, passage.HeatedAreaRatio!.Value, 1e-7);
        Approx.Equal(path, passage.FrictionLengthRatio!.Value, 1e-7);
    }

    [Fact]
    public void Ngos_zigzag_is_flagged_at_an_angle_unlike_the_measured_one() =>
        Examples.Of("pche/ngo-zigzag").With(("angle", "20 deg")).Evaluate(1e4, 1).AssertFlagged("do not follow the angle");

    [Fact]
    public void Ngos_S_fin_follows_its_equations() => Examples.Of("pche/ngo-s-fin").Evaluate(1e4, 1.5).AssertOk(
        0.4545 * Math.Pow(1e4, -0.340), 0.1740 * Math.Pow(1e4, 0.593) * Math.Pow(1.5, 0.430) / (1e4 * Math.Cbrt(1.5)), 1e-13);

    /// <summary>A semicircle with this dh. Lengths are in mm.</summary>
    private static BoundSurface KimNo(double dh, double pitch, double angle)
    {
        double width = dh * (Math.PI + 2) / Math.PI;
        return Bundled.Host.Bind(
            "pche/kim-no", ("width", width, "mm"), ("depth", width / 2, "mm"), ("pitch", pitch, "mm"), ("angle", angle, "deg"));
    }
}
