using HxPlugins.Sections;
using static HxPlugins.Cells.Tests.Samples;

namespace HxPlugins.Cells.Tests;

/// <summary>A cell as a surface: what lies between the solves, and when they are made.</summary>
public class LatticeTests
{
    private static readonly PeriodicCell Cell = Cylinders(0.25, 24);

    [Fact]
    public void Between_nodes_it_gives_what_a_solve_at_the_point_does()
    {
        using var model = new OneCell(Cell);
        var random = new Random(5);
        for (int i = 0; i < 4; i++)
        {
            double re = 10 * Math.Pow(10, random.NextDouble()), pr = 0.7 * Math.Pow(4, random.NextDouble());
            (SurfaceResult result, Direct direct) = (model.Evaluate(re, pr), new Direct(Cell, re));

            Approx.Equal(direct.FRe.Value / re, result.F, 0.002);
            Approx.Equal(direct.Nu(pr, WallCondition.T).Value, result.Nu, 0.005);
        }
    }

    [Fact]
    public void Values_do_not_depend_on_the_order_of_calls_or_on_threads_and_nothing_is_solved_twice()
    {
        (double Re, double Pr)[] points = [(12, 0.7), (30, 0.7), (13, 0.72), (20, 1.5)];
        using OneCell forwards = new(Cell), backwards = new(Cell), crowded = new(Cell);

        (double, double)[] expected = [.. points.Select(point => Factors(forwards, point))];
        Assert.Equal(expected, Enumerable.Reverse(points).Select(point => Factors(backwards, point)).Reverse());

        Thread[] threads = [.. Enumerable.Range(0, 4).Select(_ => new Thread(() => Factors(crowded, points[1])))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.Equal(expected[1], Factors(crowded, points[1]));
        Assert.Equal(1, crowded.Solves);

        static (double, double) Factors(OneCell model, (double Re, double Pr) point) =>
            model.Evaluate(point.Re, point.Pr) is var result ? (result.F, result.J) : default;
    }

    [Fact]
    public void Value_and_slope_are_continuous_across_nodes_and_beyond_the_lattice()
    {
        const double Step = 0.002;
        using var model = new OneCell(Cell, maxReynolds: 30);
        BoundSurface surface = model.Bind();
        SurfaceResult[] sweep = [.. Enumerable.Range(0, 2000).Select(i => surface.Evaluate(2 * Math.Exp(i * Step), 1.2))];

        // A jump of 0.01 in the slope would make a second difference of at least 1e-5.
        Assert.All(Enumerable.Range(1, sweep.Length - 2), i =>
        {
            Assert.InRange(Math.Log(sweep[i - 1].F * sweep[i + 1].F / (sweep[i].F * sweep[i].F)), -1e-5, 1e-5);
            Assert.InRange(Math.Log(sweep[i - 1].J * sweep[i + 1].J / (sweep[i].J * sweep[i].J)), -1e-5, 1e-5);
        });
    }

    [Fact]
    public void A_solved_point_allocates_nothing()
    {
        using var model = new OneCell(Plates());
        BoundSurface surface = model.Bind();

        Assert.Equal(0, Allocations.PerRun(() => surface.Evaluate(50, 0.7)));
    }

    [Fact]
    public void Progress_rises_from_0_to_1_and_names_the_task()
    {
        using var model = new OneCell(Plates());
        model.Evaluate(50, 0.7);
        double[] shares = [.. model.Reports.Select(report => report.Share)];

        Assert.Equal(shares.Order(), shares);
        Assert.Equal((0, 1), (shares[0], shares[^1]));
        Assert.InRange(shares.Distinct().Count(), 10, 100);
        Assert.StartsWith("solving a periodic cell for Re ", model.Reports[0].Task);
    }

    [Fact]
    public void A_cancelled_solve_throws_and_the_next_gives_the_usual_result()
    {
        using OneCell model = new(Cell), undisturbed = new(Cell);
        using var cancellation = new CancellationTokenSource();
        using (new SolveScope(new CancelHalfWay(cancellation), cancellation.Token))
        {
            Assert.ThrowsAny<OperationCanceledException>(() => model.Bind().Evaluate(30, 0.7));
        }

        Assert.Equal(undisturbed.Evaluate(30, 0.7).J, model.Evaluate(30, 0.7).J);
    }

    [Fact]
    public void A_caller_that_waits_for_another_can_be_cancelled()
    {
        var queue = new Lattices.SolveQueue();
        Exception? outcome = null;
        var waiter = new Thread(() =>
        {
            using var scope = new SolveScope(new CancellationToken(canceled: true));
            outcome = Record.Exception(() => queue.InTurn(() => 0));
        });

        Assert.True(queue.InTurn(() =>
        {
            waiter.Start();
            return waiter.Join(TimeSpan.FromMinutes(1));
        }));
        Assert.IsType<OperationCanceledException>(outcome);
    }

    private sealed class CancelHalfWay(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Share > 0.4)
            {
                source.Cancel();
            }
        }
    }
}
