using HxPlugins.Cell.Shapes;
using HxPlugins.Cells.Geometry;
using HxPlugins.Cells.Problems;

namespace HxPlugins.Benchmarks;

/// <summary>
/// Processor time to 1 % in f on one grid, from a cold start on one thread. Ours and the C solver's include building the grid, and
/// OpenFOAM's does not. Each has the coarsest of its grids that is within 1 %, except that OpenFOAM is allowed 2 %.
/// </summary>
internal sealed class SolvedCell : IBenchmark
{
    // The references are from tests/data/cells.csv. The peers take the gyroid's Re and f on its edge and superficial velocity.
    private static readonly Case[] Cases =
    [
        new("Kar's channel", new ShiftedSine(0.5, 18, 5.4), 100, 0.3287, 4, "kar 100", 17, 7, 1),
        new("a strip fin", new StripFin(2, 1 / 9.0, 1 / 0.36), 100, 0.2574, 4, "strip-fin 100", 13, 8, 1),
        new("a gyroid", new MinimalSurface("gyroid", 0.5), 38.797, 1.8364, 3, "gyroid 30", 18, 36, 38.797 / 60 / 4),
    ];

    public IEnumerable<Figure> Run(Bench bench)
    {
        bool hasFoam = Bench.IsInstalled("simpleFoam", "openfoam"), hasC = Bench.IsInstalled("gcc", "gcc");
        string solver = bench.Scratch("flow");
        if (hasC)
        {
            Bench.Run("gcc", "-O3", "-march=native", "-ffast-math", Bench.Peer("cell/flow.c"), "-o", solver, "-lm");
        }

        foreach (Case each in Cases)
        {
            var shape = new Shape(each.Shape.ToCell());
            string what = $"f of {each.Name} to 1 %";
            string[] peer = each.Peer.Split(' ');
            double ours = Enumerable.Range(0, 8).Min(_ => Solve(shape, each));
            if (hasFoam)
            {
                string[] arguments = [Bench.Peer("foam_cell.py"), .. peer, $"{each.FoamGrid}", bench.Scratch($"foam-{peer[0]}")];
                yield return Figure.Faster(what, ours, "simpleFoam", Time(each, 0.02, Python.Program, arguments), 5);
            }

            if (hasC)
            {
                double inC = Enumerable.Range(0, 8).Min(_ => Time(each, 0.01, solver, [.. peer, $"{each.CGrid}"]));
                yield return Figure.Within(what, ours, "the same method in C", inC, 1.5);
            }
        }
    }

    private static double Solve(Shape shape, Case each)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        var flow = new Flow(new StaggeredMesh(shape, each.Sixths), each.Re);
        Bench.CheckSame(flow.Settle() ? flow.FRe / each.Re : double.NaN, each.F, 0.01);
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    private static double Time(Case each, double tolerance, string program, string[] arguments)
    {
        double[] printed = Bench.Numbers(program, arguments);
        Bench.CheckSame(printed[0] * each.PeerFactor, each.F, tolerance);
        return printed[1];
    }

    private sealed record Case(
        string Name, IShape Shape, double Re, double F, int Sixths, string Peer, int CGrid, int FoamGrid, double PeerFactor);
}
