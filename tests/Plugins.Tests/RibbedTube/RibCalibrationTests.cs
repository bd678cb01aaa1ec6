using HxPlugins.RibbedTube;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using static System.FormattableString;

namespace HxPlugins.Plugins.Tests.RibbedTube;

/// <summary>The fit behind rib/calibrated: least squares of (model / data - 1) in Nu. Run with a detailed logger to see it.</summary>
public class RibCalibrationTests(ITestOutputHelper output)
{
    private static readonly List<Reading> Readings =
        [.. Tubes.Measured.Where(row => row.Has("nu") && row["surface"] != "MM1010").Select(row => new Reading(row))];

    [Fact]
    public void The_shipped_constants_are_the_fit()
    {
        CrossFlowClosure fit = Fit(Readings), shipped = CrossFlowClosure.Fitted;
        double rms = Tubes.Rms("rib/calibrated", "nu", Readings.Select(reading => reading.Row));
        output.WriteLine(Invariant($"C {fit.C:F4}, m {fit.M:F4}, n {fit.N:F4}, PrT {fit.TurbulentPrandtl:F4}; as shipped, RMS {rms:F2} %"));

        Assert.Equal(fit.C, shipped.C, 0.001);
        Assert.Equal(fit.M, shipped.M, 0.0001);
        Assert.Equal(fit.N, shipped.N, 0.0001);
        Assert.Equal(fit.TurbulentPrandtl, shipped.TurbulentPrandtl, 0.001);
        Assert.Equal(Approx.RmsPercent(Readings.Select(reading => (reading.Ratio(fit), 1.0))), rms, 0.01);
    }

    [Fact]
    public void The_stated_error_is_that_of_tubes_left_out_of_their_own_fit()
    {
        List<(double, double)> all = [];
        foreach (IGrouping<string, Reading> tube in Readings.GroupBy(reading => reading.Row["surface"]))
        {
            CrossFlowClosure fit = Fit([.. Readings.Except(tube)]);
            (double, double)[] ratios = [.. tube.Select(reading => (reading.Ratio(fit), 1.0))];
            output.WriteLine(Invariant($"{tube.Key} left out: RMS {Approx.RmsPercent(ratios):F1} %"));
            all.AddRange(ratios);
        }

        double rms = Approx.RmsPercent(all);
        output.WriteLine(Invariant($"All {all.Count} readings, each tube left out: RMS {rms:F2} %"));

        Assert.InRange(rms, 0, 13);
        Assert.Equal(rms, 100 * new CalibratedModel(new FlowMemo()).Description.ExpectedError!.J!.Value, 0.05);
        Examples.AssertNineInTen(Examples.Of("rib/calibrated").Spread(5e4).J, all);
    }

    private static CrossFlowClosure Fit(List<Reading> readings)
    {
        Vector<double> ones = CreateVector.Dense(readings.Count, 1.0);
        IObjectiveModel model = ObjectiveFunction.NonlinearModel(
            (constants, _) => CreateVector.Dense(readings.Count, i => readings[i].Ratio(Closure(constants))), ones, ones, accuracyOrder: 1);

        // The start is a textbook cylinder in cross-flow, and owes nothing to these data.
        Vector<double> start = CreateVector.Dense([0.2, 0.6, 1.0 / 3, 0.9]);
        var minimizer = new LevenbergMarquardtMinimizer(stepTolerance: 1e-6, functionTolerance: 1e-12);
        return Closure(minimizer.FindMinimum(model, start).MinimizingPoint);
    }

    private static CrossFlowClosure Closure(Vector<double> constants) => new(constants[0], constants[1], constants[2], constants[3]);

    /// <summary>One measured Nu, with its flow solved once.</summary>
    private sealed class Reading(CsvRow row)
    {
        private readonly Ribs ribs = Tubes.RibsOf(row);
        private readonly double re = row.Number("re"), pr = row.Number("pr"), nu = row.Number("nu");
        private readonly double[] flow = Tubes.Solve(Tubes.RibsOf(row), row.Number("re")).Storage.ToArray();

        public CsvRow Row => row;

        public double Ratio(CrossFlowClosure closure) =>
            new HeatSolver(closure, row["wall"] == "T")
                .Solve(new TubeFlow(ribs, re, flow), pr, stackalloc double[TubeFlow.DefaultCells + 1]) / nu;
    }
}
