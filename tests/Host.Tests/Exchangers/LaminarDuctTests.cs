using HxPlugins.Hosting.Thermal;
using HxPlugins.Tests.Rating;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>The wall that a core gives a laminar duct, and the buoyancy that rating leaves out.</summary>
public class LaminarDuctTests
{
    private static readonly IFluid Gas = TestFluids.Constant(1.2, 1000, 1.8e-5, 0.026);

    /// <summary>The expected UA are two-dimensional solutions of both streams at once, for plates 2 mm apart.</summary>
    [Theory]
    [InlineData(Arrangement.Counterflow, 0.3, 0.3, 0.3, 1622, 0.01)]
    [InlineData(Arrangement.Counterflow, 0.3, 1.2, 0.3, 1699, 0.01)]
    [InlineData(Arrangement.Counterflow, 1, 1, 0.1, 589, 0.035)]
    [InlineData(Arrangement.Parallel, 0.3, 0.3, 0.06, 308, 0.01)]
    public void Plates_meet_the_conjugate_solution(Arrangement flow, double hot, double cold, double length, double ua, double tolerance)
    {
        CoreSide side = Duct(("shape", "parallel-plates"), ("gap", 2e-3), ("inlet", "developed")) with { FlowArea = 0.2 };
        foreach (int? segments in new int?[] { null, 1, 20 })
        {
            var core = new Exchanger(flow, side, side) { Length = length, Segments = segments };
            Approx.Equal(ua, core.Rate(Flow(Gas, hot, 350), Flow(Gas, cold, 300)).UA, tolerance);
        }
    }

    /// <summary>Shah and London's developed Nu of a circle: 3.657 at one temperature, and 48 / 11 with even heating.</summary>
    [Theory]
    [InlineData("duct/solved", "T", 3.657, 0.002)]
    [InlineData("duct/solved", "H1", 48 / 11.0, 0.002)]
    [InlineData("duct/solved", null, 48 / 11.0, 0.002)]
    [InlineData("duct/muzychka", null, 48 / 11.0, 0.08)]
    public void Balanced_counterflow_heats_evenly_unless_the_wall_is_given(string model, string? wall, double nu, double tolerance)
    {
        BoundSurface tube = Loaded.Host.Bind(model, ("shape", "circle"), ("diameter", 1e-3));
        var side = new CoreSide(wall is null ? tube.With(("diameter", 1e-3)) : tube.With(("wall", wall))) { FlowArea = 0.1 };
        var core = new Exchanger(Arrangement.Counterflow, side, side) { Length = 5 };
        Approx.Equal(nu * 0.026 / 1e-3, core.Rate(Flow(Gas, 0.1, 350), Flow(Gas, 0.1, 300)).Hot.H!.Value, tolerance);
    }

    /// <summary>By Brown and Gauvin, Gz 75 and Gr 1e8 multiply Nu by about 5. In a tube of 1 mm, Gr is 1e5 times smaller.</summary>
    [Theory]
    [InlineData(0.05, 0.03, 3, true)]
    [InlineData(0.001, 0.0002, 0.1, false)]
    [InlineData(0.05, 1, 3, false)]
    public void Buoyancy_is_flagged_in_a_wide_laminar_tube(double bore, double flow, double length, bool isFlagged)
    {
        CoreSide tube = Duct(("shape", "circle"), ("diameter", bore)) with { Channels = 1, Length = length };
        RatingResult result = new Exchanger(Arrangement.Counterflow, Given(5000, Math.PI * bore * length), tube)
            .Rate(Flow(Liquid, 3, 330), Flow(Water, flow, 293, 4e5));
        Assert.Equal(isFlagged, result.Issues.Any(issue => issue is { Code: IssueCode.Buoyancy, Side: SideName.Cold }));
    }
}
