using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.Compact;

/// <summary>What is flagged, what is refused, and what happens at the bridges and the poles.</summary>
public class LimitTests
{
    [Theory]
    [InlineData("louver/chang", 100, 3000)]
    [InlineData("louver/kim-bullard", 100, 600)]
    [InlineData("bank/finned", 1200, 50000)]
    [InlineData("coil/wang", 300, 20000)]
    [InlineData("coil/herringbone", 500, 8000)]
    [InlineData("coil/louver", 300, 7000)]
    public void The_range_is_that_of_the_sources_own_Reynolds_number(string id, double low, double high)
    {
        BoundSurface surface = Examples.Of(id);

        Assert.All([low, high], r => Assert.Equal(Status.Ok, surface.AtSourceRe(r).Status));
        surface.AtSourceRe(0.99 * low).AssertFlagged("re is below");
        surface.AtSourceRe(1.01 * high).AssertFlagged("re is above");
    }

    [Theory]
    [InlineData("wavy/awad-muzychka", "waveHeight", "0.5 mm", "waveHeight/wavelength is below")]
    [InlineData("plain/calibrated", "length", "10 mm", "length/dh is below")]
    [InlineData("louver/chang", "finSpacing", "4 mm", "fin pitch in mm is above")]
    [InlineData("louver/chang", "louverLength", "1 mm", "louverLength/finHeight is below")]
    [InlineData("louver/kim-bullard", "louverLength", "3 mm", "louverLength/finHeight is below")]
    [InlineData("louver/kim-bullard", "finSpacing", "2 mm", "fin pitch/louverPitch is above")]
    [InlineData("bank/gnielinski", "rows", "4", "allow a margin on f")]
    [InlineData("bank/gnielinski", "length", "100 mm", "give rows")]
    [InlineData("bank/gnielinski", "layout", "inline", "three times too high")]
    [InlineData("bank/finned", "length", "104 mm", "give rows")]
    [InlineData("bank/finned", "finDensity", "14 /in", "fins per inch is above")]
    [InlineData("coil/wang", "tubeDiameter", "18 mm", "tubeDiameter is above")]
    [InlineData("coil/wang", "longitudinalPitch", "13 mm", "transversePitch/longitudinalPitch is above")]
    [InlineData("coil/wang", "longitudinalPitch", "32 mm", "transversePitch/longitudinalPitch is below")]
    [InlineData("coil/wang", "finSpacing", "8 mm", "fin pitch/tubeDiameter is above")]
    [InlineData("coil/herringbone", "waveHeight", "0.75 mm", "use coil/wang")]
    [InlineData("coil/herringbone", "rows", "13", "rows is above")]
    [InlineData("coil/louver", "louverPitch", "3.5 mm", "louverHeight/louverPitch is below")]
    [InlineData("coil/louver", "rows", "7", "rows is above")]
    [InlineData("chevron/martin", "angle", "3 deg", "Nu tends to zero")]
    public void A_geometry_that_the_model_does_not_stand_for_is_flagged(string id, string name, string value, string words)
    {
        Assert.Equal(Status.Ok, Examples.Of(id).Evaluate(600, 0.7).Status);
        Examples.Of(id).With((name, value)).Evaluate(600, 0.7).AssertFlagged(words);
    }

    [Theory]
    [InlineData("plain/calibrated")]
    [InlineData("wavy/awad-muzychka")]
    [InlineData("louver/chang")]
    [InlineData("bank/finned")]
    [InlineData("coil/wang")]
    [InlineData("coil/herringbone")]
    [InlineData("coil/louver")]
    public void A_model_of_air_is_flagged_in_water(string id) => Examples.Of(id).Evaluate(600, 5).AssertFlagged("in air only");

    [Theory]
    [InlineData("wavy/awad-muzychka", "finDensity", "200 /in", "no gap")]
    [InlineData("louver/chang", "louverLength", "9 mm", "longer than the fin is high")]
    [InlineData("louver/chang", "finThickness", "0.01 mm", "1 % of the fin pitch")]
    [InlineData("louver/chang", "blending.transition", "-2", "exponent of 1 or more")]
    [InlineData("bank/gnielinski", "transversePitch", "20 mm", "tubes overlap")]
    [InlineData("bank/gnielinski", "longitudinalPitch", "12 mm", "tubes overlap")]
    [InlineData("bank/finned", "finDiameter", "61 mm", "Check finDiameter")]
    [InlineData("bank/finned", "finDiameter", "25 mm", "more than tubeDiameter")]
    [InlineData("coil/wang", "tubeDiameter", "26 mm", "tubes overlap")]
    [InlineData("chevron/martin", "hydraulicDiameter", "4 mm", "wavelength has no effect")]
    public void An_impossible_geometry_is_refused(string id, string name, string value, string words) =>
        Assert.Contains(words, Assert.Throws<SurfaceException>(() => Examples.Of(id).With((name, value))).Message);

    [Theory]
    [InlineData("louver/chang")]
    [InlineData("bank/gnielinski")]
    [InlineData("coil/wang")]
    [InlineData("coil/herringbone")]
    [InlineData("coil/louver")]
    [InlineData("chevron/martin")]
    public void Down_through_the_poles_to_rest_the_pressure_drop_keeps_falling(string id)
    {
        BoundSurface surface = Examples.Of(id);
        IEnumerable<double> rising = Enumerable.Range(0, 700).Select(i => 1e-4 * Math.Pow(10, i / 100.0));
        double[] drops = [.. rising.Select(re => re * re * surface.Evaluate(re, 0.7).F)];

        Assert.Equal(drops.Order(), drops);
        Assert.Equal(Status.Extrapolated, surface.Evaluate(2, 0.7).Status);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2.3)]
    [InlineData(50)]
    public void A_bridges_exponent_changes_only_what_is_on_the_bridge(double exponent)
    {
        BoundSurface usual = Examples.Of("louver/chang"), other = usual.With(("blending.transition", exponent));

        Assert.All([100, 130, Math.Sqrt(130 * 230), 230, 1000], r => Approx.Equal(usual.AtSourceRe(r).F, other.AtSourceRe(r).F, 1e-12));
        Assert.NotEqual(usual.AtSourceRe(160).F, other.AtSourceRe(160).F, 1e-4);
    }

    [Fact]
    public void Where_Changs_branches_disagree_the_pressure_drop_still_rises_with_the_flow_or_the_row_is_flagged()
    {
        var random = new Random(14);
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        int flagged = 0;
        for (int i = 0; i < 200; i++)
        {
            BoundSurface fin = Examples.Of("louver/chang").With(
                ("finSpacing", Between(0.9, 2.5), "mm"),
                ("louverPitch", Between(0.8, 3), "mm"),
                ("louverAngle", Between(15, 35), "deg"),
                ("finDepth", Between(16, 50), "mm"));
            SurfaceResult below = fin.AtSourceRe(172), above = fin.AtSourceRe(174);
            flagged += below.Status == Status.Ok ? 0 : 1;

            Assert.True(above.F * 174 * 174 > below.F * 172 * 172 || below.Status == Status.Extrapolated);
            Assert.Equal(Status.Ok, fin.AtSourceRe(231).Status);
        }

        Assert.InRange(flagged, 1, 199);
    }

    [Fact]
    public void Within_the_sources_sizes_a_coils_j_falls_with_Re_and_its_f_is_moderate_or_the_row_is_flagged()
    {
        var random = new Random(15);
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        BoundSurface example = Examples.Of("coil/wang");
        BoundSurface[] unflagged =
        [
            .. from i in Enumerable.Range(0, 500)
               let coil = Coil(example, Between(6.9, 13.6), Between(20.4, 31.8), Between(12.7, 32), Between(1, 8.5), random.Next(1, 7))
               where coil.AtSourceRe(5000).Status == Status.Ok
               select coil,
        ];

        Assert.InRange(unflagged.Length, 150, 400);
        Assert.All(unflagged, coil => Assert.True(coil.AtSourceRe(10000).J < coil.AtSourceRe(2000).J));
        Assert.All(unflagged, coil => Assert.InRange(coil.AtSourceRe(5000).F, 0.01, 0.12));
    }

    [Theory]
    [InlineData(7.3, 21, 12.7, 1.1)]
    [InlineData(7.5, 25.4, 22, 1.5)]
    [InlineData(10, 25.4, 19.05, 6.2)]
    [InlineData(13.3, 31.75, 27.5, 8.5)]
    public void Coils_of_usual_sizes_are_not_flagged(double d, double pt, double pl, double s) =>
        Assert.Null(Coil(Examples.Of("coil/wang"), d, pt, pl, s, rows: 4).AtSourceRe(3000).Message);

    [Theory]
    [InlineData("louver/chang", null, 0.02)]
    [InlineData("coil/wang", 8, 0.176)]
    [InlineData("bank/finned", 4, 0.208)]
    [InlineData("bank/finned", null, null)]
    public void The_depth_or_the_rows_fix_the_flow_length(string id, int? rows, double? length)
    {
        BoundSurface surface = rows is { } count ? Examples.Of(id).With(("rows", count)) : Examples.Of(id);

        Assert.Equal(length ?? double.NaN, surface.Passage!.Value.FlowLength ?? double.NaN, 1e-12);
    }

    [Fact]
    public void The_chevron_plate_has_Martins_correction_for_the_walls_viscosity()
    {
        SurfaceResult even = Examples.Of("chevron/martin").Evaluate(1000, 50);

        Examples.Of("chevron/martin").With(("viscosityRatio", 64)).Evaluate(1000, 50).AssertOk(even.F, 2 * even.J, 1e-12);
    }

    /// <summary>Lengths are in mm.</summary>
    private static BoundSurface Coil(BoundSurface example, double d, double pt, double pl, double s, int rows) => example.With(
        ("tubeDiameter", d, "mm"), ("transversePitch", pt, "mm"), ("longitudinalPitch", pl, "mm"), ("finSpacing", s, "mm"), ("rows", rows));
}
