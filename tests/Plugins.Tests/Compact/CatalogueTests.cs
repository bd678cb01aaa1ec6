using HxPlugins.Hosting;
using HxPlugins.Plugins.Tests.Fluids;

namespace HxPlugins.Plugins.Tests.Compact;

/// <summary>The models reach what catalogues sell, stay orderly there, and are less sure beyond their sources' data.</summary>
public class CatalogueTests
{
    // Equilateral pitches of 1, 1.25 and 1.5 in go with tubes of 3/8, 1/2 and 5/8 in (Precision Coils).
    [Theory]
    [InlineData(0.375, 1, 10)]
    [InlineData(0.5, 1.25, 6)]
    [InlineData(0.625, 1.5, 6)]
    public void A_catalogues_coil_is_not_flagged_and_waves_raise_its_f_and_j(double tube, double pitch, int fewestFins)
    {
        foreach ((int fins, int rows) in from fins in (int[])[fewestFins, 14] from rows in (int[])[1, 2, 4, 12] select (fins, rows))
        {
            SurfaceResult plain = Sold("coil/wang", tube, pitch, fins, rows).AtSourceRe(4000);
            SurfaceResult wavy = Sold("coil/herringbone", tube, pitch, fins, rows).AtSourceRe(4000);

            Assert.Equal((null, null), (plain.Message, wavy.Message));
            Assert.InRange(wavy.F / plain.F, 1, 2.5);
            Assert.InRange(wavy.J / plain.J, 1, 2.5);
        }
    }

    [Theory]
    [InlineData("coil/wang", 0.2, 0.1, 0.25, 0.15)]
    [InlineData("coil/herringbone", 0.1, 0.1, 0.35, 0.2)]
    public void A_coils_band_widens_from_its_sources_sizes_to_the_largest(string id, double f, double j, double widestF, double widestJ)
    {
        AssertErrors(f, j, Sold(id, 0.375, 1, 12, rows: 4));
        AssertErrors(widestF, widestJ, Sold(id, 0.625, 1.5, 12, rows: 4));
        AssertErrors(widestF, widestJ, Sold(id, 0.375, 1, 12, rows: 12));
        Assert.InRange(Sold(id, 0.375, 1, 12, rows: 8).Spread(600).F, Math.Log(1.01 + f), Math.Log(0.99 + widestF));

        static void AssertErrors(double f, double j, BoundSurface coil)
        {
            Approx.Equal(Math.Log(1 + f), coil.Spread(600).F, 1e-4);
            Approx.Equal(Math.Log(1 + j), coil.Spread(600).J, 1e-4);
        }
    }

    [Fact]
    public void Every_other_wider_range_has_a_wider_band()
    {
        BoundSurface plate = Examples.Of("chevron/martin"), bank = Examples.Of("bank/gnielinski"), zigzag = Examples.Of("pche/kim-zigzag");

        Assert.All([10, 30000], re => Assert.Equal(Status.Ok, plate.Evaluate(re, 5).Status));
        Assert.All([10, 100, 30000], re => AssertWider(plate.Spread(re), plate.Spread(1000)));
        AssertWider(bank.With(("rows", 5)).Spread(5000), bank.With(("rows", 10)).Spread(5000));
        Assert.True(zigzag.Spread(1e4, 2).J > zigzag.Spread(1e4, 0.8).J);

        static void AssertWider((double F, double J) outer, (double F, double J) inner) =>
            Assert.True(outer.F > inner.F && outer.J > inner.J);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void The_band_of_a_finned_bank_holds_ESDUs_loss_at_the_ends(int rows)
    {
        BoundSurface bank = Examples.Of("bank/finned").With(("rows", rows));
        double ends = 1 + Math.Pow(bank.Passage!.Value.Sigma!.Value, 2), headsPerF = 4 * rows * 0.052 / bank.HydraulicDiameter;
        double withEnds = bank.Evaluate(2000, 0.7).F + (ends / headsPerF);

        Assert.InRange(bank.EvaluateBands(2000, 0.7).F!.Value.High, withEnds, 1.1 * withEnds);
    }

    /// <summary>The sources' j steps at R 1000, down by 23 % for one row of wavy fins, and up by 44 % for six of louvered ones.</summary>
    [Theory]
    [InlineData("coil/herringbone", 1, 1.23)]
    [InlineData("coil/louver", 6, 1.44)]
    public void In_the_middle_of_the_bridge_the_band_holds_both_branches(string id, int rows, double step)
    {
        BoundSurface coil = Examples.Of(id).With(("rows", rows));
        double spread = coil.Spread(1000 / coil.EvaluateOutput("sourceRe", 1, 0.7)!.Value).J;

        Assert.InRange(spread, Math.Log(step) / 2, Math.Log(step));
    }

    [Theory]
    [InlineData("coil/herringbone")]
    [InlineData("coil/louver")]
    public void Anywhere_in_the_ranges_Nu_and_the_drop_rise_with_the_flow_or_the_row_is_flagged(string id)
    {
        var random = new Random(16);
        int compared = 0;
        for (int i = 0; i < 400; i++)
        {
            BoundSurface coil = Examples.Of(id).With(
            [
                ("rows", random.Next(1, 7)), ("finSpacing", random.Between(1.1, 3), "mm"),
                .. from range in Examples.Of(id).Model.Ranges
                   where range.Dimension == Dimension.Length
                   select (Setting)(range.Quantity, random.Between(range.Minimum, range.Maximum)),
            ]);
            for (double r = 300; r < 8000; r *= 1.05)
            {
                SurfaceResult here = coil.AtSourceRe(r), faster = coil.AtSourceRe(1.01 * r);
                compared += here.Status == Status.Ok ? 1 : 0;
                Assert.True(here.Status != Status.Ok || (faster.Nu > here.Nu && faster.F * 1.01 * 1.01 > here.F), $"coil {i}, R {r}");
            }
        }

        Assert.True(compared > 5000);
    }

    /// <summary>The figures of docs/models/louver.md.</summary>
    [Fact]
    public void The_two_models_of_louvers_on_flat_tubes_differ_by_a_quarter_in_f()
    {
        var random = new Random(17);
        (BoundSurface chang, BoundSurface kim) = (Examples.Of("louver/chang"), Examples.Of("louver/kim-bullard"));
        List<(double F, double J)> ratios = [];
        while (ratios.Count < 2000)
        {
            // The example's fin, with Kim and Bullard's angles, depths and Re, and fins closer than the louvers' pitch.
            Setting[] fin =
            [
                ("louverAngle", random.Between(15, 29), "deg"), ("finDepth", random.Between(16, 24), "mm"),
                ("finSpacing", random.Between(0.9, 1.6), "mm"),
            ];
            double r = random.Between(100, 600);
            if ((kim.With(fin).AtSourceRe(r), chang.With(fin).AtSourceRe(r)) is ({ Status: Status.Ok } first, { Status: Status.Ok } second))
            {
                ratios.Add((first.F / second.F, first.J / second.J));
            }
        }

        Assert.Equal(0.26, ratios.Average(ratio => Difference(ratio.F)), 0.005);
        Assert.Equal(0.02, ratios.Average(ratio => Difference(ratio.J)), 0.005);
        Assert.True(ratios.Average(ratio => ratio.F) > 1);

        static double Difference(double ratio) => Math.Abs(ratio - 1) / ((ratio + 1) / 2);
    }

    /// <summary>Sizes are in inches. The fins are 0.15 mm thick, and any waves are half as long as a row.</summary>
    private static BoundSurface Sold(string id, double tube, double pitch, int finsPerInch, int rows)
    {
        double pl = pitch * 25.4 * Math.Sqrt(3) / 2;
        return Bundled.Host.Bind(
            id,
            [
                ("tubeDiameter", (tube * 25.4) + 0.3, "mm"), ("transversePitch", pitch, "in"), ("longitudinalPitch", pl, "mm"),
                ("rows", rows), ("finDensity", finsPerInch, "/in"), ("finThickness", "0.15 mm"),
                .. id == "coil/herringbone" ? [("wavelength", pl / 2, "mm"), ("waveHeight", pl / 18, "mm")] : (Setting[])[],
            ]);
    }
}
