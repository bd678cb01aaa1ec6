using System.Globalization;
using System.Text.RegularExpressions;
using HxPlugins.Cell.Shapes;
using HxPlugins.Cells.Geometry;
using HxPlugins.Cells.Problems;
using HxPlugins.Sections;

namespace HxPlugins.Benchmarks;

/// <summary>
/// Processor time to 1 % in f on one grid, from a cold start on one thread. Ours and the C solver's include building the grid, and
/// OpenFOAM's does not. Each has the coarsest of its grids that is within 1 %, except that OpenFOAM is allowed 2 %.
/// </summary>
internal sealed class SolvedCell : IBenchmark
{
    // A folder with cell.c, a solver of the same method, and foam_cell.py, which meshes a case and runs simpleFoam on it.
    private const string PeersVariable = "HXP_CELL_PEERS";

    // The references are from tests/data/cells.csv. The peers take the gyroid's Re and f on its edge and superficial velocity.
    private static readonly Case[] Cases =
    [
        new("Kar's channel", new ShiftedSine(0.5, 18, 5.4), 100, 0.3287, 4, "kar re=100", 17, 7, 1),
        new("a strip fin", new StripFin(2, 1 / 9.0, 1 / 0.36), 100, 0.2574, 4, "osf re=100", 13, 8, 1),
        new("a gyroid", new MinimalSurface("gyroid", 0.5), 38.797, 1.8364, 3, "gyroid re=30", 18, 36, 38.797 / 60 / 4),
    ];

    public IEnumerable<Figure> Run(Bench bench)
    {
        string? peers = Environment.GetEnvironmentVariable(PeersVariable), solver = bench.Scratch("cell");
        if (string.IsNullOrEmpty(peers))
        {
            Console.Error.WriteLine($"The comparison with OpenFOAM and C was left out: {PeersVariable} does not name their folder.");
        }
        else
        {
            Bench.Run("gcc", "-O3", "-march=native", "-ffast-math", Path.Combine(peers, "cell.c"), "-o", solver, "-lm");
        }

        foreach (Case each in Cases)
        {
            var shape = new Shape(each.Shape.ToCell());
            string what = $"f of {each.Name} to 1 %";
            double ours = Enumerable.Range(0, 8).Min(_ => Solve(shape, each));
            if (string.IsNullOrEmpty(peers))
            {
                yield return new Figure(what, Figure.Time(ours), "", "", "", "");
                continue;
            }

            string[] foam = [Path.Combine(peers, "foam_cell.py"), .. each.Peer.Split(' '), $"n={each.FoamGrid}", "pr="];
            double inC = Enumerable.Range(0, 8).Min(_ => Time(each, 0.01, solver, [.. each.Peer.Split(' '), $"n={each.CGrid}", "walls=0"]));
            yield return Figure.Faster(what, ours, "simpleFoam", Time(each, 0.02, Python.Program, [.. foam, $"dir={solver}.foam"]), 5);
            yield return Figure.Within(what, ours, "the same method in C", inC, 1.5);
        }
    }

    private static double Solve(Shape shape, Case each)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        var mesh = new StaggeredMesh(shape, each.Sixths);

        // The C solver always builds these too.
        _ = (mesh.HeatNodes(WallCondition.T), new CutCells(mesh.Grid));
        var flow = new Flow(mesh, each.Re);
        Bench.CheckSame(flow.Settle() ? flow.FRe / each.Re : double.NaN, each.F, 0.01);
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    private static double Time(Case each, double tolerance, string program, string[] arguments)
    {
        string printed = Bench.Run(program, arguments);
        Bench.CheckSame(After("f") * each.PeerFactor, each.F, tolerance);
        return After("cpu");

        double After(string word) => double.Parse(Regex.Match(printed, $" {word} (\\S+)").Groups[1].Value, CultureInfo.InvariantCulture);
    }

    private sealed record Case(
        string Name, IShape Shape, double Re, double F, int Sixths, string Peer, int CGrid, int FoamGrid, double PeerFactor);
}
