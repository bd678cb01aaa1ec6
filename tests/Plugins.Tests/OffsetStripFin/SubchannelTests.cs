using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.OffsetStripFin;

public class SubchannelTests
{
    // In a long, thin strip in creeping flow, only the subchannel's developed values are left. They are rows of duct-sections.csv.
    [Theory]
    [InlineData(""" "subchannel": "triangular", "finSpacing": 0.5, "finHeight": 0.5 """, 13.15256, 2.356623, 0.25 / 2.41421356237)]
    [InlineData(""" "subchannel": "sine", "finSpacing": 0.5, "finHeight": 2 """, 14.57420, 2.494733, 1 / 5.1882752037)]
    [InlineData(
        """ "subchannel": "trapezoidal", "finSpacing": 1.5, "crestWidth": 1, "finHeight": 1 """, 14.19305, 2.875991, 1.5 / 5.2360679775)]
    public void A_long_strip_is_a_plain_duct(string shape, double fRe, double nu, double areaOverPerimeter)
    {
        BoundSurface fin = Bundled.Bind("osf/muzychka", $$"""{ {{shape}}, "finThickness": 1e-6, "stripLength": 1e9 }""");

        Approx.Equal(fRe, fin.Evaluate(1, 1).F, 1e-4);
        Approx.Equal(nu, fin.Evaluate(1, 1).Nu, 1e-4);
        Approx.Equal(4 * areaOverPerimeter, fin.HydraulicDiameter, 1e-9);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(1000)]
    [InlineData(10000)]
    public void An_upright_trapezoid_is_the_rectangle_to_within_its_polynomials(double re)
    {
        BoundSurface rectangle = Bind(""" "subchannel": "rectangular" """);
        BoundSurface trapezoid = Bind(""" "subchannel": "trapezoidal", "crestWidth": "1.5 mm" """);

        Approx.Equal(rectangle.Evaluate(re, 0.71).F, trapezoid.Evaluate(re, 0.71).F, 0.005);
        Approx.Equal(rectangle.Evaluate(re, 0.71).J, trapezoid.Evaluate(re, 0.71).J, 0.02);
        Approx.Equal(rectangle.HydraulicDiameter, trapezoid.HydraulicDiameter, 1e-12);
        Approx.Equal(rectangle.Passage!.Value.Fin!.Value.AreaFraction, trapezoid.Passage!.Value.Fin!.Value.AreaFraction, 1e-12);
        Approx.Equal(3.1e-3, trapezoid.Passage!.Value.Fin!.Value.Length, 1e-12);
    }

    [Fact]
    public void A_crest_wider_than_the_mean_width_is_refused() =>
        Assert.Contains(
            "cannot exceed finSpacing",
            Assert.ThrowsAny<Exception>(() => Bind(""" "subchannel": "trapezoidal", "crestWidth": "2 mm" """)).Message);

    private static BoundSurface Bind(string shape) => Bundled.Bind(
        "osf/muzychka",
        $$"""{ {{shape}}, "finSpacing": "1.5 mm", "finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" }""");
}
