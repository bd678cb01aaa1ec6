using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.Compact;

/// <summary>Values from public codes of the same sources, which are other than the script behind <see cref="ReferenceTests"/>.</summary>
public class CheckValueTests
{
    private const double Digits = 5e-6;

    [Fact]
    public void The_wavy_fin()
    {
        BoundSurface fin = Examples.Of("wavy/awad-muzychka").With(("waveHeight", "1.5 mm"));

        fin.Evaluate(1000, 0.7).AssertOk(0.08339, 0.01566, 1e-3);
        Approx.Equal(2 * 1.8e-3 * 7.8 / (1.8 + (1.0534 * 7.8)), fin.HydraulicDiameter, 5e-5);
    }

    [Theory]
    [InlineData("louver/chang", 100, 0.299228, 0.0481641)]
    [InlineData("louver/chang", 400, 0.0907992, 0.0244182)]
    [InlineData("louver/kim-bullard", 400, 0.114004, 0.0249401)]
    public void The_louvered_fin(string model, double r, double f, double j)
    {
        BoundSurface fin = Examples.Of(model);

        Assert.Equal(2.2385e-3, fin.HydraulicDiameter, 0.00005e-3);
        fin.AtSourceRe(r).AssertOk(f, j, Digits);
    }

    [Theory]
    [InlineData("staggered", 1.5, 1.25, 0.0864068, 53.48)]
    [InlineData("staggered", 2, 1, 0.113265, 57.2568)]
    [InlineData("inline", 1.5, 1.25, 0.0445453, 51.7213)]
    public void The_bare_bank(string layout, double a, double b, double f, double nu) => Examples.Of("bank/gnielinski")
        .With(("layout", layout), ("transversePitch", a * 0.02), ("longitudinalPitch", b * 0.02))
        .AtSourceRe(5000).AssertOk(f, nu / (5000 * Math.Cbrt(0.7)), Digits);

    /// <summary>The loss that few rows add to each gap, in velocity heads. In the second bank, 5 rows have 4 diagonal gaps.</summary>
    [Theory]
    [InlineData(1.5, 1.25, 6, 6, 0.0294662)]
    [InlineData(2.5, 0.75, 5, 4, 0.00592692)]
    public void The_bank_of_few_rows(double a, double b, int rows, int gaps, double added)
    {
        BoundSurface deep = Examples.Of("bank/gnielinski").With(("transversePitch", a * 0.02), ("longitudinalPitch", b * 0.02));
        SurfaceResult few = deep.With(("rows", rows)).AtSourceRe(5000);
        double headsPerF = 4 * b * 0.02 / deep.HydraulicDiameter;

        Assert.Null(few.Message);
        Approx.Equal(added, headsPerF * ((few.F * rows / gaps) - deep.AtSourceRe(5000).F), Digits);
    }

    [Fact]
    public void The_finned_bank()
    {
        BoundSurface bank = Examples.Of("bank/finned");

        Assert.Equal(3.5154e-3, bank.HydraulicDiameter, 0.00005e-3);
        bank.Evaluate(2000, 0.7).AssertOk(0.0176196, 0.00518576, Digits);
    }

    [Theory]
    [InlineData(1, 0.0380392, 0.0117923)]
    [InlineData(3, 0.0395652, 0.0111894)]
    public void The_coil(double rows, double f, double j)
    {
        BoundSurface coil = Examples.Of("coil/wang").With(("rows", rows));

        Approx.Equal(2.49884e-3, coil.HydraulicDiameter, Digits);
        coil.Evaluate(600, 0.7).AssertOk(f, j, Digits);
    }

    [Fact]
    public void The_wavy_coil()
    {
        BoundSurface small = Examples.Of("coil/herringbone").With(("rows", 1), ("wavelength", 2 * 1.5 / 0.27, "mm"));
        BoundSurface large = small.With(
            ("tubeDiameter", "16.2 mm"), ("transversePitch", "38.1 mm"), ("longitudinalPitch", "33 mm"), ("finSpacing", "3 mm"),
            ("finThickness", "0.15 mm"), ("rows", 6), ("waveHeight", "1.8 mm"), ("wavelength", 2 * 1.8 / 0.22, "mm"));

        small.AtSourceRe(2000).AssertOk(0.0735561, 0.0170008, Digits);
        large.AtSourceRe(5000).AssertOk(0.0465648, 0.0117681, Digits);
    }

    [Theory]
    [InlineData(1, 600, 0.208129, 0.0454529)]
    [InlineData(3, 2000, 0.080276, 0.0237718)]
    public void The_louvered_coil(int rows, double r, double f, double j) =>
        Examples.Of("coil/louver").With(("rows", rows)).AtSourceRe(r).AssertOk(f, j, Digits);

    [Theory]
    [InlineData(45, 2000, 0.7, 0.220183, 30.4276)]
    [InlineData(60, 30, 200, 3.21694, 22.3793)]
    [InlineData(30, 20000, 3, 0.0986149, 194.139)]
    public void The_chevron_plate(double angle, double re, double pr, double f, double nu) =>
        Examples.Of("chevron/martin").With(("angle", angle, "deg")).Evaluate(re, pr).AssertOk(f, nu / (re * Math.Cbrt(pr)), Digits);
}
