using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.Turbulator;

public class MeasuredTurbulatorTests
{
    // Muzychka's Table 5.5 at Re 100, and dh in mm from Table 5.2.
    [Theory]
    [InlineData("CPI-1", 2.231, 0.678817, 0.0597078)]
    [InlineData("CPI-2", 2.484, 0.516817, 0.036467)]
    [InlineData("CPI-3", 1.822, 1.51612, 0.0464699)]
    [InlineData("CPI-4", 2.068, 0.944866, 0.0476555)]
    [InlineData("CPI-5", 1.780, 1.51997, 0.040669)]
    [InlineData("SQ-1", 2.729, 1.70022, 0.0981043)]
    [InlineData("SQ-2", 2.556, 1.80663, 0.0924472)]
    [InlineData("SQ-3", 2.312, 1.55844, 0.0732813)]
    [InlineData("SQ-4", 2.067, 1.53535, 0.0437233)]
    [InlineData("SQ-5", 2.081, 1.78703, 0.0625467)]
    public void Each_device_follows_the_tables(string device, double dh, double f, double j)
    {
        BoundSurface strip = Bind(device);

        Approx.Equal(dh / 1000, strip.HydraulicDiameter, 1e-12);
        Approx.Equal(f, strip.Evaluate(100, 100).F, 1e-5);
        Approx.Equal(j, strip.Evaluate(100, 100).J, 1e-5);
    }

    // Appendix C gives CPI-2 a height of 2.438 mm and a sheet of 0.3 mm; CPI-1 is the same strip without flat rows.
    [Theory]
    [InlineData("CPI-1", 0.4783)]
    [InlineData("CPI-2", 0.4190)]
    public void The_passage_has_the_known_height_and_thickness(string device, double finShare)
    {
        Passage passage = Bind(device).Passage!.Value;

        Approx.Equal(2.138e-3, passage.FlowAreaPerWidth!.Value, 1e-3);
        Approx.Equal(0.3e-3, passage.Fin!.Value.Thickness, 1e-3);
        Assert.Equal((2.225e-3, finShare), (passage.Fin.Value.Length, passage.Fin.Value.AreaFraction));
    }

    [Theory]
    [InlineData(20, 100, Status.Ok)]
    [InlineData(200, 100, Status.Ok)]
    [InlineData(19, 100, Status.Extrapolated)]
    [InlineData(201, 100, Status.Extrapolated)]
    [InlineData(100, 0.7, Status.Extrapolated)]
    public void It_holds_where_it_was_measured(double re, double pr, Status status) =>
        Assert.Equal(status, Bind("SQ-1").Evaluate(re, pr).Status);

    private static BoundSurface Bind(string device) => Bundled.Bind("turbulator/measured", $$"""{ "device": "{{device}}" }""");
}
